import { filledLinesFrom, guesses, indentationOf, insertion, quote } from "../../authoring.js";
import type { Fix, Problem, Site, Span, SyntaxNode } from "../../authoring.js";

export type ValueKind = "dictionary" | "list" | "string" | "inline";

/** Enough of a line to word a message by. */
const HEAD = 1000;

function firstLineOf({ text, from, to }: Site): Span {
  return { from, to: Math.min(to, text.lineAt(from).to) };
}

/** Whether the line above or below at the same level starts so. */
function hasSiblingLike({ text, from }: Site, start: RegExp): boolean {
  const own = text.lineAt(from);
  return ([-1, 1] as const).some((direction) => {
    for (const line of filledLinesFrom(text, own, direction, 200)) {
      const deeper = indentationOf(text, line).length - (from - own.from);
      const head = text.slice(Math.min(line.to, line.from + from - own.from), Math.min(line.to, line.from + HEAD));
      if (deeper <= 0 && !head.startsWith("#")) return deeper === 0 && start.test(head);
    }
    return false;
  });
}

/** Any line can be made an item or text, so that is what was meant only among others of the kind. */
function signed(site: Site, sign: string, what: string): Fix {
  const fix = insertion(`Make it ${what} with "${sign} "`, site.from, `${sign} `);
  return { ...fix, lossy: !hasSiblingLike(site, new RegExp(`^${sign}(?: |$)`)) };
}

const asListItem = (site: Site) => signed(site, "-", "a list item");
const asText = (site: Site) => signed(site, ">", "a line of text");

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
      // Before a value, a key of several words may end after any of them. A sentence may be a comment without its mark.
      lossy:
        head.trim().split(/ +/).length > (ownsLines ? 4 : 2) ||
        !(ownsLines || hasSiblingLike(site, /^[^->].*:(?: |$)/)),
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
      return kind === "list"
        ? [indent, ...guesses([asListItem(site)])]
        : kind === "string"
          ? guesses([asText(site)])
          : [indent];
    },
  };
}

export const missingValue: Problem = {
  code: "missing-value",
  message: 'A key written with ": " must be followed by an indented value.',
  refine: ({ node }) => ({ span: node.firstChild }),
  fixes({ node, text, to }) {
    const indent = " ".repeat(text.positionAt(node.from).character + 4);
    return guesses([insertion("Give it an empty value", to, `\n${indent}>`)]);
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
  fixes({ node, text, to }) {
    const open = openCollections(node);
    const closers = open.map(closerOf).join("");
    // A closed one inside may have taken this one's bracket, and after a comma more was to come.
    const isUnclear = /[\]}]|,\s*$/.test(text.slice(Math.max(open[0].from, to - HEAD), to));
    return guesses([insertion(`Close it with ${quote(closers)}`, to, closers)], isUnclear);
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
