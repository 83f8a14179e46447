import { guesses, insertion, quote, replacement } from "../../../authoring.js";
import type { Fix, Problem, Severity, Site } from "../../../authoring.js";
import type { Dialect } from "../dialect.js";
import { contentAt, moveNoteUp, restOfLineAt, trimmed } from "./edits.js";

/** No fix rewrites more of a value than this. */
const MAX_MENDED_LENGTH = 100_000;

export function noteInValue({ reader }: Dialect): Problem {
  return {
    code: "trailing-note",
    severity: "warning",
    message: `A comment needs a line of its own: ${reader} reads this one as part of the value.`,
    refine: (site) => ({ span: restOfLineAt(site) }),
    fixes: (site) => [moveNoteUp(site)],
  };
}

export const noteAfterFlag: Problem = {
  code: "trailing-note",
  message: "A comment cannot follow a key that has no value.",
  fixes: (site) => [moveNoteUp(site), insertion('Add "= true"', site.node.name?.to ?? site.from, " = true")],
};

export function blankAfterBackslash(severity: Severity): Problem {
  return {
    code: "blank-after-backslash",
    severity,
    message: "A backslash continues a value only as the very last character of its line, but a blank follows this one.",
    fixes(site) {
      const { from, to, node, text } = site;
      const note = text.slice(from, Math.min(to, from + MAX_MENDED_LENGTH)).search(/[#;]/);
      if (note >= 0) return [moveNoteUp({ ...site, from: from + note })];
      const join = replacement("Remove the blanks after the backslash", { from: from + 1, to }, "");
      // With nothing below to continue onto, the backslash would swallow the next key.
      const hasRemnant = node.to > to;
      return hasRemnant ? [join] : [replacement("Remove the backslash", { from, to }, ""), ...guesses([join])];
    },
  };
}

export const swallowedHeader: Problem = {
  code: "swallowed-header",
  severity: "warning",
  message: "This backslash makes the header below a part of the value, so that section is lost.",
  refine: ({ from }) => ({ span: { from, to: from + 1 } }),
  fixes({ text, from }) {
    const end = trimmed(text, { from: text.lineAt(from).from, to: from }).to;
    return [replacement("Remove the backslash", { from: end, to: from + 1 }, "")];
  },
};

/** In a Windows path even `\n` and `\t` start the name of a folder. */
function doubleBackslashes(site: Site): Fix[] {
  const value = site.node.closest("Value") ?? site;
  if (value.to - value.from > MAX_MENDED_LENGTH) return [];
  const written = site.text.slice(value.from, value.to);
  const double = (meant: RegExp, title: string): Fix => ({
    title,
    changes: Array.from(written.matchAll(/\\[^]?/g))
      .filter(([escape]) => !meant.test(escape))
      .map(({ index }) => ({ from: value.from + index, to: value.from + index, insert: "\\" })),
  });
  const unknown = double(/^\\[ntb"\\\r\n]?$/, "Double the backslash of each unknown escape");
  if (!/(?:^|[\s"'])(?:[A-Za-z]:|\.{1,2}|~|%\w+%)\\/.test(written)) return [unknown];
  const title = "Double the backslashes in the path";
  const isOnlyPath = /^"?[A-Za-z]:[^"\r\n]*(?:"$|$|(?<! \\)[\r\n])/.test(written);
  return [double(isOnlyPath ? /^\\\\$/ : /^\\["\\\r\n]$/, title), unknown];
}

export const unknownEscape: Problem = {
  code: "unknown-escape",
  message: "This is not an escape that git knows.",
  lookalikes: '"',
  refine: ({ text, from, to }) => ({
    message: `${quote(text.slice(from, to))} is not an escape that git knows. For a backslash, write two.`,
  }),
  fixes: (site) => [
    ...doubleBackslashes(site),
    ...guesses([replacement("Remove the backslash", { from: site.from, to: site.from + 1 }, "")]),
  ],
};

export const unclosedQuote: Problem = {
  code: "unclosed-quote",
  message: "This quote is not closed before its value ends.",
  lookalikes: '"',
  refine: ({ node, text, to }) => ({
    span: trimmed(text, { from: node.from, to: Math.min(to, text.lineAt(node.from).to) }),
  }),
  fixes({ node, text, to }) {
    const line = contentAt(text, to);
    const takesNote = /\s[#;]\s/.test(text.slice(Math.max(node.from, line.to - MAX_MENDED_LENGTH), line.to));
    const [close] = guesses([insertion("Close the quote", line.to, '"')], takesNote);
    const continued = replacement("Continue the value with a backslash", { from: line.to, to }, " \\");
    if (node.to > to) return [continued, close];
    // A quote that ends the value has lost its partner at the start.
    const isLast = node.from + 1 === line.to && node.parent !== undefined && node.parent.from < node.from;
    return isLast ? [insertion("Open the quote at the start of the value", node.parent.from, '"'), close] : [close];
  },
};
