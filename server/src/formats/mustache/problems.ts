import { abbreviate, indentationOf, lastLineUnder, quote, removal } from "../../authoring.js";
import type { Change, Fix, Problem, Refinement, Site, Span, SyntaxNode } from "../../authoring.js";

const SECTION_TYPES: readonly string[] = ["Section", "InvertedSection", "Parent", "Block"];

/** How much text a message or a fix searches. */
const REACH = 20_000;

const onWholeTag = ({ node }: Site): Refinement => ({ span: node });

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

export function unclosedTag(end: string): Problem {
  return {
    code: "unclosed-tag",
    message: `This tag is not closed: it must end with ${quote(end)}.`,
    lookalikes: end,
    refine: onWholeTag,
    fixes({ node, text }) {
      const tail = text.slice(Math.max(node.from, node.to - 8), node.to);
      const begun = (/[}｝]*$/.exec(tail)?.[0] ?? "").length;
      const from = node.to - (tail.endsWith(end.slice(1)) ? Math.max(begun, end.length - 1) : begun);
      return [{ title: `Close the tag with ${quote(end)}`, changes: [{ from, to: node.to, insert: end }] }];
    },
  };
}

/** Just past the tag's first closing brace. */
function afterLoneBrace({ node, text }: Site): number {
  return node.from + text.slice(node.from, Math.min(node.to, node.from + REACH)).indexOf("}") + 1;
}

export const tagRunsOn: Problem = {
  code: "unclosed-tag",
  severity: "warning",
  message: 'This tag ends with one "}", so it runs on to a later closing delimiter and takes all the text in between.',
  refine: (site) => ({ span: { from: site.node.from, to: afterLoneBrace(site) } }),
  fixes(site) {
    const at = afterLoneBrace(site);
    return [{ title: 'Close the tag with "}}"', changes: [{ from: at, to: at, insert: "}" }] }];
  },
};

export const emptyTag: Problem = {
  code: "empty-tag",
  severity: "warning",
  message: "This tag has no name.",
  refine: onWholeTag,
  fixes: (site) => [{ title: "Remove the tag", changes: [removal(site.text, site.node)] }],
};

export const invalidDelimiters: Problem = {
  code: "invalid-delimiters",
  message: 'Setting delimiters takes two of them with a blank between, as in "{{=<% %>=}}".',
  refine: onWholeTag,
};

/** Where the author probably meant a section to end: after its indented lines, or on the line where it opens. */
function likelyEnds({ text, node }: Site, opening: SyntaxNode, closer: string): Change[] {
  const line = text.lineAt(opening.from);
  const indent = indentationOf(text, line);
  const isAlone =
    line.from + indent.length === opening.from &&
    text.slice(opening.to, Math.min(line.to, opening.to + 200)).trim() === "";
  const at = (from: number, insert: string) => ({ from, to: from, insert });
  const ends: Change[] = isAlone || line.to > node.to ? [] : [at(line.to, closer)];
  const last = isAlone ? lastLineUnder(text, line, node.to) : line;
  if (last !== line) ends.push(at(last.to, `\n${indent}${closer}`));
  const final = text.lineAt(node.to);
  const startsLine = final.number > line.number && final.from + indentationOf(text, final).length >= node.to;
  return [...ends, startsLine ? at(final.from, `${indent}${closer}\n`) : at(node.to, closer)];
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
    const additions = likelyEnds(site, opening, closer).map((change) => {
      const line = site.text.lineAt(change.from).number + (change.insert.startsWith("\n") ? 2 : 1);
      return { title: `Add ${abbreviate(closer)} on line ${line}`, changes: [change] };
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
    },
    {
      title: `Change the opening tag to ${quote(closed.value)}`,
      changes: [{ ...spanOf(opened), insert: closed.value }],
    },
  ];
}

export const mismatchedCloser: Problem = {
  code: "mismatched-closing-tag",
  message: "This tag does not match the section that is open here.",
  refine: describeMismatch,
  fixes: renamings,
};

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
    { title: "Remove the closing tag", changes: [removal(site.text, site)] },
    ...renamings(site).slice(0, 1),
  ],
};
