import { checkGradually } from "../checks/check.js";
import type { FormatSource } from "../checks/check.js";
import { dataOf, plainValue } from "../checks/data.js";
import type { Value } from "../checks/data.js";
import { OldTree } from "../engine/reuse/old-tree.js";
import { parseTree } from "../engine/parse-tree.js";
import type { ParsedTree, Tuning } from "../engine/parse-tree.js";
import type { Format } from "../grammar/format.js";
import { opOf } from "../grammar/parser.js";
import { Text } from "../text/text.js";
import type { Change, Span } from "../text/text.js";
import { unchangedSpans } from "../text/unchanged.js";
import { Window } from "../text/window.js";
import { SyntaxNode } from "../tree/node.js";
import { rolesById } from "../tree/roles.js";
import type { Roles } from "../tree/roles.js";
import { findProblems } from "./diagnostics.js";
import type { Diagnostic, DiagnosticOptions } from "./diagnostics.js";
import { fixesFor } from "./fixes.js";
import type { VerifiedFix } from "./fixes.js";
import { foldsOf } from "./folds.js";
import type { Fold } from "./folds.js";
import { outlineOf } from "./outline.js";
import type { OutlineSymbol } from "./outline.js";
import { objectsThatKeepCodeOptimised } from "./keep-optimised.js";
import { tokensOf } from "./tokens.js";
import type { ColouredToken } from "./tokens.js";

/** How many characters are parsed or audited between pauses: some tens of milliseconds, before the code is warm. */
const STEP = 64 * 1024;

/** How much of a file's text may decide what kind of file it is. */
const HEAD_LENGTH = 4096;

const rolesByNodes = new WeakMap<object, Roles>();

function rolesOf({ nodes }: Format): Roles {
  if (!nodes) return [];
  let roles = rolesByNodes.get(nodes);
  if (!roles) rolesByNodes.set(nodes, (roles = rolesById(nodes)));
  return roles;
}

function checkChanges(changes: readonly Change[]): void {
  const shape = "{ from, to, insert }";
  if (!Array.isArray(changes)) throw new TypeError(`edit takes a list of changes, as in edit([${shape}]).`);
  changes.forEach((change: Partial<Change> | undefined, index) => {
    const wrong = (["from", "to", "insert"] as const).find(
      (field) => typeof change?.[field] !== (field === "insert" ? "string" : "number"),
    );
    if (!wrong) return;
    const wanted = wrong === "insert" ? 'a string, which is "" to delete' : "an offset";
    throw new TypeError(`Change ${index} given to edit needs "${wrong}", ${wanted}. A change is ${shape}.`);
  });
}

/** One version of a text, parsed. It is immutable: an edit gives a new one that shares most of its memory. */
export class Document {
  /** @internal */
  static readonly keptAlive: readonly object[] = objectsThatKeepCodeOptimised();

  readonly format: Format;
  readonly text: Text;
  /** The root. It covers the whole text, however broken that is. */
  readonly tree: SyntaxNode;
  /** How many characters the parse that made this version read anew. */
  readonly reparsed: number;
  readonly #tuning: Tuning;

  private constructor(format: Format, text: Text, { root, reparsed }: ParsedTree, tuning: Tuning) {
    this.format = format;
    this.text = text;
    const source: FormatSource = { text, window: new Window(text), roles: rolesOf(format), format };
    this.tree = new SyntaxNode(source, undefined, root, 0, 0);
    this.reparsed = reparsed;
    this.#tuning = tuning;
  }

  /** @internal */
  static parse(format: Format, text: Text, tuning: Tuning = {}, old: readonly OldTree[] = []): Document {
    return new Document(format, text, parseTree(opOf(format.grammar), text, old, tuning), tuning);
  }

