// Problems with how sections open and close.
import {
  abbreviate,
  editDistance,
  filledLinesFrom,
  indentationOf,
  lastLineUnder,
  quote,
  removal,
  standsAlone,
} from "../../authoring.js";
import type { Change, Fix, Problem, Refinement, Site, Span, SyntaxNode } from "../../authoring.js";

const SECTION_TYPES: readonly string[] = ["Section", "InvertedSection", "Parent", "Block"];

/** How much text a message or a fix searches. */
export const REACH = 20_000;

/** The closing tag for an opening tag, in the same delimiters. */
export function closingText(opening: SyntaxNode): string | undefined {
  const { name, text, from } = opening;
  const end = name && text.slice(name.to - from).trim();
  if (!name || !end) return undefined;
  return `${text
    .slice(0, name.from - from)
    .trimEnd()
    .slice(0, -1)
    .trimEnd()}/${name.value}${end}`;
}

/** `{{#if a}}` closed by `{{/if}}`. */
export function isHandlebarsPair(section: string, closer: string): boolean {
  return section.startsWith(closer) && /\s/.test(section.charAt(closer.length));
}

export function resembles(name: string, section: string): boolean {
  const length = Math.max(name.length, section.length);
  return length < 200 && editDistance(name.toLowerCase(), section.toLowerCase()) <= Math.max(2, length / 3);
}

/**
 * Where the author probably meant a section to end: after its indented lines, or on the line where it opens. It is
 * sure only where the indentation shows it, or where there is no markup that it could end before.
 */
