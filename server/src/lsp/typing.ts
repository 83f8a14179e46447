// What an editor can do while the user types, from what a format declares.
import { descriptionOf } from "../formats/described/describe.js";
import type { Description, LinePattern, Rule } from "../formats/described/description/model.js";
import { PARAGRAPH, hasGroup } from "../formats/described/description/model.js";
import { sshDescriptions } from "../formats/described/presets/ssh.js";
import type { Format } from "../grammar/format.js";
import { MAX_LINE, boundedSource } from "./bounded-regexp.js";
import type { Typing } from "./extension-protocol.js";

/** A class such as `\p{L}` is written out as its ranges, in some 10,000 characters. */
const MAX_SOURCE_LENGTH = 200_000;

/** The same line opens and closes it, so no rule can tell which one is being typed. */
function isFence([opener]: readonly LinePattern[], end: LinePattern): boolean {
  return end.source === opener.source || end.keywords.some((keyword) => opener.matchWhole(keyword) !== undefined);
}

function indentsItsBody(rule: Rule, { rules }: Description): boolean {
  const children = rule.children.flatMap((slot) => slot.rules);
  const holdsOnlyUnindented = children.every(
    (child) => child > PARAGRAPH && rules.find(({ number }) => number === child)?.unindented,
  );
  if (children.length > 0 && holdsOnlyUnindented) return false;
  if (rule.body === "until") return rule.end !== undefined && !isFence(rule.match, rule.end);
  // Text under a line that has a value only continues that value, which is the exception.
  if (hasGroup(rule, "value") && children.every((child) => child <= PARAGRAPH)) return false;
  // Where any line may have children, as in an outline, most have none.
  const isAnyLine = rule.onlyParents || (rule.symbol === undefined && children.includes(rule.number));
  return rule.body === "indented" && !isAnyLine;
}

function lineSource(patterns: readonly { pattern: LinePattern; before?: string; after?: string }[], comment?: string) {
  const options = patterns.flatMap(({ pattern, before = "", after = "" }) => {
    const source = boundedSource(pattern.term);
    return source === undefined ? [] : before + source + after;
  });
  const mark = comment?.replace(/[$()*+.?[\\\]^{|}/]/g, "\\$&");
  const [noComment, note] = mark ? [`(?!${mark})`, `(?:${mark}.*)?`] : ["", ""];
  const source = `^(?!.{${MAX_LINE + 1}})\\s*(?!\\s)${noComment}(?:${options.join("|")})\\s*${note}$`;
  return options.length > 0 && source.length <= MAX_SOURCE_LENGTH ? source : undefined;
}

function indentationOf(format: Format, description: Description): Typing {
  // ssh reads no indentation, but everyone indents a Host's options. Each Host ends the one before.
  const isSsh = Object.hasOwn(sshDescriptions, format.id);
  const rules = description.rules.filter((rule) =>
    isSsh ? rule.body === "section" : indentsItsBody(rule, description),
  );
  const openers = rules.map(({ match, inline }) => ({ pattern: match[match.length - 1], before: inline ? ".*" : "" }));
  const closers = rules.flatMap(({ end, inline }) => (end ? { pattern: end, after: inline ? ".*" : "" } : []));
  const comment = format.comment?.start;
  return { indentAfter: lineSource(openers, comment), outdent: lineSource(isSsh ? openers : closers, comment) };
}

const known = new WeakMap<Format, Typing>();

export function typingOf(format: Format): Typing {
  let typing = known.get(format);
  if (!typing) {
    const description = descriptionOf(format);
    known.set(format, (typing = { comment: format.comment, ...(description && indentationOf(format, description)) }));
  }
  return typing;
}
