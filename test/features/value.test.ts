import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { formats, parseDocument } from "sectional";
import { describeWithData, readData, realFiles } from "../support/data.js";
import { damaged } from "../formats/ini/damage.js";
import { soundTexts, syntaxOf } from "../formats/ini/samples.js";

describe("a document's value", () => {
  it.each([
    [
      "nestedtext",
      "a:\n  - b\n  -\n    > c\n    # no\n    >\nd:\n  {e: [ f , []], g:}\n: h\n: i\n  > j\nk:",
      { a: ["b", "c\n"], d: { e: ["f", []], g: "" }, "h\ni": "j", k: "" },
    ],
    ["nestedtext", "# nothing\n", null],
    ["nestedtext", "> text", "text"],
    [
      "python-cfg",
      "[DEFAULT]\nA = 1\n[s]\nb =\n  c\n\n  # no\n  d\n\n",
      { DEFAULT: { a: "1" }, s: { b: "\nc\n\nd", a: "1" } },
    ],
    [
      "gitconfig",
      '[Remote "Or\\"g"]\n\tURL = " a" b\\tc ; no\n\tbare\n\tf = 1\n\tf = 2\\\n3',
      { 'remote.Or"g': { url: " a b\tc", bare: "true", f: ["1", "23"] } },
    ],
    ["systemd", "[A]\nB=c \\\n# no\n  d\\n \n[A]\nB=", { A: { B: ["c    d\\n", ""] } }],
    ["ini", 'top = "a b"\n[s]\nflag\nk = 1\nk = 2', { top: "a b", s: { flag: "", k: "2" } }],
    ["ini", "", {}],
  ] as const)("of %s %j is its reader's", (id, text, value) => {
    for (const lineEnd of ["\n", "\r\n"])
      expect(parseDocument(formats[id], text.replaceAll("\n", lineEnd)).value()).toEqual(value);
  });

  it.each([
    ["nestedtext", "__proto__:\n  a: b"],
    ["ini", "[__proto__]\na = b"],
  ] as const)("of %s has __proto__ as an ordinary key", (id, text) => {
    const value = parseDocument(formats[id], text).value();
    expect([JSON.stringify(value), Object.getPrototypeOf(value)]).toEqual([
      '{"__proto__":{"a":"b"}}',
      Object.prototype,
    ]);
  });

  it("leaves out the lines that cannot be read", () => {
    expect(parseDocument(formats.nestedtext, "a: 1\noops\nb: 2").value()).toEqual({ a: "1", b: "2" });
    expect(parseDocument(formats["python-cfg"], "[s]\na = 1\noops\nb = 2").value()).toEqual({ s: { a: "1", b: "2" } });
  });

  it("is refused for a template", () => {
    expect(() => parseDocument(formats.mustache, "").value()).toThrow('"mustache" holds no data');
  });
});

const CONFIGPARSER = `import configparser, json, sys
def read(text):
    parser = configparser.RawConfigParser()
    try: parser.read_string(text)
    except Exception: return None
    return {name: dict(parser[name]) for name in parser.sections()}
print(json.dumps([read(text) for text in json.loads(sys.stdin.buffer.read())]))`;

const isInstalled = (command: string) => spawnSync(command, ["--version"]).status === 0;

function compareWithReaders(textsOf: (id: string) => string[]) {
  const sampleOf = (id: string) => [...textsOf(id), ...damaged(textsOf(id), 150)];

  it.skipIf(!isInstalled("python3"))("is what configparser gives", () => {
    const texts = sampleOf("python-cfg");
    const theirs = JSON.parse(
      spawnSync("python3", ["-c", CONFIGPARSER], { input: JSON.stringify(texts), encoding: "utf8", maxBuffer: 2 ** 28 })
        .stdout,
    );
    expect(theirs.filter(Boolean).length).toBeGreaterThan(30);
    for (const [index, text] of texts.entries()) {
      const sections = Object.entries(parseDocument(syntaxOf("python-cfg"), text).value()!).filter(
        ([name]) => name !== "DEFAULT",
      );
      if (theirs[index]) expect(Object.fromEntries(sections)).toEqual(theirs[index]);
    }
  });

  it.skipIf(!isInstalled("git"))("is what git config --list gives", () => {
    let compared = 0;
    for (const text of sampleOf("gitconfig")) {
      const { status, stdout } = spawnSync("git", ["config", "--file", "-", "--list", "-z"], {
        input: text,
        encoding: "utf8",
      });
      if (status !== 0) continue;
      // Before 2.45 git made a space of each tab outside quotes.
      const comparable = (lines: string[]) => lines.map((line) => line.replaceAll("\t", " ")).sort();
      const listed = stdout
        .split("\0")
        .slice(0, -1)
        .map((line) => (line.includes("\n") ? line : `${line}\ntrue`));
      const linesOf = (name: string, value: unknown): string[] =>
        typeof value === "string"
          ? [`${name}\n${value}`]
          : Array.isArray(value)
            ? value.flatMap((item) => linesOf(name, item))
            : Object.entries(value as object).flatMap(([key, inner]) => linesOf(name ? `${name}.${key}` : key, inner));
      expect(comparable(linesOf("", parseDocument(syntaxOf("gitconfig"), text).value()))).toEqual(comparable(listed));
      compared++;
    }
    expect(compared).toBeGreaterThan(30);
  });
}

describe("the value of an example", () => compareWithReaders(soundTexts));

describeWithData("the value of a real file", () => {
  compareWithReaders((id) => realFiles(id).map(({ text }) => text));

  it("is what NestedText's official suite gives", () => {
    const cases = Object.entries<{ load_in: string; load_out: unknown; load_err?: { message?: string } }>(
      JSON.parse(readData("corpus/spec/nestedtext/tests.json")).load_tests,
    ).filter(([, { load_err }]) => !load_err?.message);
    expect(cases.length).toBeGreaterThan(50);
    for (const [name, { load_in, load_out }] of cases)
      expect(parseDocument(formats.nestedtext, Buffer.from(load_in, "base64").toString()).value(), name).toEqual(
        load_out,
      );
  });
});
