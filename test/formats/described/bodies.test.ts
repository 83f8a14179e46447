import { describe, expect, it } from "vitest";
import { closingAt } from "../../../server/src/features/closing-tag.js";
import { linkedNames } from "../../../server/src/features/pairs.js";
import { parseDocument } from "../../../server/src/index.js";
import { expectProblems, foldLines, unmark } from "../../support/documents.js";
import {
  bracketed,
  formatOf,
  groups,
  groupsDescription,
  mended,
  outlineOf,
  runbook,
  starred,
  tags,
} from "./support.js";

describe("indented bodies", () => {
  const text = "task a\n\trun x\n# note\n\n\ttask b\n\t\trun y\n\n# about c\ntask c\n\trun z";

  it.each(["\n", "\r\n", "\r"])("nest and fold, with %j for a line end", (end) => {
    for (const variant of [text, `${text}\n`, `\ufeff${text}\n \n\t`]) {
      const converted = variant.replaceAll("\n", end);
      expectProblems(runbook, converted);
      expect(outlineOf(runbook, converted)).toEqual(["a", "a/x", "a/b", "a/b/y", "c", "c/z"]);
      expect(foldLines(parseDocument(runbook, converted)).join(" ")).toBe("0,5 4,5 8,9");
    }
  });

  it("says in the description's words that a call is late", () => {
    const marked = "task a\n\ttask b\n\t\trun y\n\t«run x»\n\trun z\ntask c\n\trun z";
    const [{ message }] = expectProblems(runbook, marked, ["out-of-order"]);
    expect(message).toContain("a call must come before the first block");
    expect(outlineOf(runbook, unmark(marked).text)).toEqual(["a", "a/b", "a/b/y", "a/x", "a/z", "c", "c/z"]);
  });

  it.each([
    ["«task a»\ntask b\n\trun x", "missing-item"],
    ["«task a»\n\ttask b\n\t\trun x", "missing-item"],
    ["task a\n\trun x\n\t«task b»\n\trun y", "missing-item"],
    ["«task a»\nrun x\nrun y", "missing-item"],
    ["task a\n\trun x\n«run y»\n\trun z", "misplaced-item"],
    ["task a\n\t«rnu x»\n\ttask b\n\t\trun y", "unrecognized-line"],
    ["«tsak a»\n\trun x\n\ttask b\n\t\trun y", "unrecognized-line"],
    ["task a\n\trun x\n«\t\t»run y\n\t\trun y\n\trun z", "unexpected-indent"],
    ["«\t»task a\n\trun x\n\trun y\ntask b\n\trun z", "unexpected-indent"],
    ["task a\n\t\trun x\n«\t»run y\n\trun z", "unmatched-dedent"],
    ["task a\n«    »run x\n    run y\n\trun z", "indent-character"],
  ])("gives one diagnostic for %j", (marked, code) => void expectProblems(runbook, marked, [code]));

  it("reports separate mistakes separately", () => {
    expectProblems(runbook, "task a\n\t«rnu x»\n\t«oops»\n\trun x\n«task b»", [
      "unrecognized-line",
      "unrecognized-line",
      "missing-item",
    ]);
  });

  it("mends indentation and a misspelt keyword", () => {
    const right = "task a\n\trun x\n\trun y\n";
    for (const line of ["\t\trun y", "    run y", "\trnu y"])
      expect(mended(runbook, `task a\n\trun x\n${line}\n`)).toBe(right);
  });

  it("is silenced by a comment", () => void expectProblems(runbook, "# sectional-ignore missing-item\ntask a\n"));
});

