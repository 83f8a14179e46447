// The groups of a node's match. The tree keeps only their colours, so the match is made again when they are wanted.
import { joinPieces } from "../../authoring.js";
import type { Decoded, SyntaxNode } from "../../authoring.js";
import type { Description, LinePattern, Rule } from "./description/model.js";
import { scan } from "./statements/scan.js";
import { writtenAt, writtenSpan } from "./statements/statement.js";
import { Matching } from "./statements/statements.js";
import { MAX_JUDGED_LENGTH } from "./statements/units.js";
import type { Hit } from "./statements/units.js";

export interface Groups {
  /** Nothing if the group took no part. */
  get(group: string): Decoded | undefined;
  /** All of the first line or statement. */
  readonly whole: Decoded;
}

function hitIn(source: string, pattern: LinePattern, rule: Rule, { syntax, comments }: Description): Hit | undefined {
  if (!syntax || rule.inline || rule.body === "delimited") {
    const [raw] = source.split(/[\r\n]/, 1);
    const match = pattern.matchWhole(raw.trimEnd());
    return match && { written: { raw, text: raw.trimEnd() }, match };
  }
  const spansLines = syntax.spansLines && pattern === rule.match.at(-1);
  return new Matching(pattern, rule, syntax).hitIn(scan(source, { ...syntax, comments }, spansLines)[0]);
}

function decode({ written }: Hit, start: number, from: number, to: number): Decoded {
  const span = writtenSpan(written, { from, to });
  const offsetAt = (index: number) => start + writtenAt(written, from + index);
  return { from: start + span.from, to: start + span.to, value: written.text.slice(from, to), offsetAt };
}

export function groupsOf(node: SyntaxNode, rule: Rule, description: Description): Groups {
  const head = (rule.body === "record" ? undefined : node.firstChild) ?? node;
  const { from } = head;
  // Of a longer one, no group is known.
  const source = head.to - from > MAX_JUDGED_LENGTH * rule.match.length ? "" : head.text;
  const hits: { hit: Hit; start: number }[] = [];
  let offset = 0;
  for (const pattern of rule.match) {
    const hit = offset < source.length ? hitIn(source.slice(offset), pattern, rule, description) : undefined;
    if (!hit) break;
    hits.push({ hit, start: from + offset });
    offset += hit.written.raw.length;
    offset += /^[^\r\n]*\s*/.exec(source.slice(offset))?.[0].length ?? 0;
  }
  const [first] = hits;
  return {
    get(group) {
      const found = hits.find(({ hit }) => hit.match.groups[group]);
      const span = found?.hit.match.groups[group];
      return found && span && decode(found.hit, found.start, span.from, span.to);
    },
    get whole() {
      if (first) return decode(first.hit, first.start, 0, first.hit.written.text.length);
      return { from, to: head.to, value: head.text.trimEnd() };
    },
  };
}

/** A value that is one string, without its quotes and with its escaped quotes and escapes restored. */
export function unquoted(decoded: Decoded, { syntax }: Description): Decoded {
  const { value } = decoded;
  const mark = syntax?.quotes.find((one) => value.startsWith(one));
  if (!syntax || !mark) return decoded;
  const escape = syntax.escape ?? mark;
  const pieces = [];
  for (let at = mark.length; at < value.length; at++) {
    const next = value.slice(at + escape.length, at + escape.length + 1);
    if (value.startsWith(escape, at) && (next === mark[0] || next === escape)) at += escape.length;
    else if (value.startsWith(mark, at))
      return at + mark.length === value.length ? joinPieces(decoded, pieces) : decoded;
    pieces.push({ text: value[at], from: decoded.offsetAt?.(at) ?? decoded.from + at });
  }
  return decoded;
}
