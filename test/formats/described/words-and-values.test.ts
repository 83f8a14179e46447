import { describe, expect, it } from "vitest";
import { completionsAt } from "../../../server/src/features/completion.js";
import { hoverAt } from "../../../server/src/features/hover.js";
import { formats, parseDocument } from "../../../server/src/index.js";
import type { Format } from "../../../server/src/index.js";
import { expectProblems, unmark } from "../../support/documents.js";
import { bracketed, formatOf, mended, runbook } from "./support.js";

const lamps = formatOf({
  document: ["lamp*"],
  rules: {
    lamp: { match: "lamp (?<name>\\w+)", body: "indented", children: ["setting|colour*"] },
    colour: {
      match: "colour (?<shade>[\\w, ]+) at (?<time>\\w+)",
      words: { shade: { amber: "Warns the traffic.", green: "" }, time: ["dawn", "dusk", "..."] },
    },
    setting: { match: "(?<key>[\\w-]+) = (?<value>.+)", ignoreCase: true, words: { key: ["level", "angle", "x-*"] } },
  },
});

/** What is offered at the `|`, each as the line that it would make. */
function offered(format: Format, marked: string) {
  const text = marked.replace("|", "");
  return completionsAt(parseDocument(format, text), marked.indexOf("|")).map(({ from, to, insert }) =>
    (text.slice(0, from) + insert + text.slice(to)).split("\n")[text.slice(0, from).split("\n").length - 1].trim(),
  );
}

describe("word lists", () => {
  it("accept their words, and what they leave open", () => {
    expectProblems(lamps, "lamp a\n  LEVEL = 1\n  x-mine = 2\n  colour amber, green at noon");
  });

  it.each([
    ["«levle» = 1", "unknown-key", 'test has no setting "levle". Did you mean "level"?', "level = 1"],
    ["«height» = 1", "unknown-key", 'test has no setting "height". Use "level" or "angle".', undefined],
    [
      "colour green, «ambre» at dawn",
      "bad-value",
      'test has no shade "ambre". Did you mean "amber"?',
      "colour green, amber at dawn",
    ],
    ["colour green at «duks»", "bad-value", 'test has no time "duks". Did you mean "dusk"?', "colour green at dusk"],
  ])("warn of %j", (line, code, message, right) => {
    expect(expectProblems(lamps, `lamp a\n  ${line}`, [code])).toMatchObject([{ message, severity: "warning" }]);
    expect(mended(lamps, unmark(`lamp a\n  ${line}`).text)).toBe(right && `lamp a\n  ${right}`);
  });

  it("accept what the project's keys name", () => {
    expect(parseDocument(lamps, "lamp a\n  height = 1").diagnostics({ keys: ["height"] })).toEqual([]);
  });

  it.each([
    ["lamp a\n  |", ["level", "angle"]],
    ["lamp a\n  le|x = 1", ["level = 1", "angle = 1"]],
    ["lamp a\n  colour |", ["colour amber", "colour green"]],
    ["lamp a\n  colour amber, g|", ["colour amber, amber", "colour amber, green"]],
    ["lamp a\n  level = |", []],
    ["|", []],
  ])("complete %j", (marked, lines) => expect(offered(lamps, marked)).toEqual(lines));

  it("complete a statement in mid-line, and only where its rule may stand", () => {
    expect(offered(formats.nginx, "server { listen 80; ro|")).toEqual(
      expect.arrayContaining(["server { listen 80; root", "server { listen 80; location"]),
    );
    expect(offered(formats.nginx, "map $a $b {\n  |\n}")).toEqual([]);
    expect(offered(formats.apache, "<Vir|")).toContain("<VirtualHost");
  });

  it("explain a word on hover", () => {
    const text = "lamp a\n  colour amber at dawn";
    expect(hoverAt(parseDocument(lamps, text), text.indexOf("mber"))).toMatchObject({
      name: "amber",
      summary: "Warns the traffic.",
    });
  });
});

describe("values", () => {
  it.each([
    [
      runbook,
      "task a\n\trun x\n\ttask b\n\t\trun y\n\t\trun z",
      { block: { a: { call: ["x"], block: { b: { call: ["y", "z"] } } } } },
    ],
    [bracketed, "version 2\n[a]\nx=1\ny=\n[b]", { version: "version 2", section: { a: { x: "1", y: "" }, b: {} } }],
    [
      formats.nginx,
      "server { listen 80; listen 81; location /a { internal; } }",
      { server: { listen: ["80", "81"], location: { "/a": { internal: "" } } } },
    ],
    [
      formats.deb822,
      "Source: a\n\nPackage: b\nDescription: one\n two\n .\n",
      { stanza: [{ Source: "a" }, { Package: "b", Description: "one\ntwo\n." }] },
    ],
    [
      formats.fortios,
      'config a b\n edit "c"\n  set d "e"\n next\nend',
      { config: { "a b": { edit: { c: { d: "e" } } } } },
    ],
    [formats.apache, "<Files a>\n Require \\\n  all\n</Files>", { Files: { a: { Require: "all" } } }],
  ])("of case %#", (format, text, value) => expect(parseDocument(format, text).value()).toEqual(value));
});

it("makes the outline's label and detail from groups", () => {
  const route = { match: "(?<method>\\w+)(?: (?<path>/\\S*))?(?: to (?<name>\\w+))?", symbol: "function" };
  const format = formatOf({
    continuation: "\\",
    rules: { route: { ...route, title: "{method} {path}", detail: "to {name}" } },
  });
  expect(
    parseDocument(format, "GET \\\n  /a to list\nPING")
      .outline()
      .map(({ name, detail }) => [name, detail]),
  ).toEqual([
    ["GET /a", "to list"],
    ["PING", undefined],
  ]);
});