describe("until bodies", () => {
  it("nest at any indentation, and keep the closer out of the fold", () => {
    const text = "begin a\n    x = 1\n begin b\ny = 2\n  end b\nend a\nz = 3";
    expectProblems(groups, text);
    expect(outlineOf(groups, text)).toEqual(["a", "a/b"]);
    expect(foldLines(parseDocument(groups, text)).join(" ")).toBe("0,4 2,3");
  });

  it.each([
    ["begin a\n  «begin b»\n    x = 1\nend a\n", "unclosed-block", "begin a\n  begin b\n    x = 1\n  end b\nend a\n"],
    ["«begin a»\r\nx = 1\r\n", "unclosed-block", "begin a\r\nx = 1\r\nend a\r\n"],
    ["begin a\n«end b»\nbegin c\nend c", "mismatched-closer", "begin a\nend a\nbegin c\nend c"],
    ["begin a\nbegin b\n«end x»\nend a", "mismatched-closer", "begin a\nbegin b\nend b\nend a"],
    ["begin a\n«edn a»\nx = 1", "mismatched-closer", "begin a\nend a\nx = 1"],
    ["begin a\n«e»", "mismatched-closer", "begin a\nend a"],
    ["begin abc\n«endabc»", "mismatched-closer", "begin abc\nend abc"],
    ["begin a\n«end»", "mismatched-closer", "begin a\nend a"],
    ["begin a\n  «end b»\nend a", "stray-closer", "begin a\nend a"],
    ["begin a\nend a\n«end a»\n", "stray-closer", "begin a\nend a\n"],
    ["begin a\n«begn b»\nx = 1\nend b\nend a", "unrecognized-line", "begin a\nbegin b\nx = 1\nend b\nend a"],
  ])("gives one diagnostic and a fix for %j", (marked, code, right) => {
    expectProblems(groups, marked, [code]);
    expect(mended(groups, unmark(marked).text)).toBe(right);
  });

  it("blames crossed closers once, and a wrong name once however long the block is", () => {
    expectProblems(groups, "begin a\n«begin b»\nend a\nend b", ["unclosed-block"]);
    expectProblems(groups, `begin a\n«end b»\n${"x = 1\n".repeat(100)}end a`, ["mismatched-closer"]);
  });

  it("tells a missing closer from a misplaced line where blocks do not nest", () => {
    const { group, setting } = groupsDescription.rules;
    const rules = { group: { ...group, children: ["setting*"] }, setting, title: { match: "title .+" } };
    const flat = formatOf({ document: ["title|group*"], rules });
    expectProblems(flat, "«begin a»\nx = 1\nbegin b\nx = 1\nend b", ["unclosed-block"]);
    expect(outlineOf(flat, "begin a\nx = 1\nbegin b\nx = 1\nend b")).toEqual(["a", "b"]);
    expectProblems(flat, "begin a\n«begin b»\nx = 1\nend b\nend a", ["misplaced-item"]);
    expectProblems(flat, "begin a\n«title t»\nx = 1\nend a", ["misplaced-item"]);
    expectProblems(flat, "«x = 1»\ny = 2\nend a", ["misplaced-item"]);
    expectProblems(flat, "«begni a»\nx = 1\ny = 2\nend a", ["unrecognized-line"]);
  });

  it("finds by indentation which block lacks a closer that has no name", () => {
    const block = { match: "(?<name>\\w+) \\{", body: "until", end: "\\}", children: ["block|text*"] };
    const braces = formatOf({ rules: { block } });
    const marked = "a {\n b {\n  «c {»\n   x\n  y\n }\n}\nd {\n}";
    expectProblems(braces, marked, ["unclosed-block"]);
    expect(mended(braces, unmark(marked).text)).toBe("a {\n b {\n  c {\n   x\n  }\n  y\n }\n}\nd {\n}");
    expectProblems(braces, "«a {»\n b {\n }", ["unclosed-block"]);
  });

  it("takes what looks like a closer inside a fence or a here-document as text", () => {
    const format = formatOf({
      document: ["group|fence|here*"],
      rules: {
        group: {
          ...groupsDescription.rules.group,
          end: "end(?: (?<name>\\w+))?",
          children: ["fence|here*"],
          ignoreCase: true,
        },
        fence: { match: "```", body: "until", end: "```" },
        here: { match: "<<(?<name>\\w+)", body: "until", end: "(?<name>\\w+)" },
      },
    });
    expectProblems(format, "begin a\n```\nend a\nend z\n```\n<<EOF\nword\nend a\nEOF\nEND A\nbegin b\nend");
    expectProblems(format, "begin a\n«```»\ncode\nend a", ["unclosed-block"]);
  });

  it.each([
    ["\\$(?<name>\\w+)", "\\$End(?<name>\\w+)", "$a\n$Enda\n«$Enda»\n$b\n$Endb"],
    ["(?<name>\\w+)", "(?<name>\\w+)_end", "a\na_end\n«a_end»\nb\nb_end"],
  ])("opens no block at a stray closer that %s matches too", (match, end, marked) => {
    expectProblems(formatOf({ rules: { block: { match, end, body: "until" } } }), marked, ["stray-closer"]);
  });

  it("pairs the names, and completes the closer", () => {
    expect(linkedNames(parseDocument(groups, "begin ab\nend ab"), 7)?.map(({ from }) => from)).toEqual([6, 13]);
    expect(closingAt(parseDocument(groups, "begin ab\nen").tree, 11)).toMatchObject({ from: 9, insert: "end ab" });
  });

  it("may be inline", () => {
    expect(outlineOf(tags, "x <a>y<b>\n</b> < z</a><c></c>")).toEqual(["a", "a/b", "c"]);
    expectProblems(tags, "<a> «<b>» x </a>", ["unclosed-block"]);
    expectProblems(tags, "x «</a>» y", ["stray-closer"]);
    expect(mended(tags, "<a>x</b> y")).toBe("<a>x</a> y");
  });
});

