// What a program accepts in its files, as data. Diagnostics, fixes, completion and hover all read it.
import type { Span } from "../text/text.js";
import type { Name, SyntaxNode } from "../tree/node.js";
import type { Fix, Severity } from "../tree/problem.js";
import type { Decoded, EntryKind } from "../tree/roles.js";
import type { Parser } from "./parser.js";

/** The program that reads a file. */
export interface Program {
  /** Its key in `versions`, such as `openssh`. */
  readonly id: string;
  /** What messages call it. */
  readonly name: string;
  /** The release whose names are known. */
  readonly version?: string;
  /** Sentences that say what it does with a line, such as "systemd skips the line." */
  readonly onUnknownKey?: string;
  readonly onUnknownSection?: string;
  readonly onBadValue?: string;
}

/** Something that can be written, and what to tell the user about it. All of it is plain text. */
export interface Word {
  readonly name: string;
  /** One sentence. */
  readonly summary?: string;
  /** Its official page. */
  readonly link?: { readonly title: string; readonly url: string };
  /** The first release that has it. */
  readonly since?: string;
  /** How often people write it. Completion lists the highest first. */
  readonly rank?: number;
  /** It is accepted, and never suggested. */
  readonly hidden?: boolean;
  /** It is removed or deprecated. `note` says more, in a sentence. `lossy`: the replacement may not mean the same. */
  readonly obsolete?: { readonly replacement?: string; readonly note?: string; readonly lossy?: boolean };
}

/** A section or a key. Make each once: they are told apart by identity. */
export interface Term extends Word {
  /** Defaults to the kind of its set. */
  readonly kind?: EntryKind;
  readonly value?: ValueType;
  /** The names that may stand in it. Without this, nothing in it is judged. */
  readonly inside?: TermSet;
  /** They run first, and the value's type is tried only if none objects. */
  readonly checks?: readonly Check[];
}

/** The names that may stand in one place. Make each once: what was found in a set is kept under its identity. */
export interface TermSet {
  readonly terms: readonly Term[];
  /** Defaults to `key`. Entries of another kind are judged only if a term has that kind. */
  readonly kind?: EntryKind;
  readonly ignoreCase?: boolean;
  /** Other names are `unknown` (the default), or flagged only as a `near-miss` or when misplaced, or `free`. */
  readonly others?: "unknown" | "near-miss" | "free";
  /** What messages call one of its names, and the code for one that it lacks. Both default to those of its kind. */
  readonly noun?: string;
  readonly code?: string;
  /** In place of the vocabulary's, here and further in. */
  readonly program?: Program;
  /** The term for a name that is not listed, such as `Name[de]` or a glob. */
  find?(name: string, kind: EntryKind): Term | undefined;
  /** Whether a name that has no term belongs to someone else, as `X-Owner` does. */
  isFree?(name: string): boolean;
  /** The real cause of a name that has no term, if it is known. It is shown on the name, as an unknown key or section. */
  explain?(entry: Entry): Mistake | undefined;
}

/** A small grammar for decoded values. */
export interface ValueType {
  /** What a key "takes", such as "a time span". */
  readonly name: string;
  /** It must read the whole value. Where it fails, its reasons or else the words that it expected make the message. */
  readonly grammar: Parser<unknown>;
  /** A right value, for messages and hovers. */
  readonly example?: string;
  /** Of a value that the grammar refuses. Defaults to `warning`. */
  readonly severity?: Severity;
  /** In place of the program's `onBadValue`. */
  readonly onBadValue?: string;
  /** An empty value is right, whatever the grammar says. */
  readonly mayBeEmpty?: boolean;
  /** `$NAME` and `${NAME}` are part of its language. Elsewhere they are a template's holes, and nothing is judged. */
  readonly hasVariables?: boolean;
}

/**
 * A section or a key, or a whole file. A path names terms further in, as in `file.last("Service", "Type")`.
 *
 * A check that cannot be sure is dropped: one that reads a value which is wrong or has a hole, one that finds nothing
 * while a line is broken or has an unknown name, and one that asks for `all` of more than 256 entries.
 */
export interface Entry {
  readonly node: SyntaxNode;
  /** As written. */
  readonly name: string;
  readonly value: string | undefined;
  has(...path: string[]): boolean;
  first(...path: string[]): Entry | undefined;
  last(...path: string[]): Entry | undefined;
  all(...path: string[]): Entry[];
}

/** Text for the place of a mistake. A bare string loses nothing, and is the only likely reading. */
export type Replacement = string | { readonly insert: string; readonly title?: string; readonly lossy?: boolean };

/** What is wrong with an entry. */
export interface Mistake {
  /**
   * Defaults to `bad-value`. From a value's grammar, one with no code counts as a refusal: it has the type's severity
   * unless it names its own, and `onBadValue` follows its message.
   */
  readonly code?: string;
  /** Defaults to `warning`. */
  readonly severity?: Severity;
  readonly message: string;
  /** Defaults to the entry that was checked. */
  readonly entry?: Entry;
  /** Its `name`, its `value` (the default, if it has one), or a span of the decoded value. */
  readonly on?: "name" | "value" | Span;
  /** Each is offered as a fix. */
  readonly replacements?: readonly Replacement[];
  /** From `explain`: the sibling of this section in which the key belongs, which gives a fix that moves it. */
  readonly belongsIn?: string;
  /** Other fixes, in the document's offsets. */
  fixes?(): readonly Fix[];
  /** It is one only for a project whose `versions` names a release before this. */
  readonly since?: string;
}

/** It may look only at the entry that it is given, since its answer is kept for as long as that text is unchanged. */
export type Check = (entry: Entry) => Mistake | readonly Mistake[] | undefined;

/** Text to start an empty file with, in the snippet syntax of the Language Server Protocol. */
export interface Snippet {
  readonly name: string;
  readonly summary: string;
  readonly body: string;
}

/** A document's data with its places. `name` is that of the entry which holds it. */
export type Data = Span & { readonly name?: Name } & (
    | { readonly kind: "text"; readonly text: Decoded }
    | { readonly kind: "list"; readonly items: readonly Data[] }
    | { readonly kind: "map"; readonly members: ReadonlyMap<string, Data> }
  );

/** What a look at a whole document found, in the document's offsets. */
export interface Remark extends Span {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly fixes?: readonly Fix[];
}

/** What one program accepts in one kind of file. */
export interface Vocabulary {
  readonly program: Program;
  readonly root: TermSet;
  /** With these it judges words and no entries: the text of a node of such a type is one of the set's names. */
  readonly words?: ReadonlyMap<string, TermSet>;
  /** Which of those may be typed after `line`, the start of a line. `last` is the innermost node before that word. */
  wordsAfter?(last: SyntaxNode, line: string): readonly TermSet[];
  /** Of the file as a whole. Give none to a drop-in or a fragment. */
  readonly checks?: readonly Check[];
  readonly snippets?: readonly Snippet[];
  /** Patterns, with `*` and `?`, for the unknown names that the file itself excuses. */
  excuses?(file: Entry): readonly string[];
  /** @internal Judges all the data at once, as a JSON Schema does. It runs only on a document with no syntax error. */
  review?(data: Data, format: string): readonly Remark[];
}
