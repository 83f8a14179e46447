import type { Problem, Severity, Uniqueness } from "../../authoring.js";

/** What a reader makes of a doubtful construct. */
export type Tolerance = Severity | "fine";

export interface HeaderRules {
  /** Which `]` ends it: the first, the last, the last before a comment, or the first outside a quoted subsection. */
  readonly endsAt: "first" | "last" | "before-comment" | "unquoted";
  /** A comment mark starts a comment even between the brackets. */
  readonly cutByComment?: boolean;
  readonly commentMayFollow: boolean;
  /** Other text after it. A `statement` is read as a key or another header. */
  readonly textAfter: Tolerance | "statement";
  /** What a line that starts with `[` and is no header may pass for: a key if it has a delimiter, or more of a value. */
  readonly passesFor?: "key" | "value";
  /** Judges the text between the brackets. */
  judge?(name: string): Problem | undefined;
}

/** How one program reads its INI files. */
export interface Dialect {
  /** That program, for messages. */
  readonly reader: string;
  readonly blanks: string;
  /** Blanks around a line and carriage returns get warnings. */
  readonly strictLayout?: boolean;
  readonly commentMarks: string;
  /** The marks that start a comment after a blank: in a value, or anywhere in a line. */
  readonly notes?: { readonly marks: string; readonly inValuesOnly?: boolean };
  readonly header: HeaderRules;
  /** A line that lacks only a header's `[`, or has no delimiter. Where that is fine, it is a key with no value. */
  readonly badLine: Tolerance;

  readonly delimiters: string;
  /** A colon is a delimiter only before a blank, so that a key may hold a URL. */
  readonly colonNeedsBlank?: boolean;
  /** What a key may surely hold after its first letter, besides letters and digits. */
  readonly keyPunctuation: string;
  /** Judges any other key. */
  judgeKey?(key: string): Problem | undefined;
  /** The problem with `key :: value`, if that is suspect. */
  readonly doubleColon?: Problem;
  readonly emptyKey: Tolerance;
  /** A key that stands alone on its line means true. */
  readonly flags?: boolean;
  /** KDE's `[$e]` may follow a key or a header. */
  readonly kdeOptions?: boolean;
  readonly keyOutsideSection: Tolerance;
  /** The one key that belongs above the first header. */
  readonly preambleKey?: string;
  /** The header that a file most likely lacks. */
  readonly usualSection?: string;
  /** Sections whose names start so are for other programs, and the reader skips their lines. */
  readonly foreignPrefix?: string;

  /**
   * How a value goes on: on lines `deeper` than its key, on any `indented` line, after a `backslash`, or after a
   * backslash in a value that is `quoted` and escaped as git's are.
   */
  readonly continuation: "none" | "deeper" | "indented" | "backslash" | "quoted";
  readonly uniqueKeys?: Uniqueness;
  readonly uniqueSections?: Uniqueness;

  /** What people write between a key and its value. Defaults to `=` between blanks. */
  readonly assignment?: string;
  /** The reader gives keys in lower case. */
  readonly foldsKeys?: boolean;
  /** The reader keeps every value of a repeated key. */
  readonly keepsRepeats?: boolean;
  /** The section whose keys all the others inherit. */
  readonly defaults?: string;
}

/** Whether it stands for many readers, so that only what none of them accepts is reported. */
export function isLenient(dialect: Dialect): boolean {
  return dialect.badLine === "fine";
}
