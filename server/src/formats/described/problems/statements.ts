// What can be wrong with the end of a statement, a string or a comment.
import { filledLinesFrom, indentationOf, insertion, quote } from "../../../authoring.js";
import type { Problem, Site, Span } from "../../../authoring.js";
import type { Statement } from "../statements/statement.js";
import { filledSpan } from "./items.js";

function lastLineOf({ text, from, to }: Site): Span {
  const line = text.lineAt(to);
  return { from: Math.max(from, line.from + indentationOf(text, line).length), to };
}

/** The author may have meant to go on there, or to open a block. */
function hasDeeperLineBelow({ text, from, to }: Site): boolean {
  const [next] = filledLinesFrom(text, text.lineAt(to), 1);
  return next !== undefined && indentationOf(text, next).length > indentationOf(text, text.lineAt(from)).length;
}

export function missingTerminator(mark: string): Problem {
  return {
    code: "missing-terminator",
    message: `This needs ${quote(mark)} at its end.`,
    lookalikes: mark,
    refine: (site) => ({ span: lastLineOf(site) }),
    fixes(site) {
      const last = site.text.slice(site.to - 1, site.to);
      // One of these may be the terminator, mistyped.
      const isMistyped = ":,;.".includes(last);
      const added = {
        ...insertion(`Add ${quote(mark)}`, site.to, mark),
        lossy: isMistyped || hasDeeperLineBelow(site),
      };
      const changes = [{ from: site.to - 1, to: site.to, insert: mark }];
      return isMistyped ? [{ title: `Change ${quote(last)} to ${quote(mark)}`, changes, lossy: true }, added] : [added];
    },
  };
}

export const missingBrace: Problem = {
  code: "missing-terminator",
  message: 'This needs "{" at its end, to open the block below it.',
  fixes: ({ to }) => [insertion('Add "{"', to, " {")],
};

export function unclosedQuote({ openQuote, raw, ending }: Statement): Problem {
  const { at, mark } = openQuote ?? { at: 0, mark: "" };
  const end = ending === "nothing" ? raw.length : raw.slice(0, -1).trimEnd().length;
  return {
    code: "unclosed-quote",
    message: `This string is never closed. It needs ${mark} at its end.`,
    lookalikes: mark,
    refine: ({ text, from }) => ({ span: filledSpan(text, from + at) }),
    // The string may have been meant to end sooner, or on a later line.
    fixes: ({ from }) => [{ ...insertion(`Add ${mark}`, from + Math.max(end, at + mark.length), mark), lossy: true }],
  };
}

export function unclosedComment(end: string): Problem {
  return {
    code: "unclosed-comment",
    message: `This comment is never closed. It needs ${quote(end)}.`,
    refine: ({ text, from }) => ({ span: filledSpan(text, from) }),
    fixes: ({ text, from }) => [
      { ...insertion(`Add ${quote(end)} to this line`, filledSpan(text, from).to, ` ${end}`), lossy: true },
    ],
  };
}
