// sectional.json as a text: its syntax, and the places of its problems.
import { getNodeValue, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import type { Node, ParseError } from "jsonc-parser";
import type { Diagnostic } from "../../features/diagnostics.js";
import { nameOfCharacter, plainFormOf, quote } from "../../text/characters.js";
import { Text } from "../../text/text.js";
import type { Span } from "../../text/text.js";
import { CONFIG_TOO_LARGE, MAX_CONFIG_SIZE } from "../limits.js";
import { plainDiagnostic } from "../plain-diagnostic.js";
import { readSettings } from "./settings.js";
import type { Settings, SettingsProblem } from "./settings.js";

const SYNTAX = { allowTrailingComma: true, allowEmptyContent: true };
// jsonc-parser recurses. No valid configuration comes near this.
const MAX_DEPTH = 64;

const SYNTAX_MESSAGES: Readonly<Record<string, string | undefined>> = {
  InvalidSymbol: "This is not JSON. Names and text go in double quotes.",
  InvalidNumberFormat: "This is not a number that JSON allows.",
  PropertyNameExpected: "A field's name, in double quotes, is missing here.",
  ValueExpected: "A value is missing here.",
  ColonExpected: 'A ":" is missing before this.',
  CommaExpected: 'A "," is missing before this.',
  CloseBraceExpected: 'A closing "}" is missing.',
  CloseBracketExpected: 'A closing "]" is missing.',
  EndOfFileExpected: 'Nothing may follow the last "}".',
  UnexpectedEndOfComment: 'This comment has no closing "*/".',
  UnexpectedEndOfString: "This string has no closing quote.",
  InvalidUnicode: 'A "\\u" needs four hexadecimal digits.',
  InvalidEscapeCharacter: 'A backslash must be doubled in JSON: write "\\\\w" for \\w.',
  InvalidCharacter: 'A string cannot hold a tab or another control character. Write "\\t" for a tab.',
};

function spanOf({ offset, length }: { offset: number; length: number }): Span {
  return { from: offset, to: offset + length };
}

function describeSyntaxError(source: string, { error, offset }: ParseError): string {
  const message = SYNTAX_MESSAGES[printParseErrorCode(error)] ?? "This is not valid JSON.";
  const first = source.charAt(offset);
  return plainFormOf(first) === undefined ? message : `${message} It starts with a ${nameOfCharacter(first)}.`;
}

function findExcessDepth(source: string): Span | undefined {
  let depth = 0;
  let excess: Span | undefined;
  const open = (offset: number, length: number) => {
    if (++depth <= MAX_DEPTH) return;
    excess = spanOf({ offset, length });
    throw new RangeError("Too deep");
  };
  const close = () => void depth--;
  try {
    visit(source, { onObjectBegin: open, onArrayBegin: open, onObjectEnd: close, onArrayEnd: close }, SYNTAX);
  } catch (error) {
    if (!excess) throw error;
  }
  return excess;
}

/** Where the character at `index` of a string's value stands in the source, where it may be an escape. */
function offsetInString(source: string, string: Node, index: number): number {
  const end = string.offset + string.length - 1;
  let offset = string.offset + 1;
  for (; index > 0 && offset < end; index--) offset += source[offset] !== "\\" ? 1 : source[offset + 1] === "u" ? 6 : 2;
  return offset;
}

function locate(source: string, root: Node, { path, onKey, within }: SettingsProblem): Span {
  let node = root;
  let key: Node | undefined;
  for (const step of path) {
    const children = node.children ?? [];
    const [nextKey, next] =
      node.type === "object"
        ? (children.findLast((property) => property.children?.[0].value === String(step))?.children ?? [])
        : [undefined, children[Number(step)]];
    if (!next) break;
    [key, node] = [nextKey, next];
  }
  // A squiggle under a whole object would hide the problems inside it.
  if (key && (onKey || node.type === "object")) node = key;
  if (node.type === "object") return { from: node.offset, to: node.offset + 1 };
  if (!within || node.type !== "string") return spanOf(node);
  const from = offsetInString(source, node, within.offset);
  return { from, to: Math.max(from + 1, offsetInString(source, node, within.offset + within.length)) };
}

function* repeatedKeys(text: Text, node: Node): Generator<Diagnostic> {
  const seen = new Map<string, Span>();
  for (const child of node.children ?? []) {
    yield* repeatedKeys(text, child);
    const key = child.type === "property" ? child.children?.[0] : undefined;
    if (!key) continue;
    const first = seen.get(key.value);
    if (!first) {
      seen.set(key.value, spanOf(key));
      continue;
    }
    const message = `${quote(key.value)} is given twice, and only the last one counts.`;
    const related = [{ ...first, range: text.rangeOf(first), message: "It is first given here." }];
    yield { ...plainDiagnostic(text, spanOf(key), "duplicate-key", message, "warning"), related };
  }
}

/** The tree of a sectional.json, or why it has none. An empty file has neither. */
export function parseConfig(source: string): { root?: Node; refusal?: Diagnostic } {
  const refuse = (span: Span, code: string, message: string) => ({
    refusal: plainDiagnostic(Text.of(source.slice(0, span.to + 1)), span, code, message),
  });
  if (source.length > MAX_CONFIG_SIZE) return refuse({ from: 0, to: 1 }, "too-large", CONFIG_TOO_LARGE);
  // A blank in place of a byte-order mark keeps the offsets.
  const json = source.replace(/^\ufeff/, " ");
  const excess = findExcessDepth(json);
  if (excess) return refuse(excess, "too-deep", `This is nested more than ${MAX_DEPTH} levels deep.`);
  const errors: ParseError[] = [];
  const root = parseTree(json, errors, SYNTAX);
  // The later errors mostly follow from the first.
  return errors.length > 0 ? refuse(spanOf(errors[0]), "json-syntax", describeSyntaxError(json, errors[0])) : { root };
}

function placed(source: string, root: Node, problems: readonly SettingsProblem[]): Diagnostic[] {
  const text = Text.of(source);
  return problems
    .map((problem) =>
      plainDiagnostic(text, locate(source, root, problem), problem.code, problem.message, problem.severity),
    )
    .concat([...repeatedKeys(text, root)])
    .sort((a, b) => a.from - b.from);
}

/** Reads a sectional.json. It has no `settings` if any diagnostic is an error. */
export function readConfig(source: string): { settings?: Settings; diagnostics: Diagnostic[] } {
  const { root, refusal } = parseConfig(source);
  if (refusal) return { diagnostics: [refusal] };
  const { settings, problems } = readSettings(root && getNodeValue(root));
  const diagnostics = root ? placed(source, root, problems) : [];
  return diagnostics.some(({ severity }) => severity === "error") ? { diagnostics } : { settings, diagnostics };
}

/** As `checkConfig`, with what is wrong with the schemas that it names. */
export async function checkConfigAndSchemas(
  source: string,
  problemOfSchema: (path: string) => Promise<string | undefined>,
): Promise<Diagnostic[]> {
  const { root, refusal } = parseConfig(source);
  if (!root) return refusal ? [refusal] : [];
  const { settings, problems } = readSettings(getNodeValue(root));
  for (const [glob, path] of settings.schemas) {
    const message = await problemOfSchema(path);
    if (message !== undefined)
      problems.push({ path: ["schemas", glob], code: "bad-schema", severity: "error", message });
  }
  return placed(source, root, problems);
}

export function checkConfig(text: string): Diagnostic[] {
  return readConfig(text).diagnostics;
}
