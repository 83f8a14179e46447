import { describe, expect, it } from "vitest";
import { parseDocument } from "../../../server/src/index.js";
import { expectProblems } from "../../support/documents.js";
import { coloursOf, formatOf, groups, mended, outlineOf, runbook, starred } from "./support.js";

const letters = (...document: string[]) =>
  formatOf({
    document,
    rules: Object.fromEntries([...new Set(document.join().match(/\b[a-l]\b/g))].map((name) => [name, { match: name }])),
  });

describe("slots", () => {
  it.each([
    [["a", "b?", "c+"], "a\nc\nc", []],
    [["a", "b", "c"], "b\n«a»\nc", ["out-of-order"]],
    [["a", "b", "c"], "«a»\nc", ["missing-item"]],
    [["a", "b"], "a\nb\n«a»", ["repeated-item"]],
    [["a|b", "c"], "a\n«b»\nc", ["repeated-item"]],
    [["a|b*", "b"], "a\nb", []],
    [["a+", "b", "a*"], "a\nb\na", []],
    [["text", "a*"], "a\na", []],
    [["text", "paragraph"], "title\none\ntwo\n\n«three»", ["unrecognized-line"]],
    [["a|b|c|d|e|f*", "g|h|i|j|k|l*"], "f\na\nl\ng\n«e»", ["out-of-order"]],
    [["a & b & c?", "d*"], "b\nc\na\nd", []],
    [["a & b & c*"], "c\nb\nc\na\nc", []],
    [["a & b & c?"], "b\na\n«b»", ["repeated-item"]],
    [["a & b|c", "d"], "«c»\nd", ["missing-item"]],
    [["a & b?", "d"], "a\nd\n«b»", ["out-of-order"]],
    [["d", "a? & b"], "d\nb\n«d»", ["repeated-item"]],
  ])("%j reads %j", (document, marked, codes) => void expectProblems(letters(...document), marked, codes));

  it("says what an empty file lacks", () => {
    expect(expectProblems(letters("b|c+"), "«»", ["missing-item"])[0].message).toBe(
      "This file needs at least one b or c.",
    );
  });

  it("tries the names of a slot from the left", () => {
    const rules = { any: { match: ".+" }, note: { match: "note (?<name>.+)", symbol: "string" } };
    expect(outlineOf(formatOf({ document: ["note|any*"], rules }), "x\nnote y")).toEqual(["y"]);
  });
});

describe("a line that matches nothing", () => {
  const steps = formatOf({ rules: { step: { match: "(?:[Ll]isten=|(?:no )?shutdown|When|Then|Examples?:).*" } } });

  it.each([
    ["lisen=80", "listen=80"],
    ["shutdwon(now)", "shutdown(now)"],
    ["Exampels: a", "Examples: a"],
    ["Chen a", undefined],
  ])("is mended from %j only if one keyword is nearest", (typed, right) => expect(mended(steps, typed)).toBe(right));

  const cue = { match: ["\\d+", "\\d+ to \\d+"], body: "section", children: ["speech*"] };
  const cues = formatOf({ document: ["cue*"], rules: { cue, speech: { match: "- .+" } } });

  it.each(["1\n«2 ot 3»\n- a", "1\n«- a»\n- b", "«1»\n\n2\n3 to 4", "«x»\n2 to 3\n- a"])(
    "is the one line that is wrong in %j",
    (marked) => void expectProblems(cues, marked, ["unrecognized-line"]),
  );
});

describe("rule fields", () => {
  it("puts label and explain into messages", () => {
    const rules = { v: { match: "version \\d+", label: "version line", explain: "old readers stop without it" } };
    const [{ message }] = parseDocument(formatOf({ document: ["v"], rules }), "").diagnostics();
    expect(message).toBe("This file needs a version line. Old readers stop without it.");
  });

  it("names a symbol by its line when the group name is absent, and never by a child", () => {
    const child = { match: "- (?<name>.+)" };
    for (const match of ["part.*", "part(?: (?<name>\\w+))?"]) {
      const format = formatOf({
        rules: { part: { match, body: "indented", children: ["child*"], symbol: "class" }, child },
      });
      expect(outlineOf(format, "part  \n  - x")).toEqual(["part"]);
    }
  });

  it("shows an inline pattern's anchors the text before it", () => {
    const inline = (match: string) =>
      formatOf({ document: ["m|text*"], rules: { m: { match, inline: true, symbol: "key" } } });
    expect(outlineOf(inline("\\bdo(?<name>\\d)"), "undo1 do2,do3do4")).toEqual(["2", "3"]);
    expect(outlineOf(inline("^#(?<name>\\d)"), "  #1 #2\n#3#4")).toEqual(["1", "3"]);
    expect(outlineOf(inline("\\w+:(?<name>\\d)"), `${"😀 a".repeat(700)}:1`)).toEqual(["1"]);
  });

  it("folds case for one inline rule and not for another", () => {
    const rule = { inline: true, symbol: "key" };
    const rules = { a: { ...rule, match: "a(?<name>\\d)", ignoreCase: true }, b: { ...rule, match: "b(?<name>\\d)" } };
    expect(outlineOf(formatOf({ document: ["a|b|text*"], rules }), "- A1 B2 b3")).toEqual(["1", "3"]);
  });

  it.each(["__proto__", "constructor", "toString", "Error", "Document", "Comment", "Head"])(
    "takes %s as a name",
    (name) => {
      const rule = `{ "match": "(?<${name}>a) (?<name>.+)", "tokens": { "${name}": "macro" }, "symbol": "class", "unique": true }`;
      const format = formatOf(
        JSON.parse(`{ "comment": "#", "document": ["${name}*"], "rules": { "${name}": ${rule} } }`),
      );
      expectProblems(format, `# c\na ${name}\na «${name}»`, ["duplicate-name"]);
      expect(outlineOf(format, `# c\na ${name}`)).toEqual([name]);
      expect(coloursOf(format, "a b")).toEqual(["macro:a", "class:b"]);
    },
  );
});

describe("colours", () => {
  it("have defaults", () => {
    expect(coloursOf(runbook, "# c\ntask a b \n\trun x")).toEqual([
      "comment:# c",
      "keyword:task",
      "namespace:a b",
      "keyword:run",
      "function:x",
    ]);
    expect(coloursOf(groups, "begin a\nk = v\nend a").slice(2)).toEqual([
      "variable:k",
      "keyword:=",
      "string:v",
      "keyword:end",
      "namespace:a",
    ]);
    expect(coloursOf(starred, "** h")).toEqual(["keyword:**", "namespace:h"]);
  });

  it("let an inner group and a highlight win, and can be turned off", () => {
    const rule = {
      match: "set (?<value>(?<number>\\d+) \\w+) (?<rest>.+)",
      token: null,
      tokens: { value: "type", rest: null },
      highlights: { "\\$\\w+": "variable" },
    };
    expect(coloursOf(formatOf({ rules: { rule } }), "set 12 kg a $b c $d")).toEqual([
      "number:12",
      "type:kg",
      "variable:$b",
      "variable:$d",
    ]);
  });
});
