import type { NodeRole } from "../tree/roles.js";
import { GrammarError, opOf } from "./parser.js";
import type { Parser } from "./parser.js";

/** A kind of document: its grammar, and what the grammar's nodes mean to an editor. */
export interface Format {
  readonly id: string;
  /** Should read any text to its end, reporting what is wrong. Whatever it leaves gets one error. */
  readonly grammar: Parser<unknown>;
  /** By node type. */
  readonly nodes?: Readonly<Record<string, NodeRole>>;
  /** What goes before and after a one-line comment's text. */
  readonly comment?: { readonly start: string; readonly end?: string };
  /** Globs for the files that it claims. One without `/` matches a base name; the others match the end of a path. */
  readonly files?: readonly string[];
  /** Its readers refuse bytes that are not UTF-8, so they are not read as Windows-1252. */
  readonly requiresUtf8?: boolean;
  /** Whether a file that it claims by name is something else, judging by its base name and the start of its text. */
  disowns?(fileName: string, head: string): boolean;
  /** The variant that judges a file of this base name as that file's reader does. It has the same id. */
  variantFor?(fileName: string): Format;
}

/** Checks a format and gives it back. */
export function defineFormat(format: Format): Format {
  if (typeof format?.id !== "string" || format.id === "") throw new GrammarError("A format needs an id.");
  opOf(format.grammar);
  return format;
}