  /**
   * @internal Parses with pauses, in which a server can answer for other documents. Each try takes over what the one
   * before had finished. `base` is an earlier version and the changes that lead from it to `text`. The first
   * check with these `options` is done ahead too.
   */
  static *parseGradually(
    format: Format,
    text: Text,
    base?: { document: Document; changes: readonly Change[] },
    step: number = STEP,
    options: DiagnosticOptions = {},
  ): Generator<void, Document> {
    const tuning = base ? base.document.#tuning : {};
    const old = base ? [base.document.#asOldTree(base.changes)] : [];
    let parsed = parseTree(opOf(format.grammar), text, old, tuning, step);
    let { reparsed } = parsed;
    for (let budget = step; parsed.pausedAt !== undefined; reparsed += parsed.reparsed) {
      yield;
      const { pausedAt, root } = parsed;
      parsed = parseTree(opOf(format.grammar), text, [new OldTree(root, unchangedSpans([])), ...old], tuning, budget);
      // Where a grammar's runs cannot be reused, each try starts over, and must be allowed to get further.
      if ((parsed.pausedAt ?? 0) < pausedAt + budget / 2) budget *= 2;
    }
    const document = new Document(format, text, { ...parsed, reparsed: Math.min(reparsed, text.length) }, tuning);
    if (reparsed > step) yield* checkGradually(document.tree, options, step);
    return document;
  }

  /** Applies changes, each to the result of the one before, and reparses only what they affect. */
  edit(changes: readonly Change[]): Document {
    checkChanges(changes);
    const text = changes.reduce((text, change) => text.replace(change), this.text);
    return Document.parse(this.format, text, this.#tuning, [this.#asOldTree(changes)]);
  }

  /** In the order of the text. */
  diagnostics(options: DiagnosticOptions = {}): Diagnostic[] {
    return findProblems(this.tree, options).items.map(({ diagnostic }) => diagnostic);
  }

  /** The fixes that were tried and remove one of this version's diagnostics, best first. Give the options that found it. */
  fixes(diagnostic: Diagnostic, options: DiagnosticOptions = {}): VerifiedFix[] {
    if (typeof diagnostic?.code !== "string" || typeof diagnostic.from !== "number")
      throw new TypeError("fixes takes one of the document's diagnostics, as in doc.fixes(doc.diagnostics()[0]).");
    return fixesFor(this, diagnostic, options);
  }

  /** The colours of the text or of a part of it, in order. They neither overlap nor span lines. */
  tokens({
    from = 0,
    to = this.text.length,
    limit = Infinity,
  }: Partial<Span> & { readonly limit?: number } = {}): ColouredToken[] {
    return tokensOf(this.tree, { from, to }, limit);
  }

  /** The data, as the format's reader would give it. Lines that cannot be read are left out. */
  value(): Value | null {
    if (!this.tree.source.roles.some((role) => role?.entry))
      throw new TypeError(`A document of the format "${this.format.id}" holds no data: none of its nodes is an entry.`);
    const data = dataOf(this.tree);
    return data ? plainValue(data) : null;
  }

  /** With a `limit`, the shallow and then the first symbols are kept. */
  outline({ limit = Infinity }: { readonly limit?: number } = {}): OutlineSymbol[] {
    return outlineOf(this.tree, limit).items;
  }

  /** In the order of the text. With a `limit`, the shallow and then the first folds are kept. */
  folds({ limit = Infinity }: { readonly limit?: number } = {}): Fold[] {
    return foldsOf(this.tree, limit).items;
  }

  #asOldTree(changes: readonly Change[]): OldTree {
    return new OldTree(this.tree.leaf, unchangedSpans(changes));
  }
}

/**
 * Parses a text in a format. This never fails: what is wrong with the text is in the document's diagnostics. With the
 * file's `path`, it is judged as the program that reads such a file would judge it.
 */
export function parseDocument(format: Format, text: string, { path }: { readonly path?: string } = {}): Document {
  if (!format?.grammar) throw new TypeError("parseDocument needs a format, such as formats.nestedtext.");
  if (typeof text !== "string") throw new TypeError(`The text must be a string, not ${typeof text}.`);
  if (path === undefined || !format.variantFor) return Document.parse(format, Text.of(text));
  if (typeof path !== "string") throw new TypeError(`The path must be a string, not ${typeof path}.`);
  const file = { path: path.replaceAll("\\", "/"), head: text.slice(0, HEAD_LENGTH) };
  return Document.parse(format.variantFor(file.path.slice(file.path.lastIndexOf("/") + 1), file), Text.of(text));
}
