// Problems with a single tag.
import { guesses, insertion, quote, removal, replacement } from "../../authoring.js";
import type { Fix, Problem, Refinement, Site } from "../../authoring.js";
import { REACH } from "./section-problems.js";

const onWholeTag = ({ node }: Site): Refinement => ({ span: node });

/** The ways to be rid of one of the braces that start a tag: it was a slip, or it is text, as in `${{{a}}.size}`. */
function withoutFirstBrace({ node: { from } }: Site): Fix[] {
  return guesses([
    replacement("Remove the extra opening brace", { from, to: from + 1 }, ""),
    insertion("Keep the first brace as text, with a blank after it", from + 1, " "),
  ]);
}

export function unclosedTag(end: string): Problem {
  return {
    code: "unclosed-tag",
    message: `This tag is not closed: it must end with ${quote(end)}.`,
    lookalikes: end,
    refine: onWholeTag,
    fixes(site) {
      const { node, text } = site;
      const tail = text.slice(Math.max(node.from, node.to - 8), node.to);
      const begun = (/[}\uff5d]*$/.exec(tail)?.[0] ?? "").length;
      const from = node.to - (tail.endsWith(end.slice(1)) ? Math.max(begun, end.length - 1) : begun);
      const title = `Close the tag with ${quote(end)}`;
      const stops = node.type === "Variable" && /\w[,.;:!?)]+$/.exec(tail)?.[0].slice(1);
      if (stops) return [insertion(title, node.to - stops.length, end)];
      const close = replacement(title, { from, to: node.to }, end);
      // Three braces and then two may have one too many or one too few, and only one of those escapes HTML.
      if (end === "}}}" && begun === 2) return [...guesses([close]), ...withoutFirstBrace(site)];
      // A comment may have been meant to end anywhere, and so may a tag whose name is not a plain one.
      return guesses([close], begun === 0 && !/^[\w./*-]+$/.test(node.name?.value ?? ""));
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
  fixes: (site) => guesses([{ title: "Remove the tag", changes: [removal(site.text, site.node)] }]),
};

export const braceInName: Problem = {
  code: "brace-in-name",
  severity: "warning",
  message: "A brace is part of this tag's name.",
  refine: ({ node }) => ({
    span: node.name,
    message: `The name of this tag is ${quote(node.name?.value ?? "")}, brace and all, so it will find no value.`,
  }),
  fixes(site) {
    if (site.node.text.startsWith("{{{{")) return withoutFirstBrace(site);
    const { name } = site.node;
    return name ? guesses([replacement("Remove the braces from the name", name, name.value.replace(/[{}]/g, ""))]) : [];
  },
};

export const invalidDelimiters: Problem = {
  code: "invalid-delimiters",
  message: 'Setting delimiters takes two of them with a blank between, as in "{{=<% %>=}}".',
  refine: onWholeTag,
};
