// A Lisp scanner with a mode for nested comments, and a parser over its tokens.
import { between, choice, eof, lazy, many, type Parser, type ParseResult, parseTokens, token } from "sectional";
import { locator, modalScanner, re } from "sectional/lexer";

export type Atom = number | string | { symbol: string };
export type Token = "(" | ")" | "'" | { atom: Atom };
export type Datum = Atom | Datum[];

const unescape = (text: string) => text.replace(/\\(.)/gs, (_, char: string) => (char === "n" ? "\n" : char));

export const lisp = modalScanner<Token, "code" | "comment", { openComments: number[] }>({
  start: "code",
  state: () => ({ openComments: [] }),
  modes: {
    code: [
      { match: /\s+|;.*/ },
      { match: "#|", action: (scan) => (scan.state.openComments.push(scan.from), scan.push("comment")) },
      { match: /[()']/, action: (scan) => [scan.token(scan.text as "(" | ")" | "'")] },
      // -1 is a number because this rule comes first; 1+ is a symbol because that match is longer.
      { match: /[-+]?\d+(\.\d+)?/, action: (scan) => [scan.token({ atom: Number(scan.text) })] },
      {
        match: re.difference(/[^\s()'";]+/, re.seq("#|", re.anything)),
        action: (scan) => [scan.token({ atom: { symbol: scan.text } })],
      },
      { match: /"([^"\\]|\\.)*"/s, action: (scan) => [scan.token({ atom: unescape(scan.text.slice(1, -1)) })] },
      { match: '"', action: (scan) => scan.fail("this string is never closed") },
    ],
    comment: [
      { match: "#|", action: (scan) => (scan.state.openComments.push(scan.from), scan.push("comment")) },
      { match: "|#", action: (scan) => (scan.state.openComments.pop(), scan.pop()) },
      { match: re.anyChar },
    ],
  },
  atEnd(scan) {
    if (scan.mode === "comment") scan.fail("this comment is never closed", scan.state.openComments.at(-1));
  },
});

const mark = (text: Token) => token((found: Token) => found === text).label(`"${text}"`);
const atom = token((found: Token) => typeof found === "object").map((found) => found.atom);
const datum: Parser<Datum> = lazy(() =>
  choice(
    atom,
    between(mark("("), many(datum), mark(")")),
    mark("'")
      .andThen(datum)
      .map((quoted) => [{ symbol: "quote" }, quoted]),
  ).label("datum"),
);
const program = many(datum).skip(eof);

export function readLisp(source: string): ParseResult<Datum[]> {
  const tokens = lisp.scan(source);
  return tokens.ok ? parseTokens(program, tokens.value, { source }) : tokens;
}

const source = "(define (next n) #| adds #| just |# one |#\n  (1+ n))";
const { show } = locator(source);
for (const token of lisp.stream(source)) console.log(show(token), JSON.stringify(token.value));