describe("sections", () => {
  it("nest by level, also past gaps and deep down", () => {
    const text = "- x\n** early\n* a\n- y\n*** b\n** c\n***** d\n****** e\n***** f\n* g\n";
    expectProblems(starred, text);
    expect(outlineOf(starred, text)).toEqual(["early", "a", "a/b", "a/c", "a/c/d", "a/c/d/e", "a/c/f", "g"]);
  });

  it("give one diagnostic for a broken heading, and keep the outline", () => {
    expectProblems(starred, "* a\n«**b»\n- x\n** c", ["unrecognized-line"]);
    expect(outlineOf(starred, "* a\n**b\n- x\n** c")).toEqual(["a", "a/c"]);
    expectProblems(bracketed, "«[a»\nx=1\n[b]\nx=1", ["unrecognized-line"]);
    expectProblems(bracketed, "[a]\nx=1\n«[b»\nx=1", ["unrecognized-line"]);
  });

  it.each([
    ["version 1\n«version 2»\n[a]", "repeated-item", "There may be only one version at the top level."],
    ["[a]\n«version 2»\nx=1", "misplaced-item", "A version belongs at the top level, not in a section."],
    ["«x=1»\ny=2\n[a]", "misplaced-item", "An entry belongs in a section, not at the top level."],
    ["[a]\nx=1\n«X»=2\n[b]\nx=1", "duplicate-name", 'There is already an entry named "X" here.'],
    ["[a]\n[A]\n[«a»]", "duplicate-name", 'There is already a section named "a" here.'],
    ["[a]\n«what»  ", "unrecognized-line", "This is not a section or an entry."],
  ])("explains %j", (marked, code, message) => {
    expect(expectProblems(bracketed, marked, [code])[0].message).toBe(message);
  });

  it("ends at a heading that a child's pattern matches too", () => {
    const rules = {
      line: { match: ".+" },
      part: { match: "== (?<name>.+)", body: "section", children: ["line*"], symbol: "module" },
    };
    expect(outlineOf(formatOf({ document: ["line*", "part*"], rules }), "x\n== a\ny\n== b")).toEqual(["a", "b"]);
  });

  it("may have headings of several lines", () => {
    const heading = { match: ["(?<name>.+)", "={3,}"], body: "section", symbol: "module" };
    const format = formatOf({ document: ["paragraph*", "heading*"], rules: { heading } });
    expect(outlineOf(format, "intro\nOne\r\n===\ntext\n\nTwo\n==\nThree\n  ====  ")).toEqual(["One", "Three"]);
    const strict = formatOf({ document: ["heading*"], rules: { heading: { ...heading, children: [] } } });
    expect(parseDocument(strict, "One\n==\nTwo\n===").diagnostics()).toHaveLength(1);
  });
});
