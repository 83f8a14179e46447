import type { SyntaxNode } from "../tree/node.js";
import { Search } from "../tree/walk.js";

export const IGNORE_LINE = "sectional-ignore";
export const IGNORE_FILE = "sectional-ignore-file";

// The directive is the comment's first word. Codes follow it, up to anything that is not one, such as " -- why".
const DIRECTIVE = /^\S{0,8}?\s*sectional-ignore(-file)?(?![\w-])((?:[ \t,]+[a-z][\w-]*)*)/;
const MAX_DIRECTIVE_LENGTH = 500;

function directiveIn({ source, from, to }: SyntaxNode): RegExpExecArray | null {
  return DIRECTIVE.exec(source.window.slice(from, Math.min(to, from + MAX_DIRECTIVE_LENGTH)));
}

const directives = new Search((node) => node.role?.token === "comment" && directiveIn(node) !== null);

const WHOLE_FILE = -1;
const EVERY_CODE = "*";

/** Reads a document's `sectional-ignore` comments, and gives the test for whether they silence a code on a line. */
export function silencerOf(root: SyntaxNode): (code: string, line: number) => boolean {
  const { text } = root.source;
  const codesByLine = new Map<number, Set<string>>();
  for (const comment of directives.nearest(root, Infinity)) {
    const [, isForFile, list] = directiveIn(comment) as RegExpExecArray;
    const line = isForFile ? WHOLE_FILE : text.positionAt(comment.to - 1).line + 1;
    // Several directives in a row all apply to the line after the last.
    const codes = codesByLine.get(line) ?? new Set(isForFile ? [] : codesByLine.get(line - 1));
    for (const code of list.match(/[\w-]+/g) ?? [EVERY_CODE]) codes.add(code);
    codesByLine.set(line, codes);
  }
  const silences = (code: string, line: number) => {
    const codes = codesByLine.get(line);
    return codes !== undefined && (codes.has(code) || codes.has(EVERY_CODE));
  };
  return (code, line) => silences(code, WHOLE_FILE) || silences(code, line);
}
