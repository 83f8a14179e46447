import paths, { join } from "node:path";
import { describe, expect, it } from "vitest";
import {
  STARTER,
  globForFile,
  withAcceptedKey,
  withAssociation,
} from "../../../server/src/workspace/config/config-edits.js";
import { checkConfig, readConfig } from "../../../server/src/workspace/config/config-text.js";
import { CODES } from "../../../server/src/checks/codes.js";
import { SETTINGS } from "../../../server/src/workspace/config/settings.js";
import schema from "../../../schemas/sectional.schema.json" with { type: "json" };
import { unmark } from "../../support/documents.js";

describe("sectional.json", () => {
  it.each([STARTER, "", "// nothing yet", '\ufeff{ "$schema": "x", "severity": { "a": "off", }, }'])(
    "is valid: %#",
    (text) => expect(readConfig(text)).toEqual({ settings: expect.anything(), diagnostics: [] }),
  );

  it.each([
    ['{ "version": 1 «"severity"»: {} }', "json-syntax", '"," is missing'],
    ["{ «“version”»: 1 }", "json-syntax", "curly quote"],
    ['{ "associations": { «"\\w"»: null } }', "json-syntax", "doubled"],
    ['{ "version": «2», "future": true }', "unknown-version", "Update Sectional"],
    ['{ "version": «"1"» }', "unknown-version", "the number 1"],
    ['{ «"asociations"»: {} }', "unknown-field", 'Did you mean "associations"?'],
    ["«[]»", "wrong-type", "must be an object"],
    ['{ "associations": { "*.a": «"mustach"» } }', "unknown-format", 'Did you mean "mustache"?'],
    ['{ "associations": { "*.a": «"constructor"» } }', "unknown-format", "There is no format"],
    ['{ "associations": { "*.a": «false» } }', "wrong-type", "null for no format"],
    ['{ "associations": { «"!*.a"»: null } }', "bad-glob", "negated"],
    ['{ "severity": { "a": «"warn"» } }', "unknown-severity", '"warning"'],
    ['{ "formats": { "a": { "module": "a.mjs", "files": «"*.a"» } } }', "wrong-type", "list of globs"],
    ['{ "formats": { "a": { "module": "a.mjs", «"rules"»: {} } } }', "unknown-field", 'beside "module"'],
    ['{ "formats": { «""»: {} } }', "bad-id", "empty"],
    ['{ "severity": { «"duplicate-keys"»: "off" } }', "unknown-code", 'Did you mean "duplicate-key"?'],
    ['{ "keys": { «"sytemd"»: [] } }', "unknown-format", 'Did you mean "systemd"?'],
    ['{ "keys": { "systemd": «"Service/A"» } }', "wrong-type", "a list of names"],
    ['{ "keys": { "systemd": ["A", «""»] } }', "wrong-type", "a name"],
    ['{ "versions": { "git": «2.40» } }', "wrong-type", "in quotes"],
    ['{ "versions": { "systemd": «"latest"» } }', "wrong-type", '"252"'],
    ['{ "versions": { «"ssh"»: "9.2" } }', "unknown-field", '"openssh"'],
    ['{ "schemas": { «"!a"»: "a.json" } }', "bad-glob", "negated"],
    ['{ "schemas": { "a": «1» } }', "wrong-type", "a path"],
    ['{ "version": 1, «"version"»: 1 }', "duplicate-key", "twice"],
    [`${"[".repeat(64)}«[»${"[".repeat(100_000)}`, "too-deep", "64 levels"],
    [`«{»${" ".repeat(300_000)}}`, "too-large", "256 KB"],
  ])("gets one diagnostic at its mistake: %#", (marked, code, words) => {
    const { text, spans } = unmark(marked);
    expect(checkConfig(text)).toMatchObject([{ code, ...spans[0], message: expect.stringContaining(words) }]);
  });
});

it("the schema of sectional.json has its fields, and every code", () => {
  expect(Object.keys(schema.properties).sort()).toEqual(["$schema", "version", ...SETTINGS].sort());
  const listed = JSON.stringify(schema.properties.severity);
  expect(Object.keys(CODES).filter((code) => !listed.includes(`"${code}"`))).toEqual([]);
});

describe("withAcceptedKey", () => {
  it.each([undefined, "", "// mine", STARTER, '{ "keys": { "systemd": [] } }'])("adds to %#, once", (text) => {
    const edited = withAcceptedKey(text, "systemd", 'Service/"A"');
    expect(readConfig(edited).settings?.keys).toEqual([["systemd", ['Service/"A"']]]);
    expect(withAcceptedKey(edited, "systemd", 'Service/"A"')).toBe(edited);
  });

  it.each([
    ['{ "keys": { "ini": ["a",] } }', '{ "keys": { "ini": ["a", "b",] } }'],
    [
      '{\n  "keys": {\n    "ini": [\n      "a" // why\n    ]\n  }\n}',
      '{\n  "keys": {\n    "ini": [\n      "a", // why\n      "b"\n    ]\n  }\n}',
    ],
  ])("keeps the layout of a list: %#", (before, after) => expect(withAcceptedKey(before, "ini", "b")).toBe(after));
});

describe("withAssociation", () => {
  const associationsOf = (text: string) => readConfig(text).settings?.associations;

  it.each([undefined, "", "// mine", "{}", '{"version":1,}', STARTER])("adds to %#", (text) => {
    const edited = withAssociation(text, "*.a", "mustache");
    expect(associationsOf(edited)).toEqual([["*.a", "mustache"]]);
    for (const comment of text?.match(/\/\/.*/g) ?? []) expect(edited).toContain(comment);
  });

  it("keeps comments on their lines, and the file's indentation and line ends", () => {
    expect(withAssociation('{\r\n\t"associations": {\r\n\t\t"a": null // why\r\n\t}\r\n}', "b", "mustache")).toBe(
      '{\r\n\t"associations": {\r\n\t\t"a": null, // why\r\n\t\t"b": "mustache"\r\n\t}\r\n}',
    );
  });

  it("changes an association, and moves it behind one that would override it", () => {
    const edited = withAssociation('{ "associations": { "./a.x": null, "*.x": null } }', "./a.x", "mustache");
    expect(associationsOf(edited)).toEqual([
      ["*.x", null],
      ["./a.x", "mustache"],
    ]);
  });

  it("leaves a broken file alone", () => {
    expect(() => withAssociation('{\n"a" 1}', "b", null)).toThrow("Mend line 2");
  });

  it("is given a glob for just one file", () => {
    expect(globForFile(paths, "/p", join("/p", "a.txt"))).toBe("./a.txt");
    expect(globForFile(paths, "/p", join("/p", "[id]", "a.txt"))).toBe("\\[id\\]/a.txt");
  });
});