function likelyEnds({ text, node }: Site, opening: SyntaxNode, closer: string): (Change & { isSure: boolean })[] {
  const line = text.lineAt(opening.from);
  const indent = indentationOf(text, line);
  const isAlone =
    line.from + indent.length === opening.from &&
    text.slice(opening.to, Math.min(line.to, opening.to + 200)).trim() === "";
  const at = (from: number, insert: string, isSure = false) => ({ from, to: from, insert, isSure });
  const isPlain = node.to - opening.to < REACH && /^[^<"'\r\n]*\s*$/.test(text.slice(opening.to, node.to));
  const ends = isAlone || line.to > node.to ? [] : [at(line.to, closer, isPlain)];
  const last = isAlone ? lastLineUnder(text, line, node.to) : line;
  if (last !== line) ends.push(at(last.to, `\n${indent}${closer}`, true));
  const final = text.lineAt(node.to);
  const startsLine = final.number > line.number && final.from + indentationOf(text, final).length >= node.to;
  return [...ends, startsLine ? at(final.from, `${indent}${closer}\n`) : at(node.to, closer, isPlain)];
}

/** Of two unclosed sections of one name, one inside the other, the inner was probably meant as the closing tag. */
function closerTypedAsOpener({ node }: Site, closer: string): Fix[] {
  const isUnclosedNamesake = (other: SyntaxNode | undefined) =>
    other?.type === node.type && other.lastChild?.type !== "CloseTag" && other.name?.value === node.name?.value;
  const inner = isUnclosedNamesake(node.parent) ? node : [node.lastChild].find(isUnclosedNamesake);
  const tag = inner?.firstChild;
  if (!tag) return [];
  return [
    {
      title: `Change the second ${abbreviate(tag.text)} to ${abbreviate(closer)}`,
      changes: [{ ...spanOf(tag), insert: closer }],
    },
  ];
}

export const unclosedSection: Problem = {
  code: "unclosed-section",
  message: "This section is never closed.",
  refine({ node, text }) {
    const opening = node.firstChild as SyntaxNode;
    const message = `${abbreviate(opening.text)} is never closed. It needs ${abbreviate(closingText(opening) ?? "a closing tag")}.`;
    if (node.to === text.length) return { span: opening, message };
    const outerCloser = node.closest("Document")?.nodeAt(node.to) ?? node;
    return {
      span: opening,
      message,
      related: [{ ...spanOf(outerCloser), message: "A section around it closes here first." }],
    };
  },
  fixes(site) {
    const opening = site.node.firstChild as SyntaxNode;
    const closer = closingText(opening);
    if (closer === undefined) return [];
    const additions = likelyEnds(site, opening, closer).map(({ isSure, ...change }) => {
      const line = site.text.lineAt(change.from).number + (change.insert.startsWith("\n") ? 2 : 1);
      return { title: `Add ${abbreviate(closer)} on line ${line}`, changes: [change], lossy: !isSure };
    });
    return [...closerTypedAsOpener(site, closer), ...additions];
  },
};

function spanOf({ from, to }: Span): Span {
  return { from, to };
}

function tagsAt(site: Site) {
  const closer = site.node.nodeAt(site.from).closest("CloseTag") as SyntaxNode;
  return { closer, opening: SECTION_TYPES.includes(site.node.type) ? site.node.firstChild : undefined };
}

function describeMismatch(site: Site): Refinement {
  const { closer, opening } = tagsAt(site);
  if (!opening) return {};
  const message = isHandlebarsPair(opening.name?.value ?? "", closer.name?.value ?? "")
    ? `${abbreviate(opening.text)} looks like Handlebars. Mustache has no helpers, and a closing tag repeats the whole name.`
    : `${abbreviate(closer.text)} does not match ${abbreviate(opening.text)}, the section that is open here.`;
  return { message, related: [{ ...spanOf(opening), message: "The section opens here." }] };
}

function renamings(site: Site): Fix[] {
  const { closer, opening } = tagsAt(site);
  const [opened, closed] = [opening?.name, closer.name];
  if (!opened || !closed) return [];
  // Matching the names would silence a helper's error and leave the template as wrong as before.
  if (isHandlebarsPair(opened.value, closed.value)) return [];
  return [
    {
      title: `Change the closing tag to ${quote(opened.value)}`,
      changes: [{ ...spanOf(closed), insert: opened.value }],
      lossy: !resembles(closed.value, opened.value),
    },
    {
      title: `Change the opening tag to ${quote(closed.value)}`,
      changes: [{ ...spanOf(opened), insert: closed.value }],
      lossy: true,
    },
  ];
}

export const mismatchedCloser: Problem = {
  code: "mismatched-closing-tag",
  message: "This tag does not match the section that is open here.",
  refine: describeMismatch,
  fixes: renamings,
};

/** The two closing tags, when the first has ended the inner section and the second the one around it. */
function swappedPair(site: Site) {
  const second = site.node.parent?.lastChild;
  return { first: tagsAt(site).closer, second: second?.type === "CloseTag" ? second : undefined };
}

export const swappedClosers: Problem = {
  code: "mismatched-closing-tag",
  message: "Two closing tags are in the wrong order.",
  refine(site) {
    const { first, second } = swappedPair(site);
    if (!second) return describeMismatch(site);
    const message = `${abbreviate(first.text)} and ${abbreviate(second.text)} are swapped: the inner section closes first.`;
    return { message, related: [{ ...spanOf(second), message: "This one belongs first." }] };
  },
  fixes(site) {
    const [first, second] = Object.values(swappedPair(site)).map((tag) => tag?.name);
    if (!first || !second) return [];
    const changes = [
      { ...spanOf(first), insert: second.value },
      { ...spanOf(second), insert: first.value },
    ];
    return [{ title: "Swap the two closing tags", changes }];
  },
};

/** Whether a closing tag stands where a section could end, and so may have lost its opening tag. A doubled one has not. */
function endsSomething(site: Site): boolean {
  const { text, node, from } = site;
  const line = text.lineAt(from);
  const [above] = standsAlone(text, site) ? filledLinesFrom(text, line, -1) : [];
  const before = node.nodeAt(Math.max(0, (above?.to ?? from) - 1)).closest("CloseTag");
  if (before && before.from < from && before.name?.value === tagsAt(site).closer.name?.value) return false;
  return above ? indentationOf(text, above).length >= indentationOf(text, line).length : from > 0;
}

/** A variable of the closer's name, on its line or as far indented, is an opening tag that lacks its `#`. */
function missingSigil(site: Site): Fix[] {
  const { text, node } = site;
  const name = tagsAt(site).closer.name?.value;
  const line = text.lineAt(site.from);
  const start = Math.max(node.from, site.from - REACH);
  const before = text.slice(start, site.from);
  for (let index = before.length; name && index > 0 && (index = before.lastIndexOf(name, index - 1)) >= 0;) {
    const tag = node.nodeAt(start + index).closest("Variable");
    if (tag?.name?.value !== name || tag.parent?.from !== node.from) continue;
    const isAligned = text.slice(text.lineAt(tag.from).from, tag.from) === indentationOf(text, line);
    if (!isAligned && tag.from < line.from) continue;
    const at = tag.from + tag.text.slice(0, tag.name.from - tag.from).trimEnd().length;
    return [{ title: `Make ${abbreviate(tag.text)} open the section`, changes: [{ from: at, to: at, insert: "#" }] }];
  }
  return [];
}

export const strayCloser: Problem = {
  code: "stray-closing-tag",
  message: "This tag closes no open section.",
  refine(site) {
    const { closer, opening } = tagsAt(site);
    const last = site.node.lastChild;
    const isClosed = last?.type === "CloseTag" && last.name?.value === opening?.name?.value;
    if (opening && !isClosed) return describeMismatch(site);
    return {
      message: `${abbreviate(closer.text)} closes nothing: no section named ${quote(closer.name?.value ?? "")} is open.`,
    };
  },
  fixes: (site) => [
    ...missingSigil(site),
    { title: "Remove the closing tag", changes: [removal(site.text, site)], lossy: endsSomething(site) },
    ...renamings(site).slice(0, 1),
  ],
};
