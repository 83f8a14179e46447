// The fields that say where comments and statements end.
import { quote } from "../../../authoring.js";
import type { Field } from "./field.js";
import type { Syntax } from "./model.js";

export const SYNTAX_FIELDS = [
  "trailingComment",
  "blockComment",
  "terminator",
  "continuation",
  "quotes",
  "escape",
] as const;

const LINE_END = "\n";

function readMark(field: Field): string | undefined {
  const mark = field.string();
  if (mark === undefined || /^\S[^\r\n]*$/.test(mark)) return mark;
  return field.wrongType("text on one line that does not start with a blank");
}

export function readMarks(field: Field, wanted: string): string[] {
  return (field.oneOrMore(`${wanted}, or a list of them`) ?? []).flatMap((item) => readMark(item) ?? []);
}

function readBlockComment(field: Field): Syntax["blockComment"] {
  const wanted = 'the two marks of a comment, such as ["/*", "*/"]';
  const items = field.items(wanted);
  if (items?.length !== 2) return items && field.wrongType(wanted);
  const [start, end] = items.map(readMark);
  return start && end ? [start, end] : undefined;
}

function readTerminator(field: Field): string | undefined {
  const mark = field.value === LINE_END ? LINE_END : readMark(field);
  if (mark === undefined || !/^[\w{}]/.test(mark)) return mark;
  const advice = /^\w/.test(mark)
    ? 'A word that closes something is the "end" of a rule.'
    : 'Braces end statements by themselves, once a rule has "end": "\\\\}".';
  return field.fault("unknown-value", `${quote(mark)} cannot be a terminator. ${advice}`);
}

function readQuote(field: Field): string | undefined {
  const mark = readMark(field);
  if (mark === undefined || /^(\W)\1*$/.test(mark)) return mark;
  return field.wrongType(`one kind of quote. Write several as a list, such as ["\\"", "'"]`);
}

/** `hasBraces` says only that braces could count. Whether they do depends on the rules. */
export function readSyntax(root: Field): Syntax | undefined {
  if (!SYNTAX_FIELDS.some((key) => root.get(key).isPresent)) return undefined;
  const each = (key: string, wanted: string, read: (field: Field) => string | undefined) =>
    (root.get(key).oneOrMore(`${wanted}, or a list of them`) ?? []).flatMap((item) => read(item) ?? []);
  const terminators = each("terminator", 'the mark that ends a statement, such as ";"', readTerminator);
  const quotes = each("quotes", 'the mark around a string, such as "\\""', readQuote);
  const escape = root.get("escape");
  return {
    terminators: terminators.filter((mark) => mark !== LINE_END),
    spansLines: terminators.length > 0 && !terminators.includes(LINE_END),
    hasBraces: terminators.length > 0,
    continuation: readMark(root.get("continuation")),
    quotes: quotes.sort((a, b) => b.length - a.length),
    escape: escape.value === null ? undefined : (readMark(escape) ?? (quotes.length > 0 ? "\\" : undefined)),
    trailingComments: readMarks(root.get("trailingComment"), 'the text that starts a comment, such as "#"'),
    blockComment: readBlockComment(root.get("blockComment")),
  };
}
