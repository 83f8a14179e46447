// With any one closer's line taken out of a valid file, there is exactly one error, and it is on that closer's opener.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { formats, parseDocument } from "../../../server/src/index.js";
import type { Format, SyntaxNode } from "../../../server/src/index.js";
import { Random } from "../../fuzz/random.js";
import { dataPath, describeWithData, readData } from "../../support/data.js";
import { errorsOf, expectProblems } from "../../support/documents.js";
import { braced, formatOf, groups, outlineOf } from "./support.js";

function closersIn(node: SyntaxNode): SyntaxNode[] {
  return node.type === "Closer" ? [node] : node.children.flatMap(closersIn);
}

const withoutLayout = (text: string) => text.replace(/#.*|\s/g, "").toLowerCase();

/** Gives how many closers it took out. A preferred fix must put the closer back where it was. */
function checkEachCloser(format: Format, text: string) {
  const document = parseDocument(format, text);
  expect(document.diagnostics(), text).toEqual([]);
  const alone = closersIn(document.tree).filter((closer) => {
    const line = document.text.lineAt(closer.from);
    return document.text.slice(line.from, line.to).trim() === closer.text.trim();
  });
  for (const closer of alone) {
    const line = document.text.lineAt(closer.from);
    const broken = document.edit([{ from: line.from, to: Math.min(line.to + 1, text.length), insert: "" }]);
    const errors = errorsOf(broken);
    const opener = document.text.lineAt(closer.parent!.from).number;
    const context = `without line ${line.number + 1} of\n${text}`;
    expect(
      errors.map(({ code, range }) => [code, range.start.line]),
      context,
    ).toEqual([["unclosed-block", opener]]);
    const fix = broken.fixes(errors[0]).find(({ preferred }) => preferred);
    if (fix) expect(withoutLayout(broken.edit(fix.changes).text.toString()), context).toBe(withoutLayout(text));
  }
  return alone.length;
}

/** A kind of block: its two lines, the plain lines in it, and the kinds that it holds. */
type Kinds = Record<string, [opener: string, closer: string, lines: string[], inner: string[]]>;

function generate(random: Random, kinds: Kinds, top: string[]) {
  const unit = random.pick(["  ", "    ", "\t"]);
  const block = (kind: string, indent: string): string[] => {
    const [opener, closer, lines, inner] = kinds[kind];
    const count = random.pick([1, 1, 2, 3, 4, indent === "" ? 50 : 0]);
    const body = Array.from({ length: count }, () =>
      inner.length > 0 &&
      indent.length < 4 * unit.length &&
      (lines.length === 0 || random.below(count > 4 ? 12 : 2) === 0)
        ? block(random.pick(inner), indent + unit)
        : [lines.length > 0 && random.below(8) ? indent + unit + random.pick(lines) : random.pick(["", "# note"])],
    );
    return [indent + opener, ...body.flat(), indent + closer];
  };
  return Array.from({ length: 1 + random.below(3) }, () => block(random.pick(top), "").join("\n")).join("\n") + "\n";
}

const DIRECTIVES = ["listen 80;", 'add_header A "b }";', "location /a { deny all; }", "index a\n        b;"];
const SETTINGS = ["set a 1", 'set b "one\nend\ntwo"', "unset c"];
const APACHE = ["Require all granted", "Header set A \\\n        b"];

const GENERATED: Record<string, [Kinds, top: string[]]> = {
  nginx: [
    {
      server: ["server {", "}", DIRECTIVES, ["location", "map", "types", "if"]],
      location: ["location ~ ^/a{2} {", "}", DIRECTIVES, ["location", "if", "types"]],
      if: ["if ($a = b) {", "}", ["return 404;"], []],
      map: ["map $a $b {", "}", ["default 0;", '"~^a" "b c";'], []],
      types: ["types {", "}", ["text/html html htm;"], []],
    },
    ["server", "location", "map"],
  ],
  apache: [
    {
      host: ["<VirtualHost *:80>", "</VirtualHost>", APACHE, ["module", "folder"]],
      module: ["<IfModule a>", "</ifmodule>", APACHE, ["module", "folder"]],
      folder: ["<Directory /a>", "</Directory>", APACHE, ["module"]],
    },
    ["host", "module"],
  ],
  fortios: [
    {
      table: ["config system interface", "end", [], ["edit"]],
      edit: ['edit "a"', "next", SETTINGS, ["table", "object"]],
      object: ["config ipv6", "end", SETTINGS, ["table", "object"]],
    },
    ["table", "object"],
  ],
};

it.each(Object.entries(GENERATED))(
  "holds in seeded files of %s",
  (id, [kinds, top]) => {
    const random = new Random(14);
    let count = 0;
    while (count < Number(process.env.SECTIONAL_RUNS ?? 150))
      count += checkEachCloser(formats[id], generate(random, kinds, top));
  },
  120_000,
);

it("holds in seeded files of gherkin", () => {
  const random = new Random(14);
  for (let run = 0; run < 12; run++) {
    const indent = random.pick(["    ", "      "]);
    const docString = (fence: string) =>
      [fence + random.pick(["", "json"]), "Dear Ada,", ...random.pick([[], ["Given that"], ["", "| a |"]]), fence].map(
        (line) => indent + line,
      );
    const step = () => ["    Given a", ...random.pick([[], ["      | a |"], docString('"""'), docString('"""')])];
    const scenario = () => ["  Scenario: b", ...Array.from({ length: random.pick([1, 2, 3]) }, step).flat(), ""];
    checkEachCloser(formats.gherkin, ["Feature: a", ...Array.from({ length: 4 }, scenario).flat()].join("\n"));
  }
});

it("holds in a signed deb822 file", () => {
  const signature = "-----BEGIN PGP SIGNATURE-----\n\niQEz\n=ab12\n-----END PGP SIGNATURE-----\n";
  for (const gap of ["", "\n"]) {
    const text = `-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA512\n\nSource: a\nFiles:\n 12 3 a.tar\n${gap}${signature}`;
    expect(checkEachCloser(formats.deb822, text)).toBe(1);
  }
});

describeWithData("real files", () => {
  it.each(["nginx", "gherkin"])(
    "of %s have no diagnostic, and one without any closer",
    (id) => {
      const rows = readData("corpus/more/manifest.tsv")
        .split("\n")
        .map((row) => row.split("\t"));
      const texts = rows.filter((row) => row[1] === id).map(([name]) => readFileSync(dataPath("corpus", name), "utf8"));
      expect(texts.reduce((sum, text) => sum + checkEachCloser(formats[id], text), 0)).toBeGreaterThan(15);
    },
    120_000,
  );
});

describe("indentation", () => {
  it("makes the next block a sibling", () => {
    const text = "zone a {\n  «zone b {»\n    x 1;\n  zone c {\n  }\n}\nzone d {\n}";
    expectProblems(braced, text, ["unclosed-block"]);
    expect(outlineOf(braced, text.replace(/[«»]/g, ""))).toEqual(["a", "a/b", "a/c", "d"]);
  });

  it("never makes an error in a file whose closers add up", () => {
    const random = new Random(3);
    for (const [id, [kinds, top]] of Object.entries(GENERATED)) {
      for (let run = 0; run < 25; run++) {
        const share = random.pick([1, 3, 10]);
        const reindent = (line: string) =>
          random.below(share) ? line : " ".repeat(2 * random.below(5)) + line.trimStart();
        const text = generate(random, kinds, top).split("\n").map(reindent).join("\n");
        expect(parseDocument(formats[id], text).diagnostics(), text).toEqual([]);
      }
    }
  });

  it("finds the block that is open in a parent whose lines are at the margin", () => {
    const text =
      "config global\n«config system a»\n    set b 1\nconfig system c\n    set d 1\nend\nend\nconfig vdom\nedit root\nend\n";
    expectProblems(formats.fortios, text, ["unclosed-block"]);
  });

  it.each([
    ["config a\n  edit 1\n    config b\n    «next»\n  next\nend", "mismatched-closer"],
    ["config a\n  edit 1\n    config b\n      «next»\n    end\n  next\nend", "stray-closer"],
    ["config a\n  edit 1\n    «confg b»\n      set c 1\n    end\n  next\nend", "unrecognized-line"],
    ["«confg a»\nedit 1\nset b 1\nnext\nend", "unrecognized-line"],
    ["config a\n  edit 1\n    set c 1\n  «nxet»\n  edit 2\n  next\nend", "mismatched-closer"],
  ])("tells what is wrong in %j", (marked, code) => void expectProblems(formats.fortios, marked, [code]));

  const nested = (match: string, end: string) => ({ match, body: "until", end, children: ["if|for|script|text*"] });
  const script = { match: "script \\w+", body: "until", end: "endscript" };
  const shell = formatOf({ rules: { if: nested("if .+", "fi"), for: nested("for .+", "done"), script } });

  it.each([
    "if a\n  «script b»\n    x\nfi\nif c\n  script d\n    y\n  endscript\nfi",
    "if a\n  «script b»\n    x\n  script d\n    y\n  endscript\nfi",
    "if a\nfor b\n«if c»\nx\ndone\nfi\nfor d\ndone",
  ])("finds the block of text that is open in %j", (marked) => void expectProblems(shell, marked, ["unclosed-block"]));

  it.each([
    ["if a\nscript b\nx\n«endscirpt»\nfi", "mismatched-closer"],
    ["script a\n  x\n«endscirpt»\nscript b\n  y\nendscript", "mismatched-closer"],
  ])("finds the misspelt closer among the text of %j", (marked, code) => void expectProblems(shell, marked, [code]));

  it("shows a stray brace on the line that lacks its partner", () => {
    const block = { match: "(?<name>\\w+) \\{", body: "until", end: "\\}", children: ["block|text*"] };
    const format = formatOf({ document: ["block|text*"], rules: { block } });
    expectProblems(format, "a {\n  «b»\n    x\n  }\n  y\n}", ["stray-closer"]);
  });

  it.each(["script a\nendscirpt\nendscript", "script a\n  script b\nfi\nendscript", "for a\nif b\ndone\nfi\ndone"])(
    "leaves what only looks like a block's line in %j as text",
    (text) => void expectProblems(shell, text),
  );

  it("lets a closer of an enclosing block past a rule that takes every line", () => {
    const block = (match: string, end: string) => ({ match, body: "until", end, children: ["outer|inner|line*"] });
    const rules = { outer: block("outer", "done"), inner: block("inner", "end"), line: { match: ".+" } };
    const format = formatOf({ document: ["outer*"], rules });
    expectProblems(format, "outer\n  «inner»\n    x\ndone\nouter\ndone", ["unclosed-block"]);
    expectProblems(format, "outer\n  inner\ndone\n  end\ndone");
  });
});

it.each([
  ["«begin a»\nx = 1\ny = 2\n", "unclosed-block"],
  ["begin a\n  «begin b»\n  x = 1\nend a\n", "unclosed-block"],
  ["begin lights\n«end sound»\n", "mismatched-closer"],
  ["begin a\nend a\n  x = 1\n«end b»\n", "stray-closer"],
])("prefers no fix for %j, which has another likely reading", (marked, code) => {
  const [problem] = expectProblems(groups, marked, [code]);
  const fixes = parseDocument(groups, marked.replace(/[«»]/g, "")).fixes(problem);
  expect(fixes.filter(({ title }) => !title.startsWith("Ignore")).length).toBeGreaterThan(0);
  expect(fixes.filter(({ preferred }) => preferred)).toEqual([]);
});
