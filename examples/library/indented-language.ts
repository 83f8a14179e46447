// A small indented language with expressions. A line end closes a statement, except inside parentheses.
import {
  between,
  char,
  choice,
  combine,
  conditional,
  indentation,
  lazy,
  matched,
  newline,
  notFollowedBy,
} from "sectional";
import {
  attempt,
  oneOf,
  parse,
  precedence,
  register,
  pure,
  restOfLine,
  satisfy,
  sepBy,
  seq,
  skipMany,
  skipMany1,
  string,
  optional,
} from "sectional";
import type { Parser, ParseResult } from "sectional";

/** A list is an operator or a function, and then its operands. */
export type Expression = number | string | Expression[];

export type Statement = { assign: string; value: Expression } | { while: Expression; body: Statement[] };

const inParentheses = register(false);
const comment = seq(char("#"), restOfLine);
const blank = choice(oneOf(" \t"), comment);
const blanks = conditional(inParentheses.get, skipMany(choice(blank, newline)), skipMany(blank)).hide();
const token = <T>(parser: Parser<T>) => parser.skip(blanks);
const symbol = (character: string) => token(char(character));

const letter = satisfy((character) => /[a-z_]/i.test(character));
const name = token(matched(skipMany1(letter))).label("name");
const keyword = (word: string) => token(attempt(string(word).skip(notFollowedBy(letter))));
const number = token(matched(skipMany1(oneOf("0123456789").hide())).map(Number)).label("number");

// The blanks after ")" belong to the outside, where a line end may count again.
const parenthesised = <T>(inner: Parser<T>) =>
  token(inParentheses.local(pure(true), between(symbol("("), inner, char(")"))));

const binary = (sign: string) =>
  symbol(sign)
    .as((left: Expression, right: Expression): Expression => [sign, left, right])
    .label("operator");

// -max(a, 2) * (b + 1) < 10
const expression: Parser<Expression> = lazy(() =>
  precedence(choice(number, nameOrCall, parenthesised(expression)), [
    { prefix: [symbol("-").as((operand) => ["-", operand])] },
    { left: [binary("*"), binary("/")] },
    { left: [binary("+"), binary("-")] },
    { infix: [binary("<"), binary(">")] },
  ]).label("expression"),
);
const nameOrCall = combine(
  [name, optional(parenthesised(sepBy(expression, symbol(","))))],
  (name, operands): Expression => (operands ? [name, ...operands] : name),
);

const indent = indentation({ policy: "spaces", comment, whyNoIndent: "Only a while loop opens a block." });

// total = total + 1
const assignment = combine([name, symbol("="), expression], (assign, _equals, value) => ({ assign, value }));

// while total < 10:
//   ...
const loop = combine(
  [keyword("while"), expression, symbol(":"), indent.block(indent.lines(lazy(() => statement)))],
  (_while, test, _colon, body) => ({ while: test, body }),
);
const statement: Parser<Statement> = choice(loop, assignment);

const program = indent.lines(statement).skip(indent.end);

export function parseProgram(source: string): ParseResult<Statement[]> {
  return parse(program, source);
}
