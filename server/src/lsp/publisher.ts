import { basename } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { findProblems } from "../features/diagnostics.js";
import type { Diagnostic } from "../features/diagnostics.js";
import { toProtocolDiagnostic } from "../features/protocol-shapes.js";
import type { ProtocolDiagnostic } from "../features/protocol-shapes.js";
import { CONFIG_NAME } from "../workspace/config/config-files.js";
import { checkConfig } from "../workspace/config/config-text.js";
import { FILE_TOO_LARGE, MAX_CONFIG_SIZE } from "../workspace/limits.js";
import { plainDiagnostic } from "../workspace/plain-diagnostic.js";
import type { OpenDocument } from "./open-document.js";
import type { Session } from "./session.js";

/** Under a flood of changes, diagnostics still come after this many have been skipped. */
const MAX_SKIPPED_VERSIONS = 200;

/** For a client that shows no related information, the message carries it. */
export function diagnosticFor({ abilities }: Session, uri: string, diagnostic: Diagnostic): ProtocolDiagnostic {
  if (abilities.relatedInformation) return toProtocolDiagnostic(diagnostic, uri);
  const places = diagnostic.related.map(({ range, message }) => `Line ${range.start.line + 1}: ${message}`);
  return toProtocolDiagnostic({ ...diagnostic, message: [diagnostic.message, ...places].join(" "), related: [] }, uri);
}

/** Sends each document's diagnostics as soon as no newer version is waiting. */
export class Publisher {
  readonly #due = new Set<OpenDocument>();
  /** A document that never had a format gets nothing from us, not even an empty list. */
  readonly #published = new WeakSet<OpenDocument>();

  constructor(private readonly session: Session) {}

  schedule(document: OpenDocument): void {
    if (this.#due.has(document)) return;
    this.#due.add(document);
    this.session.attempt(this.#publish(document));
  }

  withdraw(document: OpenDocument): void {
    if (this.#published.has(document)) this.#send({ uri: document.uri, diagnostics: [] });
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
      found = await this.#diagnose(document);
    } catch (error) {
      this.session.reportFault(document, error);
    }
    this.#due.delete(document);
    if (document.isClosed || !(found || this.#published.has(document))) return;
    this.#published.add(document);
    const { uri, version } = document;
    this.#send({ uri, version, diagnostics: (found ?? []).map((each) => diagnosticFor(this.session, uri, each)) });
  }

  async #diagnose(document: OpenDocument): Promise<readonly Diagnostic[] | undefined> {
    const { session } = this;
    if (basename(document.name ?? "") === CONFIG_NAME) return checkConfig(document.text.slice(0, MAX_CONFIG_SIZE + 1));
    const parsed = await document.parsed();
    if (!document.choice?.format) return undefined;
    if (session.isOff("diagnostics", document)) return [];
    if (!parsed) {
      const message = `This file is not checked, because ${FILE_TOO_LARGE}.`;
      return [plainDiagnostic(document.text, { from: 0, to: 1 }, "too-large", message, "warning")];
    }
    const { items, capped } = findProblems(parsed.tree, session.diagnosticOptions(document));
    if (capped) session.tellOfCap("maxDiagnostics", document);
    return items.map(({ diagnostic }) => diagnostic);
  }

  #send(params: { uri: string; version?: number; diagnostics: ProtocolDiagnostic[] }): void {
    if (this.session.phase === "serving") this.session.attempt(this.session.connection.sendDiagnostics(params));
  }
}
