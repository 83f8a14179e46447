// A Mustache comment ends at the first closing delimiter, so those inside it are broken up: `{{! Dear {{name}\} }}`.

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Replacement extends Span {
  readonly insert: string;
}

type Delimiters = readonly [open: string, close: string];

interface Tag extends Span {
  readonly isComment: boolean;
  readonly delimiters: Delimiters;
  /** Those in force after it. */
  readonly next: Delimiters;
}

const BRACES: Delimiters = ["{{", "}}"];

/** The tags that start before `end`. One that is not closed before the next begins is left out, unless it is a comment. */
function tagsBefore(text: string, end: number): Tag[] {
  const tags: Tag[] = [];
  let delimiters = BRACES;
  for (let at = 0, from; (from = text.indexOf(delimiters[0], at)) >= 0 && from < end;) {
    const [open, close] = delimiters;
    const closeAt = text.indexOf(close, from + open.length);
    if (closeAt < 0) break;
    const content = text.slice(from + open.length, closeAt).trim();
    const isComment = content.startsWith("!");
    const set = /^=\s*(\S+)\s+(\S+?)\s*=$/.exec(content);
    at = from + open.length;
    if (!isComment && !set && content.includes(open)) continue;
    const next: Delimiters = set ? [set[1], set[2]] : delimiters;
    tags.push({ from, to: (at = closeAt + close.length), isComment, delimiters, next });
    delimiters = next;
  }
  return tags;
}

/** Where a closing delimiter has `least` or more backslashes after its first character: the offsets after that one. */
function joints(text: string, { from, to }: Span, close: string, least: number): number[] {
  const [first, rest] = [close[0], close.slice(1)].map((part) => part.replace(/[^\w]/g, "\\$&"));
  const found = text.slice(from, to).matchAll(new RegExp(`${first}(?=\\\\{${least},}${rest})`, "g"));
  return Array.from(found, ({ index }) => from + index + 1);
}

/** Adds a backslash also where there are some already, so that `restored` gives back exactly the same text. */
export function brokenUp(text: string, span: Span, close: string = BRACES[1]): Replacement[] {
  return joints(text, span, close, 0).map((at) => ({ from: at, to: at, insert: "\\" }));
}

export function restored(text: string, span: Span, close: string = BRACES[1]): Replacement[] {
  return joints(text, span, close, 1).map((at) => ({ from: at, to: at + 1, insert: "" }));
}

function trimmed(text: string, { from, to }: Span): Span {
  const part = text.slice(from, to);
  return {
    from: to - part.trimStart().length,
    to: Math.max(to - part.trimStart().length, from + part.trimEnd().length),
  };
}

function uncommented(text: string, { from, to, delimiters: [open, close] }: Tag): Replacement[] {
  const mark = text.indexOf("!", from + open.length) + 1;
  const start = text[mark] === " " ? mark + 1 : mark;
  const end = Math.max(start, to - close.length - (text[to - close.length - 1] === " " ? 1 : 0));
  const inner = restored(text, { from: start, to: end }, close);
  return [{ from, to: start, insert: "" }, ...inner, { from: end, to, insert: "" }];
}

/**
 * The changes, in order, that comment out these whole lines, or bring them back if they hold only comments.
 * A tag that reaches beyond them is taken whole. There are none if the closing delimiter is a single character
 * that the lines hold, since that cannot be broken up.
 */
export function toggled(text: string, lines: Span): Replacement[] {
  const tags = tagsBefore(text, lines.to);
  const touched = tags.filter(({ to }) => to > lines.from);
  const span = trimmed(text, {
    from: Math.min(lines.from, touched[0]?.from ?? Infinity),
    to: Math.max(lines.to, touched.at(-1)?.to ?? 0),
  });
  const ends = [span.from, ...touched.map(({ to }) => to)];
  const isAllInTags = ends.every((end, index) => text.slice(end, touched[index]?.from ?? span.to).trim() === "");
  if (touched.length > 0 && isAllInTags && touched.every(({ isComment }) => isComment)) {
    return touched.flatMap((tag) => uncommented(text, tag));
  }
  const [open, close] = touched[0]?.delimiters ?? tags.at(-1)?.next ?? BRACES;
  if (close.length === 1 && text.slice(span.from, span.to).includes(close)) return [];
  return [
    { from: span.from, to: span.from, insert: `${open}! ` },
    ...brokenUp(text, span, close),
    { from: span.to, to: span.to, insert: ` ${close}` },
  ];
}
