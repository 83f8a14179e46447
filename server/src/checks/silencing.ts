// The comments that silence diagnostics.
import { replacement } from "../grammar/fix-parts.js";
import type { Window } from "../text/window.js";
import type { SyntaxNode } from "../tree/node.js";
import type { Problem, Site } from "../tree/problem.js";
import { Search } from "../tree/walk.js";
import { auditOf } from "./audit-notes.js";
import { misspeltCode } from "./codes.js";

export const IGNORE_LINE = "sectional-ignore";
export const IGNORE_FILE = "sectional-ignore-file";

// The directive is the comment's first word. Codes follow it, up to anything that is not one, such as " -- why".
const DIRECTIVE = /^\S{0,8}?\s*sectional-ignore(-file)?(?![\w-])((?:[ \t,]+[a-z][\w-]*)*)/;
const MAX_DIRECTIVE_LENGTH = 500;
/** Several directives in a row all apply to the line after the last. */
const MAX_IN_A_ROW = 100;
const EVERY_CODE = "*";
const MAX_MARK_LENGTH = 8;
const LETTER_S = 115;

interface Directive {
  readonly isForFile: boolean;
  readonly codes: readonly { readonly code: string; readonly from: number }[];
}

/** Whether the directive's first letter is where it could be, which spares most comments a copy and a pattern. */
export function mayBeDirective(window: Window, from: number, to: number): boolean {
  const end = Math.min(to, from + MAX_DIRECTIVE_LENGTH);
  for (let at = from, isPastMark = false; at < end; at++) {
    const unit = window.unitAt(at);
    if (unit === LETTER_S && window.commonLength(IGNORE_LINE, at) === IGNORE_LINE.length) return true;
    if (unit <= 32) isPastMark = true;
    else if (unit < 127 && (isPastMark || at - from >= MAX_MARK_LENGTH)) return false;
  }
  return false;
}

function directiveIn(node: SyntaxNode): Directive | undefined {
  if (node.role?.token !== "comment" || !mayBeDirective(node.source.window, node.from, node.to)) return undefined;
  const match = DIRECTIVE.exec(
    node.source.window.slice(node.from, Math.min(node.to, node.from + MAX_DIRECTIVE_LENGTH)),
  );
  if (!match) return undefined;
  const start = node.from + match[0].length - match[2].length;
  const codes = Array.from(match[2].matchAll(/[\w-]+/g), (word) => ({ code: word[0], from: start + word.index }));
  return { isForFile: match[1] !== undefined, codes: codes.length > 0 ? codes : [{ code: EVERY_CODE, from: start }] };
}

const forLines = new Search((node) => directiveIn(node)?.isForFile === false);
const forFile = new Search((node) => directiveIn(node)?.isForFile === true);
const misspelt = new Search((node) => directiveIn(node)?.codes.some(({ code }) => misspeltCode(code)) === true);

function codesIn(comment: SyntaxNode): string[] {
  return directiveIn(comment)?.codes.map(({ code }) => code) ?? [];
}

/** Answers for an audited tree. */
export class Silencer {
  readonly codesOfFile: readonly string[];
  readonly #hasLineDirectives: boolean;

  constructor(private readonly root: SyntaxNode) {
    const { hasDirectives } = auditOf(root.leaf);
    this.codesOfFile = hasDirectives ? [...new Set(forFile.nearest(root, Infinity).flatMap(codesIn))] : [];
    this.#hasLineDirectives = hasDirectives && forLines.nearest(root, 1).length > 0;
  }

  silencesFile(code: string): boolean {
    return this.codesOfFile.includes(code) || this.codesOfFile.includes(EVERY_CODE);
  }

  /** Where the comment starts that silences a code on the line of `offset`, if one does. */
  commentFor(code: string, offset: number): number | undefined {
    if (!this.#hasLineDirectives) return undefined;
    const { text } = this.root.source;
    const { line: own } = text.positionAt(offset);
    for (let number = own - 1; number >= Math.max(0, own - MAX_IN_A_ROW); number--) {
      const { from, to } = text.line(number);
      const onLine = forLines.nearest(this.root, MAX_IN_A_ROW, { from: from + 1, to: to + 1 });
      const comments = onLine.filter((comment) => text.positionAt(comment.to - 1).line === number);
      const found = comments.find((comment) =>
        codesIn(comment).some((named) => named === code || named === EVERY_CODE),
      );
      if (found || comments.length === 0) return found?.from;
    }
    return undefined;
  }
}

/** The first `limit` or so codes in directives that are near misses of real ones. */
export function misspeltCodes(root: SyntaxNode, limit: number): { problem: Problem; site: Site }[] {
  return misspelt.nearest(root, limit).flatMap((node) =>
    (directiveIn(node) as Directive).codes.flatMap(({ code, from }) => {
      const found = misspeltCode(code);
      if (!found) return [];
      const fixes = (site: Site) => [replacement(`Change to "${found.meant}"`, site, found.meant)];
      const problem: Problem = { code: "unknown-code", severity: "warning", message: found.message, fixes };
      return { problem, site: { from, to: from + code.length, node, text: root.source.text } };
    }),
  );
}
