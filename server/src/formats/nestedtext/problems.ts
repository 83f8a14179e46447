import { insertion, quote } from "../../authoring.js";
import type { Problem, Site, Span, SyntaxNode } from "../../authoring.js";

export type ValueKind = "dictionary" | "list" | "string" | "inline";

/** Enough of a line to word a message by. */
const HEAD = 1000;

function firstLineOf({ text, from, to }: Site): Span {
  return { from, to: Math.min(to, text.lineAt(from).to) };
}

const asListItem = ({ from }: Site) => insertion('Make it a list item with "- "', from, "- ");
const asText = ({ from }: Site) => insertion('Make it a line of text with "> "', from, "> ");

/** Where the space belongs: after a leading sign, or after the first colon. */
function gapIn({ text, from, to }: Site): { sign: string; at: number } {
  const head = text.slice(from, Math.min(to, from + HEAD));
  const index = /^[->]/.test(head) ? 0 : Math.max(0, head.indexOf(":"));
  return { sign: head[index], at: from + index + 1 };
}

export const missingSpace: Problem = {
  code: "missing-space",
  message: "A space is missing.",
  lookalikes: " ",
  refine: (site) => ({ message: `${quote(gapIn(site).sign)} must be followed by a space or end the line.` }),
  fixes(site) {
    const { sign, at } = gapIn(site);
    const to = /\s/.test(site.text.slice(at, at + 1)) ? at + 1 : at;
    const isAddress = site.text.slice(at - 1, at + 2) === "://";
    const space = { title: `Add a space after ${quote(sign)}`, changes: [{ from: at, to, insert: " " }] };
    return [...(isAddress ? [] : [space]), asListItem(site), asText(site)];
  },
};

export const unrecognizedLine: Problem = {
  code: "unrecognized-line",
  message: 'This line is not a "key: value", a list item ("- "), a line of text ("> ") or a comment ("#").',
  lookalikes: ":->#",
  fixes(site) {
    const head = site.text.slice(site.from, Math.min(site.to, site.from + HEAD));
    const ownsLines = site.node.to > site.to;
    const [word = head] = ownsLines ? [] : (/^\S+(?= )/.exec(head) ?? []);
    const key = word.trimEnd();
    const to = ownsLines ? site.to : site.from + key.length;
    const asKey = {
      title: `Add ":" after ${quote(key)}`,
      changes: [{ from: site.from + key.length, to, insert: ":" }],
    };
    return [asKey, asListItem(site), asText(site)];
  },
};

const EXPECTED: Readonly<Record<ValueKind, string>> = {
  dictionary: 'Expected "key: value" here, since the lines above at this level form a dictionary.',
  list: 'Expected a list item ("- ") here, since the lines above at this level form a list.',
  string: 'Expected a line of text ("> ") here, since the lines above at this level form a string.',
  inline: "Nothing may follow an inline list or dictionary at its level: it is the whole value.",
};

export function wrongKind(kind: ValueKind): Problem {
  return {
    code: "mixed-items",
    message: EXPECTED[kind],
    refine: (site) => ({ span: firstLineOf(site) }),
    fixes(site) {
      const { text, node } = site;
      const first = text.lineAt(node.from).number;
      const count = Math.min(text.lineAt(node.to).number - first + 1, HEAD);
      const changes = Array.from({ length: count }, (_, index) => text.line(first + index))
        .filter(({ from, to }) => from < to)
        .map(({ from }) => ({ from, to: from, insert: "    " }));
      const indent = { title: "Indent it under the line above", changes };
      return kind === "list" ? [indent, asListItem(site)] : kind === "string" ? [asText(site)] : [indent];
    },
  };
}

export const missingValue: Problem = {
  code: "missing-value",
  message: 'A key written with ": " must be followed by an indented value.',
  refine: ({ node }) => ({ span: node.firstChild }),
  fixes({ node, text, to }) {
    const indent = " ".repeat(text.positionAt(node.from).character + 4);
    return [insertion("Give it an empty value", to, `\n${indent}>`)];
  },
};

function openCollections(node: SyntaxNode | undefined): SyntaxNode[] {
  const collection = node?.closest("InlineList", "InlineDictionary");
  return collection ? [collection, ...openCollections(collection.parent)] : [];
}

const closerOf = (collection: SyntaxNode) => (collection.type === "InlineList" ? "]" : "}");

export const unclosedInline: Problem = {
  code: "unclosed-bracket",
  message: "This bracket is not closed on its line.",
  lookalikes: "]}",
  refine({ node }) {
    const [innermost] = openCollections(node);
    const what = innermost.type === "InlineList" ? "list" : "dictionary";
    return {
      span: innermost,
      message: `This inline ${what} needs its "${closerOf(innermost)}" before the end of the line.`,
    };
  },
  fixes({ node, to }) {
    const closers = openCollections(node).map(closerOf).join("");
    return [insertion(`Close it with ${quote(closers)}`, to, closers)];
  },
};

export function inlineSyntax(wanted: string): (found: string) => Problem {
  return (found) => ({
    code: "inline-syntax",
    message: `Expected ${wanted}, but found ${quote(found)}.`,
    lookalikes: ":,",
    refine({ node }) {
      const { from } = openCollections(node)[0];
      return { related: [{ from, to: from + 1, message: "The inline value opens here." }] };
    },
  });
}

export const textAfterInline: Problem = {
  code: "inline-syntax",
  message: "Nothing may follow the closing bracket. A line that starts with a bracket is an inline list or dictionary.",
};

export function duplicateKey(name: string): Problem {
  return { code: "duplicate-key", message: `The key ${quote(name)} is already in this dictionary.` };
}
