// Sections and keys as data: each dialect's values, decoded as its reader does.
import { joinPieces } from "../../authoring.js";
import type { Decoded, EntryRole, Piece, SyntaxNode } from "../../authoring.js";
import { isLenient } from "./dialect.js";
import type { Dialect } from "./dialect.js";

/** Where a value would start, if the key has a delimiter. */
function emptyValue(entry: SyntaxNode, key: SyntaxNode | undefined, { delimiters }: Dialect): Decoded | undefined {
  const start = key?.to ?? entry.from;
  const [gap, delimiter] = /^[^\S\r\n]*(.?)[ \t]*/.exec(entry.text.slice(start - entry.from)) as RegExpExecArray;
  const at = start + gap.length;
  return delimiter && delimiters.includes(delimiter) ? { from: at, to: at, value: "" } : undefined;
}

function trimmed(decoded: Decoded, blanks: string): Decoded {
  const { value, offsetAt } = decoded;
  let [start, end] = [0, value.length];
  while (end > 0 && blanks.includes(value[end - 1])) end--;
  while (start < end && blanks.includes(value[start])) start++;
  if (end - start === value.length) return decoded;
  const at = (index: number) => offsetAt?.(index) ?? decoded.from + index;
  const [from, to] = end > 0 ? [at(start), at(end - 1) + 1] : [decoded.from, decoded.from];
  return { from, to, value: value.slice(start, end), offsetAt: offsetAt && ((index) => at(start + index)) };
}

function asWritten({ from, to, text }: SyntaxNode): Decoded {
  return { from, to, value: text };
}

/** The text of a value, with what `special` finds replaced. */
function replacing(node: SyntaxNode, special: RegExp, replace: (found: string) => string): Piece[] {
  const { text, from } = node;
  const pieces: Piece[] = [];
  let done = 0;
  for (const { 0: found, index } of text.matchAll(special)) {
    pieces.push({ text: text.slice(done, index), from: from + done }, { text: replace(found), from: from + index });
    done = index + found.length;
  }
  return [...pieces, { text: text.slice(done), from: from + done }];
}

// An escaped character, or a backslash with its line end and the comments below it.
const SYSTEMD_SPECIAL = /\\(?:[^\r\n]|(?:\r\n?|\n|$)(?:[ \t]*[#;][^\r\n]*(?:\r\n?|\n|$))*)/g;

function joinedByBackslashes(value: SyntaxNode): Decoded {
  return joinPieces(
    value,
    replacing(value, SYSTEMD_SPECIAL, (found) => (/^\\[^\r\n]/.test(found) ? found : " ")),
  );
}

const GIT_ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", b: "\b", '"': '"', "\\": "\\" };

function unquoted(value: SyntaxNode): Decoded {
  const pieces = replacing(value, /"|\\(?:\r\n|[^]|$)/g, (found) => GIT_ESCAPES[found[1]] ?? "");
  // Blanks count only between other things, so those before the first and after the last are dropped.
  const isIdle = ({ text, from }: Piece, index: number) =>
    index % 2 === 0 ? /^[ \t]*$/.test(text) : text === "" && value.text[from - value.from] === "\\";
  const [first, last] = [
    pieces.findIndex((...at) => !isIdle(at[0], at[1])),
    pieces.findLastIndex((...at) => !isIdle(at[0], at[1])),
  ];
  const kept = pieces.slice(Math.max(0, first), last + 1).map((piece, index, { length }) => {
    if ((first + index) % 2 === 1) return piece;
    const { value: text, from } = trimmed({ ...piece, to: piece.from, value: piece.text }, " \t");
    const start = index === 0 ? from : piece.from;
    return {
      from: start,
      text: piece.text.slice(start - piece.from, index === length - 1 ? from - piece.from + text.length : undefined),
    };
  });
  return joinPieces(trimmed(asWritten(value), " \t"), kept);
}

/** Lines joined by line ends. configparser keeps the blank lines among them and an empty first one; pytest neither. */
function joinedLines(entry: SyntaxNode, values: readonly SyntaxNode[], start: Decoded, dialect: Dialect): Decoded {
  const { text } = entry;
  const pieces: Piece[] = [];
  let end = start.from;
  for (const line of values.map((value) => trimmed(asWritten(value), dialect.blanks))) {
    const between = text.slice(end - entry.from, line.from - entry.from).split(/\r\n?|\n/);
    const blankLines = between.slice(1, -1).filter((other) => other.trim() === "").length;
    const breaks =
      dialect.continuation === "indented" ? Math.min(1, pieces.length) : Math.min(1, between.length - 1) + blankLines;
    for (let count = 0; count < breaks; count++) pieces.push({ text: "\n", from: end });
    pieces.push({ text: line.value, from: line.from });
    end = line.to;
  }
  return joinPieces({ from: start.from, to: end }, pieces);
}

function withoutQuotes(decoded: Decoded): Decoded {
  const { length } = /^("""|"|')(?:(?!\1)[^])*\1$/.exec(decoded.value.length < 10_000 ? decoded.value : "")?.[1] ?? "";
  return length === 0
    ? decoded
    : { from: decoded.from + length, to: decoded.to - length, value: decoded.value.slice(length, -length) };
}

function valueOf(entry: SyntaxNode, dialect: Dialect): Decoded | undefined {
  const { children } = entry;
  const values = children.filter((child) => child.type === "Value");
  const key = children[0]?.type === "Key" ? children[0] : undefined;
  if (values.length === 0) return emptyValue(entry, key, dialect);
  const [value] = values;
  const { continuation, blanks } = dialect;
  if (continuation === "deeper" || continuation === "indented") {
    const start = emptyValue(entry, key, dialect) ?? { from: key?.to ?? entry.from, to: 0, value: "" };
    if (values.length > 1 || start.from < value.from) return joinedLines(entry, values, start, dialect);
  }
  const written = asWritten(value);
  if (continuation === "quoted" && /["\\]/.test(written.value)) return unquoted(value);
  if (continuation === "backslash" && written.value.includes("\\")) return trimmed(joinedByBackslashes(value), blanks);
  // GLib keeps the blanks at the end.
  if (dialect.strictLayout) return written;
  return isLenient(dialect) ? withoutQuotes(trimmed(written, blanks)) : trimmed(written, blanks);
}

/** `remote "origin"` as git lists it: `remote.origin`. */
function gitSection(name: string): string {
  const [, section, subsection] = /^([^\s"]*)\s*(?:"(.*)")?/.exec(name) as RegExpExecArray;
  return section.toLowerCase() + (subsection === undefined ? "" : `.${subsection.replace(/\\(.)/g, "$1")}`);
}

export function entryRolesOf(dialect: Dialect): { section: EntryRole; key: EntryRole } {
  const { foldsKeys, keepsRepeats, assignment = " = ", defaults, flags } = dialect;
  return {
    section: {
      kind: "section",
      write: (name) => `[${name}]`,
      path: dialect.header.endsAt === "unquoted" ? (name) => [gitSection(name)] : undefined,
      defaults,
    },
    key: {
      kind: "key",
      value: (entry) => valueOf(entry, dialect),
      write: (name) => name + assignment,
      path: foldsKeys ? (name) => [name.toLowerCase()] : undefined,
      repeats: keepsRepeats ? "list" : undefined,
      bare: flags ? "true" : undefined,
    },
  };
}
