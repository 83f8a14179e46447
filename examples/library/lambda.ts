// The lambda calculus with let, nested comments and precise errors.
import { choice, combine, lazy, many1, parse, type Parser, type ParseResult } from "sectional";
import { createLexer } from "sectional/lexer";

export type Term =
  | { kind: "variable"; name: string }
  | { kind: "lambda"; parameter: string; body: Term }
  | { kind: "apply"; callee: Term; argument: Term }
  | { kind: "let"; name: string; value: Term; body: Term };

const lexer = createLexer({
  // λ is a letter to Unicode, so names are kept to ASCII.
  names: { identifierStart: /[a-zA-Z_]/, identifierLetter: /[\w']/, keywords: ["let", "in"] },
  space: { lineComments: ["--"], blockComments: [{ start: "{-", end: "-}", nested: true }] },
  errors: {
    identifier: "name",
    blockCommentEnd: { label: "end of comment", reason: "comments nest, so each {- needs a -} of its own" },
  },
});
const { symbol, keyword } = lexer;
const name = lexer.identifier();
const names = many1(name);

const term: Parser<Term> = lazy(() => choice(lambda, binding, application).label("term"));

// \f x. f x
const lambda = combine([choice(symbol("\\"), symbol("λ")), names, symbol("."), term], (_, parameters, _dot, body) =>
  parameters.reduceRight((body, parameter): Term => ({ kind: "lambda", parameter, body }), body),
);

// let id = \x. x in id id
const binding = combine(
  [
    keyword("let").andThen(name),
    symbol("=").andThen(term),
    keyword("in").explain("every let needs an in").andThen(term),
  ],
  (name, value, body): Term => ({ kind: "let", name, value, body }),
);

// f (g x) y
const variable = name.map((name): Term => ({ kind: "variable", name }));
const atom = choice(variable, lexer.enclosed("(", term, ")")).label("argument");
const application = many1(atom).map((atoms) =>
  atoms.reduce((callee, argument) => ({ kind: "apply", callee, argument })),
);

const program = lexer.fully(term);

export function parseLambda(source: string): ParseResult<Term> {
  return parse(program, source);
}

/** With every parenthesis written out. */
export function show(term: Term): string {
  switch (term.kind) {
    case "variable":
      return term.name;
    case "lambda":
      return `(λ${term.parameter}. ${show(term.body)})`;
    case "apply":
      return `(${show(term.callee)} ${show(term.argument)})`;
    case "let":
      return `(let ${term.name} = ${show(term.value)} in ${show(term.body)})`;
  }
}

for (const source of [
  "let twice = \\f x. f (f x) {- a {- nested -} comment -} in twice twice",
  "let id = \\x. x\n(id id",
]) {
  const result = parseLambda(source);
  console.log(result.ok ? show(result.value) : result.error.message);
}
