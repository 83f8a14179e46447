import type { Span } from "../text/text.js";
import type { Name, SyntaxNode } from "./node.js";
import type { Problem } from "./problem.js";
import { typeId } from "./records.js";

/** The symbol kinds of the Language Server Protocol, in its order. */
// prettier-ignore
export const SYMBOL_KINDS = [
  "file", "module", "namespace", "package", "class", "method", "property", "field", "constructor", "enum", "interface",
  "function", "variable", "constant", "string", "number", "boolean", "array", "object", "key", "null", "enummember",
  "struct", "event", "operator", "typeparameter",
] as const;
export type SymbolKind = (typeof SYMBOL_KINDS)[number];

/** The semantic token types of the Language Server Protocol. */
// prettier-ignore
export const TOKEN_TYPES = [
  "namespace", "type", "class", "enum", "interface", "struct", "typeParameter", "parameter", "variable", "property",
  "enumMember", "event", "function", "method", "macro", "keyword", "modifier", "comment", "string", "number", "regexp",
  "operator", "decorator",
] as const;
export type TokenType = (typeof TOKEN_TYPES)[number];

/** Siblings of one type must have different names. */
export interface Uniqueness {
  readonly ignoreCase?: boolean;
  /** The code of all its problems. With it, repeats are not even looked for where that code is silenced. */
  readonly code?: string;
  /** The problem with a repeated name, if any. It is shown on `name`, and points to `first`. */
  problem(name: string, first: string): Problem | undefined;
  /** Whether siblings of this name are parts of one whole, so that their children must differ from each other too. */
  merges?(name: string): boolean;
}

/** A node that starts with an opening tag and ends with a closing tag of the same name. */
export interface Pairing {
  /** The types of its first and last child. */
  readonly open: string;
  readonly close: string;
  /** The text of the tag that would close it. */
  closingText(opening: SyntaxNode): string | undefined;
}

/** A value as its reader has it, after continuations, quotes and escapes. Its span is where it is written. */
export interface Decoded extends Span {
  readonly value: string;
  /** Where the unit at `index` of the value is written. Without this, the value is the span's text as it stands. */
  offsetAt?(index: number): number;
}

export type EntryKind = "section" | "key" | "item";

/** A node that holds data: a value, or more entries. Vocabularies, schemas and `doc.value()` see only entries. */
export interface EntryRole {
  /** An `item` has no name, and its siblings form a list. */
  readonly kind: EntryKind;
  /** Defaults to the node's `name`. */
  name?(node: SyntaxNode): Name | undefined;
  /** An empty value is an empty span where one could be typed. `list` and `map` say what it is even with no entries. */
  value?(node: SyntaxNode): Decoded | "list" | "map" | undefined;
  /** The text that starts an entry of this name, such as `[name]` or `name = `. */
  write?(name: string): string;
  /** The keys that lead to it in `doc.value()`. Defaults to its name alone. */
  path?(name: string, node: SyntaxNode): readonly string[];
  /** What a key with no value at all stands for in `doc.value()`. Defaults to the empty text. */
  readonly bare?: string;
  /** In `doc.value()`, siblings of one name become a `list`, or `always` do, even one. By default sections merge and the last key wins. */
  readonly repeats?: "list" | "always";
  /** The name of the sibling whose keys all the others inherit. */
  readonly defaults?: string;
}

/**
 * What nodes of one type mean to an editor. The functions here must look only at the node and what is inside it:
 * their answers are kept for as long as its text is unchanged.
 */
export interface NodeRole {
  /** It is in the outline, under the first name inside it or else its first line. */
  readonly symbol?: SymbolKind | ((node: SyntaxNode) => SymbolKind | undefined);
  /** What the outline shows in place of its name, and beside it. */
  readonly title?: (node: SyntaxNode) => { readonly name?: string; readonly detail?: string };
  /** The outline calls it by its index among siblings of its type. */
  readonly numbered?: boolean;
  /** Its text, or what the function makes of that, names the symbol or unique node around it. */
  readonly name?: boolean | ((text: string) => string);
  /** It folds when it spans lines. With `from-name`, the lines above its name, such as its comments, stay out. */
  readonly fold?: boolean | "comment" | "from-name";
  /** Its colour. A token inside another wins. `comment` also marks where `sectional-ignore` may stand. */
  readonly token?: TokenType;
  readonly unique?: Uniqueness;
  readonly pair?: Pairing;
  readonly entry?: EntryRole;
  /** It refers to another file: gives that file's possible paths, each relative to some folder of the project. */
  readonly link?: (node: SyntaxNode) => readonly string[];
}

/** Roles by type id, all of one shape. */
export type Roles = readonly (NodeRole | undefined)[];

export function rolesById(byName: Readonly<Record<string, NodeRole>>): Roles {
  const roles: (NodeRole | undefined)[] = [];
  for (const [type, role] of Object.entries(byName)) {
    const id = typeId(type);
    while (roles.length <= id) roles.push(undefined);
    const { symbol, title, numbered, name, fold, token, unique, pair, entry, link } = role;
    roles[id] = { symbol, title, numbered, name, fold, token, unique, pair, entry, link };
  }
  return roles;
}
