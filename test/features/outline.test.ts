import { expect, it } from "vitest";
import * as p from "sectional";

it("a symbol whose line ends in blanks stays inside its parent", () => {
  const inner = p.node("Inner", p.restOfLine);
  const grammar = p.node("Outer", p.seq(p.restOfLine, p.many(p.seq(p.newline, inner))));
  const format = { id: "lines", grammar, nodes: { Outer: { symbol: "class" }, Inner: { symbol: "field" } } } as const;
  const [outer] = p.parseDocument(format, "a\nb  \n ").outline();
  expect(outer).toMatchObject({
    to: 3,
    children: [
      { name: "b", from: 2, to: 3, selection: { from: 2, to: 3 } },
      { name: '""', from: 3, to: 3, selection: { from: 3, to: 3 } },
    ],
  });
});
