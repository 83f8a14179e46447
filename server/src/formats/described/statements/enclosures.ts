// The stretches of a statement in which marks are text. Each function looks at one that may start at `at`.
import type { Syntax } from "../description/model.js";

export const MAX_BRACED_WORD = 250;
export const MAX_LIST = 1000;

/** `{{ a }}` and `{% a %}` */
const TEMPLATE_HOLE = /^(?:\{\{[^;\r\n]*?\}\}|\{%[^\r\n]*?%\})/;
/** What comes before a quote that surely opens a string, and after one that surely closes it. */
const BEFORE_STRING = " \t\r\n=(,[";
export const AFTER_STRING = " \t\r\n;,.)]{}";
const WORD_CHARACTER = /[\p{L}\p{N}_]/u;

/** The end of the bracket's partner, if that is near. */
export function bracketsEnd(source: string, at: number): number | undefined {
  const open = source[at];
  const close = ")]}"["([{".indexOf(open)];
  for (let [index, depth] = [at, 0]; index < Math.min(source.length, at + MAX_LIST); index++) {
    if (source[index] === open) depth++;
    else if (source[index] === close && --depth === 0) return index + 1;
  }
  return undefined;
}

/** The end of braces that hold something with no blank or semicolon, as in `${a}` and `/{a,b}`, or a template's hole. */
export function bracedWordEnd(source: string, at: number): number | undefined {
  const near = source.slice(at, at + MAX_BRACED_WORD);
  const length = TEMPLATE_HOLE.exec(near)?.[0].length ?? bracketsEnd(near.split(/[\s;]/, 1)[0], 0);
  return length !== undefined && length > 2 ? at + length : undefined;
}

interface StringEnd {
  /** Absent if the quote opens no string, or one that nothing closes. */
  readonly end?: number;
  readonly isOpen?: boolean;
  /** The furthest offset that mattered. */
  readonly reach: number;
}

export function stringEnd(source: string, at: number, mark: string, { escape, continuation }: Syntax): StringEnd {
  const before = source[at - 1] ?? " ";
  if (WORD_CHARACTER.test(before)) return { reach: at };
  const opensSurely = BEFORE_STRING.includes(before);
  let [reach, isOneLine] = [at + mark.length, true];
  for (; reach < source.length && (isOneLine || opensSurely); reach++) {
    if (escape && source.startsWith(escape, reach)) reach += escape.length;
    else if (!escape && source.startsWith(mark + mark, reach)) reach += 2 * mark.length - 1;
    else if (source.startsWith(mark, reach)) break;
    else if (source[reach] === "\n" || source[reach] === "\r") isOneLine = false;
  }
  if (!isOneLine && !opensSurely) return { reach };
  const end = reach + mark.length;
  // After a missing quote, the next one opens another string, and a word follows it.
  const isClosed = isOneLine || AFTER_STRING.includes(source[end] ?? " ") || source[end] === continuation;
  return reach < source.length && isClosed ? { end, reach } : { isOpen: opensSurely, reach };
}
