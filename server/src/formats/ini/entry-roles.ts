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

// An escaped character, or a backslash with its line end and the comments below it.
const SYSTEMD_SPECIAL = /\\(?:[^\r\n]|(?:\r\n?|\n|$)(?:[ \t]*[#;][^\r\n]*(?:\r\n?|\n|$))*)/g;

function joinedByBackslashes(value: SyntaxNode): Decoded {
  const { text, from } = value;
  const pieces: Piece[] = [];
  let done = 0;
  for (const { 0: found, index } of text.matchAll(SYSTEMD_SPECIAL)) {
    if (/^\\[^\r\n]/.test(found)) continue;
    pieces.push({ text: text.slice(done, index), from: from + done }, { text: " ", from: from + index });
    done = index + found.length;
  }
  return joinPieces(value, [...pieces, { text: text.slice(done), from: from + done }]);
}

const GIT_ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", b: "\b", '"': '"', "\\": "\\" };

/** Outside quotes, blanks are dropped while the value is still empty, and after its last mark. */
function unquoted(value: SyntaxNode): Decoded {
  const { text, from } = value;
  const pieces: Piece[] = [];
  let isQuoted = false;
  for (const { 0: part, index } of text.matchAll(/"|\\(?:\r\n|[^]|$)|[ \t]+|[^"\\ \t]+/g)) {
    if (part === '"') isQuoted = !isQuoted;
    const isIdle = !isQuoted && /^[ \t]/.test(part) && (pieces.length === 0 || index + part.length === text.length);
    const meant = part[0] === "\\" ? GIT_ESCAPES[part[1]] : part === '"' || isIdle ? undefined : part;
    if (meant) pieces.push({ text: meant, from: from + index });
  }
  return joinPieces(trimmed(asWritten(value), " \t"), pieces);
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
