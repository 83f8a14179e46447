import { DiagnosticTag } from "vscode-languageserver";
import type { Diagnostic as ShownDiagnostic } from "vscode-languageserver";
import { findProblems } from "../../features/diagnostics.js";
import type { Diagnostic, DiagnosticOptions } from "../../features/diagnostics.js";
import type { Document } from "../../features/document.js";
import { toProtocolDiagnostic } from "../../features/protocol-shapes.js";
import { FILE_TOO_LARGE, MAX_CONFIG_SIZE } from "../../workspace/limits.js";
import { plainDiagnostic } from "../../workspace/plain-diagnostic.js";
import type { OpenDocument } from "./open-document.js";
import { isReviewedLater, pauseBeforeReview, withoutSlowReview } from "./schema-review.js";
import type { Served, Session } from "../session.js";
import { nextTurn } from "../turns.js";

/** Under a flood of changes, diagnostics still come after this many have been skipped. */
const MAX_SKIPPED_VERSIONS = 200;

/** For a client that shows no related information, the message carries it. */
export function diagnosticFor({ abilities, options }: Session, uri: string, diagnostic: Diagnostic): ShownDiagnostic {
  const places = diagnostic.related.map(({ range, message }) => `Line ${range.start.line + 1}: ${message}`);
  const tags = diagnostic.code === "obsolete" ? [DiagnosticTag.Deprecated] : undefined;
  const alone = { ...diagnostic, message: [diagnostic.message, ...places].join(" "), related: [] };
  return {
    ...toProtocolDiagnostic(abilities.relatedInformation ? diagnostic : alone, uri),
    source: options.name,
    tags,
  };
}

/** Sends each document's diagnostics as soon as no newer version is waiting. */
export class Publisher {
  readonly #due = new Set<OpenDocument>();
  readonly #awaitingReview = new Set<OpenDocument>();
  /** A document that never had a format gets nothing from us, not even an empty list. */
  readonly #published = new WeakSet<OpenDocument>();

  constructor(private readonly session: Session) {}

  schedule(document: OpenDocument): void {
    if (this.#due.has(document)) return;
    this.#due.add(document);
    this.session.attempt(this.#publish(document));
  }

  withdraw(document: OpenDocument): void {
    if (this.#published.has(document)) this.send(document.uri, []);
  }

  async #publish(document: OpenDocument): Promise<void> {
    // The connection hands over one waiting message in each turn of the event loop.
    for (let seen, skipped = 0; seen !== document.text && skipped < MAX_SKIPPED_VERSIONS; skipped++) {
      seen = document.text;
      await nextTurn();
      await nextTurn();
    }
    let found: readonly Diagnostic[] | undefined;
    try {
      found = await this.diagnose(document, "quickly");
    } catch (error) {
      this.session.reportFault(document, error);
    }
    this.#due.delete(document);
    if (document.isClosed || !(found || this.#published.has(document))) return;
    this.#published.add(document);
    this.send(document.uri, found ?? [], document.version);
    this.session.attempt(this.#review(document));
  }

  /** Shows a large document to its schema, once the typing has paused. */
  async #review(document: OpenDocument): Promise<void> {
    const { session } = this;
    const isWanted = () =>
      !session.isOff("diagnostics", document) && isReviewedLater(document.text, session.diagnosticOptions(document));
    if (!isWanted() || this.#awaitingReview.has(document)) return;
    this.#awaitingReview.add(document);
    await session.pacer.idle(pauseBeforeReview(document.text));
    const parsed = await document.parsed().finally(() => this.#awaitingReview.delete(document));
    if (!parsed || !isWanted()) return;
    const options = session.diagnosticOptions(document);
    const all = this.problemsIn(document, parsed, options);
    document.lastReview.set(all, parsed.diagnostics(withoutSlowReview(parsed.text, options)));
    this.send(document.uri, all, document.version);
  }

  problemsIn(document: Served, { tree }: Document, options: DiagnosticOptions): Diagnostic[] {
    const { items, capped } = findProblems(tree, options);
    if (capped) this.session.tellOfCap("maxDiagnostics", document);
    return items.map(({ diagnostic }) => diagnostic);
  }

  async diagnose(document: OpenDocument, manner: "quickly" | "fully"): Promise<readonly Diagnostic[] | undefined> {
    const { session } = this;
    if (session.isConfig(document.name)) {
      const text = document.text.slice(0, MAX_CONFIG_SIZE + 1);
      return session.workspace.checkConfig?.(document.path ?? document.name ?? "", text);
    }
    const parsed = await document.parsed();
    if (!document.choice?.format) return undefined;
    if (session.isOff("diagnostics", document)) return [];
    if (!parsed) {
      const message = `This file is not checked, because ${FILE_TOO_LARGE}.`;
      return [plainDiagnostic(document.text, { from: 0, to: 1 }, "too-large", message, "warning")];
    }
    const options = session.diagnosticOptions(document);
    if (manner === "fully") return this.problemsIn(document, parsed, options);
    const found = this.problemsIn(document, parsed, withoutSlowReview(parsed.text, options));
    if (!isReviewedLater(parsed.text, options)) return (document.lastReview.set([], []), found);
    return [...found, ...document.lastReview.in(parsed.text)].sort((a, b) => a.from - b.from).slice(0, options.limit);
  }

  send(uri: string, found: readonly Diagnostic[], version?: number): void {
    const { session } = this;
    if (session.lifecycle.phase !== "serving") return;
    const diagnostics = found.map((diagnostic) => diagnosticFor(session, uri, diagnostic));
    session.attempt(session.connection.sendDiagnostics({ uri, version, diagnostics }));
  }
}
