// Random descriptions, and pieces of text that they match or nearly match.
import fc from "fast-check";
import { describeFormat } from "../../../server/src/formats/described/describe.js";
import type { Format } from "../../../server/src/index.js";

const NAMES = ["a", "b", "c", "d", "e", "__proto__"];

const line = (fields: object) => fc.constant({ inline: false, ...fields });
const anywhere = (fields: object) => fc.boolean().map((inline) => ({ inline, ...fields }));

const shape = fc.oneof(
  line({ match: "task (?<name>\\w+)", body: "indented" }),
  line({ match: ".+:", body: "indented" }),
  line({ match: "(?<level>\\*+) (?<name>.+)", body: "section" }),
  line({ match: ["(?<name>\\w+)", "=+"], body: "section" }),
  line({ match: "```", body: "until", end: "```" }),
  line({ match: "<<(?<name>\\w+)", body: "until", end: "(?<name>\\w+)" }),
  line({ match: ".+" }),
  line({ match: "(?<name>\\w+) ?\\{", body: "until", end: "\\}" }),
  line({ match: "note (?<name>\\w+)", body: "until", end: "^$" }),
  line({ match: "(?<key>\\w+) (?<value>.+)", words: { key: ["run", "task", "..."] } }),
  line({ match: "#use .+;?" }),
  anywhere({ match: "/\\*", body: "until", end: "\\*/", token: "comment" }),
  anywhere({ match: "\\[(?<name>\\w*)\\]", body: "section" }),
  anywhere({ match: "\\bbegin (?<name>\\w+)", body: "until", end: "end(?: (?<name>\\w+))?" }),
  anywhere({ match: "say (?<delimiter>\\^C|%)", body: "delimited" }),
  anywhere({ match: "^run (?<name>\\w+)" }),
  anywhere({ match: "(?<name>\\w+)=(?<value>\\w*)$", highlights: { "\\d*": "number" } }),
);

function slotsOf(names: string[]) {
  const members = fc.shuffledSubarray([...names, "text", "paragraph"], { minLength: 1 });
  const slot = fc
    .tuple(members, fc.constantFrom("*", "*", "*", "+", "?", ""))
    .map(([rules, count]) => rules.join("|") + count);
  const joined = fc.array(slot, { minLength: 2, maxLength: 3 }).map((slots) => slots.join(" & "));
  return fc.array(fc.oneof({ weight: 4, arbitrary: slot }, joined), { minLength: 1, maxLength: 3 });
}

function ruleAmong(names: string[]) {
  const options = fc.record(
    {
      symbol: fc.constant("class"),
      unique: fc.boolean(),
      ignoreCase: fc.boolean(),
      unindented: fc.boolean(),
      onlyParents: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  return fc.tuple(shape, options, slotsOf(names)).map(([shape, options, children]) => {
    const hasChildren = "body" in shape && shape.body !== "delimited";
    return { ...shape, ...options, ...(hasChildren && { children }) };
  });
}

const ofLines = fc.integer({ min: 1, max: NAMES.length }).chain((count) => {
  const names = NAMES.slice(0, count);
  return fc.record({
    indent: fc.constantFrom("any", "tabs", "spaces"),
    aligned: fc.boolean(),
    comment: fc.constantFrom("#", ["//", ";"]),
    document: slotsOf(names),
    rules: fc
      .tuple(...names.map(() => ruleAmong(names)))
      .map((rules) => Object.fromEntries(rules.map((rule, index) => [names[index], rule]))),
  });
});

const syntax = fc.record(
  {
    terminator: fc.constantFrom(";", "\n", [";", "\n"]),
    continuation: fc.constant("\\"),
    quotes: fc.constantFrom('"', ["'", '"""']),
    escape: fc.constantFrom(null, "\\"),
    trailingComment: fc.constant("--"),
    blockComment: fc.constant(["(*", "*)"]),
  },
  { requiredKeys: [] },
);

/** JSON that is valid, though it may have unused rules. */
export const descriptions = fc
  .tuple(ofLines, fc.oneof(fc.constant({}), syntax), fc.option(slotsOf(["a"])))
  .map(([description, syntax, children]) => {
    if (!children) return { ...description, ...syntax };
    const record = { body: "record", children, symbol: "object", title: "{name}" };
    const document = [...description.document, "record*"];
    return { ...description, ...syntax, document, rules: { ...description.rules, record } };
  });

export const describedFormats: fc.Arbitrary<Format> = descriptions.map((description) => {
  const { format, problems } = describeFormat("random", description);
  if (!format) throw new Error(problems[0].message);
  // So that a failure prints the description.
  return Object.assign(format, { [fc.toStringMethod]: () => JSON.stringify(description) });
});

// prettier-ignore
export const describedPieces = [
  "task a\n", "task B\n\t", "tsak a\n", "note:\n  ", "* a\n", "** b\n", "***** c\n", "a\n==\n", "```\n", "<<a\n", "a\n",
  "[a]\n", "[b]", "[a\n", "begin a\n", "begin b", "end a\n", "end b\n", "end\n", "edn a\n", "say ^C", "say %", "^C", "%",
  "run a\n", "run b\n", "k=1\n", "K=", "# c\n", "// sectional-ignore\n", "\n", "\n", "\t", "\t", "  ", "word ",
  "a {\n", "b{", "}", "}\n", ";", ";\n", " \\\n", ' "', '"', "'", " -- c", "(*", "*)", "/*", "*/", "note a\n", "#use a",
];
