import { OldTree } from "../engine/reuse/old-tree.js";
import { parseTree } from "../engine/parse-tree.js";
import type { ParsedTree, Tuning } from "../engine/parse-tree.js";
import type { Format } from "../grammar/format.js";
import { opOf } from "../grammar/parser.js";
import { Text } from "../text/text.js";
import type { Change } from "../text/text.js";
import { unchangedSpans } from "../text/unchanged.js";
import { Window } from "../text/window.js";
import { SyntaxNode } from "../tree/node.js";
import { rolesById } from "../tree/roles.js";
import type { Roles } from "../tree/roles.js";
import { Auditor } from "../checks/audit.js";
import { findProblems } from "./diagnostics.js";
import type { Diagnostic, DiagnosticOptions } from "./diagnostics.js";
import { foldsOf } from "./folds.js";
import type { Fold } from "./folds.js";
import { outlineOf } from "./outline.js";
import type { OutlineSymbol } from "./outline.js";
import { objectsThatKeepCodeOptimised } from "./keep-optimised.js";

/** How many characters are parsed or audited between pauses: some tens of milliseconds, before the code is warm. */
const STEP = 64 * 1024;

const rolesByFormat = new WeakMap<Format, Roles>();

function rolesOf(format: Format): Roles {
  let roles = rolesByFormat.get(format);
  if (!roles) rolesByFormat.set(format, (roles = rolesById(format.nodes ?? {})));
  return roles;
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
    this.tree = new SyntaxNode({ text, window: new Window(text), roles: rolesOf(format) }, undefined, root, 0, 0);
    this.reparsed = reparsed;
    this.#tuning = tuning;
  }

  /** @internal */
  static parse(format: Format, text: Text, tuning: Tuning = {}, old: readonly OldTree[] = []): Document {
    return new Document(format, text, parseTree(opOf(format.grammar), text, old, tuning), tuning);
  }

  /**
   * @internal Parses with pauses, in which a server can answer for other documents. Each try takes over what the one
   * before had finished. `base` is an earlier version and the changes that lead from it to `text`.
   */
  static *parseGradually(
    format: Format,
    text: Text,
    base?: { document: Document; changes: readonly Change[] },
    step: number = STEP,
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
    if (reparsed > step) yield* new Auditor(document.tree.source).auditGradually(parsed.root, 0, step);
    return document;
  }

  /** Applies changes, each to the result of the one before, and reparses only what they affect. */
  edit(changes: readonly Change[]): Document {
    const text = changes.reduce((text, change) => text.replace(change), this.text);
    return Document.parse(this.format, text, this.#tuning, [this.#asOldTree(changes)]);
  }

  /** In the order of the text. */
  diagnostics(options: DiagnosticOptions = {}): Diagnostic[] {
    return findProblems(this.tree, options).items.map(({ diagnostic }) => diagnostic);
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

/** Parses a text in a format. This never fails: what is wrong with the text is in the document's diagnostics. */
export function parseDocument(format: Format, text: string): Document {
  if (!format?.grammar) throw new TypeError("parseDocument needs a format, such as formats.nestedtext.");
  if (typeof text !== "string") throw new TypeError(`The text must be a string, not ${typeof text}.`);
  return Document.parse(format, Text.of(text));
}
