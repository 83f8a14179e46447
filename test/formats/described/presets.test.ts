import { describe, expect, it } from "vitest";
import { describeFormat } from "../../../server/src/formats/described/describe.js";
import { presetDescriptions, presets } from "../../../server/src/formats/described/presets/presets.js";
import { parseDocument } from "../../../server/src/index.js";
import { describeWithData, realFiles } from "../../support/data.js";
import { expectProblems, foldLines } from "../../support/documents.js";
import { coloursOf, mended, outlineOf } from "./support.js";

it.each(Object.entries(presetDescriptions))("%s is a description without problems", (id, description) => {
  expect(describeFormat(id, JSON.parse(JSON.stringify(description))).problems).toEqual([]);
});

describe.each(["\n", "\r\n", "\r"])("outlines, with %j for a line end", (end) => {
  it.each([
    ["headlines", "intro\nOne:\ntext: more\n  indented:\nTwo: parts:  \n\n:", ["One", "Two: parts"]],
    ["keywords", "a/b ///x_1 ( // y\n//größe//z", ["x_1", "größe", "z"]],
    ["indented", "a\n      b\n  c\n\td\n\n  e\nf\n  \n", ["a", "a/c"]],
    [
      "cisco-ios",
      "interface Lo0\n!\nrouter bgp 1\n x\n !\n address-family ipv4\n  y\nip cef\nbanner motd ^C\ninterface no\n! ^ a^C\nbanner exec #hi# \nbanner login \x03\nline x\n\x03\nend",
      [
        "interface Lo0",
        "router bgp 1",
        "router bgp 1/address-family ipv4",
        "banner motd",
        "banner exec",
        "banner login",
      ],
    ],
    [
      "ssh-config",
      "Port 1\nHost a b # c\nHostName=x\n  HOST = c\n\tUser\ty\nmatch all\nHostKeyAlias z",
      ["a b", "c", "match all"],
    ],
    [
      "taskpaper",
      "Home: @a(1) @b\n\t- buy:\n\t\tShop:\n\tnote: x\n   Yard:\nWork:",
      ["Home", "Home/Shop", "Home/Yard", "Work"],
    ],
  ])("%s", (id, lines, outline) => {
    const text = lines.replaceAll("\n", end);
    expectProblems(presets[id], text);
    expect(outlineOf(presets[id], text)).toEqual(outline);
  });
});

it("reports a banner without its second delimiter", () => {
  expectProblems(presets["cisco-ios"], "«banner motd ^C»\nhello\n", ["unclosed-block"]);
  expect(mended(presets["cisco-ios"], "banner motd #\nhello")).toBe("banner motd #\nhello\n#");
});

it("reports an ssh keyword without a value", () => {
  expectProblems(
    presets["ssh-config"],
    "Host a\n  «Port»\n  «User =»\n«Host»\n  Port 1",
    Array(3).fill("unrecognized-line"),
  );
  expect(outlineOf(presets["ssh-config"], "Host a\n  HostName\n  Port\n  Port 1")).toEqual(["a"]);
});

it("leaves a comment above a Host line out of the fold before it", () => {
  expect(foldLines(parseDocument(presets["ssh-config"], "Host a\n Port 1\n\n# b\nHost b"))).toEqual([[0, 1]]);
});

it("colours tags anywhere in a task, but not in an address", () => {
  expect(coloursOf(presets.taskpaper, "- ask @ann of a@b.c @due(next week)")).toEqual([
    "keyword:-",
    "decorator:@ann",
    "decorator:@due(next week)",
  ]);
});

describeWithData("real files", () => {
  it.each([
    ["cisco-ios", /^interface .*\S/gm],
    ["ssh-config", /(?<=^Host[ =])[^#\r\n]*[^#\s]/gm],
    ["taskpaper", /^\w.*(?=:$)/gm],
  ])("%s has no diagnostics, and every heading is in the outline", (id, heading) => {
    const files = realFiles(id);
    expect(files.length).toBeGreaterThan(3);
    for (const { name, text } of files) {
      expect(parseDocument(presets[id], text).diagnostics(), name).toEqual([]);
      expect(outlineOf(presets[id], text), name).toEqual(expect.arrayContaining([...(text.match(heading) ?? [])]));
    }
  });
});

it("explains an ssh option with no value as an option, and not as a Host line", () => {
  const [{ message }] = expectProblems(presets["ssh-config"], "Host a\n  «ForwardAgent»", ["unrecognized-line"]);
  expect(message).toMatch(/or an option\. An option is a keyword and a value/);
});
