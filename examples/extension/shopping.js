// The grammar of a shopping list, and what its nodes mean to an editor.
import { char, choice, defineFormat, newline, node, noneOf, report, required, restOfLine } from "sectional";
import { seq, skipMany, skipMany1, string } from "sectional";

const unnamed = { code: "unnamed", message: "This list has no name." };
const unknown = { code: "unknown-line", message: 'An item starts with "- ".' };
const unclosed = {
  code: "unclosed-header",
  message: 'This header lacks its "]".',
  fixes: ({ to }) => [{ title: 'Add "]"', changes: [{ from: to, to, insert: "]" }] }],
};

// - milk
const item = node("Item", seq(string("- "), node("Name", restOfLine)));
const lines = skipMany(choice(newline, item, report(seq(noneOf("[\r\n"), restOfLine), unknown)));

// [Dairy]
const name = node("Name", skipMany1(noneOf("]\r\n")));
const list = node("List", seq(char("["), required(name, unnamed), required(char("]"), unclosed), lines));

export const shopping = defineFormat({
  id: "shopping",
  files: ["*.shopping"],
  grammar: seq(lines, skipMany(list)),
  nodes: {
    List: { symbol: "namespace", fold: true },
    Item: { unique: { problem: (name) => ({ code: "repeated", message: `${name} is listed already.` }) } },
    Name: { name: true, token: "string" },
  },
});
