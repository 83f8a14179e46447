import { describe, expect, it } from "vitest";
import { tokensOf } from "../../../server/src/features/tokens.js";
import { formats, parseDocument } from "../../../server/src/index.js";
import { builtInClaimOn } from "../../../server/src/workspace/globs/built-in-names.js";
import { foldLines, outlinePaths } from "../../support/documents.js";
import { DIALECTS } from "./samples.js";

const read = (dialect: string, text: string) => parseDocument(DIALECTS[dialect], text);

describe("The outline of an INI file", () => {
  it.each([
    ["python-cfg", "[a[0]] ; c\nb c : 1\n  d = 2", ["a[0]", "a[0]/b c"]],
    ["python-cfg", "[a]\nb = 1\noops\nc = 2\n[d\ne = 3\nf]\ng = 4", ["a", "a/b", "a/c", "d", "d/e", "f", "f/g"]],
    ["gitconfig", '[a "b"] [c] d = 1\ne\nf = "g\nh = 2', ['a "b"', "c", "c/d", "c/e", "c/f", "c/h"]],
    ["desktop", "[A]\nName[de] = b", ["A", "A/Name[de]"]],
    [
      "editorconfig",
      "root = true\n[[Mm]akefile]\na = b\n  c = d",
      ["root", "[Mm]akefile", "[Mm]akefile/a", "[Mm]akefile/c"],
    ],
    ["ini", "[a] ; see [b]\nbare key\n  c: 1\n  [d]\n  //e:f=g\n    more", ["a", "a/bare key", "a/c", "d", "d///e:f"]],
  ])("of %s %j", (dialect, text, paths) => expect(outlinePaths(read(dialect, text))).toEqual(paths));

  it("gives a section the comments directly above its header", () => {
    const text = "[a]\nb = 1\n# of b\n\n# of c\n[c]\n";
    const sections = read("ini", text).outline();
    expect(sections.map(({ from, to }) => text.slice(from, to))).toEqual(["[a]\nb = 1\n# of b", "# of c\n[c]"]);
  });
});

describe("The folds of an INI file", () => {
  it("cover sections from their headers, values of several lines, and blocks of comments", () => {
    const document = read("python-cfg", "[a]\nb =\n  1\n\n  2\n\n# c\n# d\n[e]\nf = 1\n\n# g\n[h]\n");
    expect(document.folds()).toEqual([
      { startLine: 0, endLine: 4 },
      { startLine: 1, endLine: 4 },
      { startLine: 6, endLine: 7, kind: "comment" },
      { startLine: 8, endLine: 9 },
    ]);
  });

  it.each(["systemd", "gitconfig"])("cover a value continued with backslashes in %s", (dialect) => {
    expect(foldLines(read(dialect, "[a]\nb=c \\\n d \\\n e\nf=g\n")).join(" ")).toBe("0,4 1,3");
  });
});

describe("The tokens of an INI file", () => {
  it.each([
    ["python-cfg", "[a] # b\nc = d # e\n  ; f\n  g", "namespace a, comment # b, property c, comment ; f"],
    [
      "pylintrc",
      "[a]\nb = c#d # e\n  f ; g\nh = # i",
      "namespace a, property b, comment # e, comment ; g, property h, comment # i",
    ],
    ["gitconfig", '[a]\nb = "#c" d;e', "namespace a, property b, comment ;e"],
  ])("of %s %j", (dialect, text, expected) => {
    const lines = text.split("\n");
    const tokens = tokensOf(read(dialect, text).tree, { from: 0, to: text.length }, Infinity);
    const shown = tokens.map(({ line, character, length, type }) => `${type} ${lines[line].substr(character, length)}`);
    expect(shown.join(", ")).toBe(expected);
  });
});

describe("The names of INI files", () => {
  it.each([
    ["p/tox.ini", "python-cfg"],
    ["p/.flake8", "python-cfg"],
    ["p/php.ini", "ini"],
    ["p/.git/config", "gitconfig"],
    ["home/.config/git/config", "gitconfig"],
    ["p/a@.service.d/override.conf", "systemd"],
    ["p/10-lan.network", "systemd"],
    ["p/.directory", "desktop"],
    ["p/resolv.conf", undefined],
    ["p/ansible.cfg", undefined],
  ])("gives %s to %s", (path, id) => expect(builtInClaimOn(path)?.id).toBe(id));

  it("keeps the id in a variant, and makes each variant once", () => {
    const python = formats["python-cfg"];
    expect(python.variantFor!("pytest.ini").id).toBe("python-cfg");
    expect(python.variantFor!("pytest.ini")).toBe(DIALECTS["pytest.ini"]);
    expect(DIALECTS["pytest.ini"].variantFor!("constructor")).toBe(python);
  });

  it.each([
    ["systemd", "ssh.service", '\ufeff<?xml version="1.0"?>\n<service-group/>', true],
    ["systemd", "a.path", '{\n  "a": 1\n}', true],
    ["systemd", "a.path", "[[1, 2], [3, 4]]", true],
    ["systemd", ".path", "/usr/local/bin:/usr/bin\n", true],
    ["systemd", "Dockerfile.service", "", true],
    ["systemd", "web.service", "# syntax=x\nARG V=1\nFROM debian:12\n", true],
    ["systemd", "web.service", "#!/bin/sh\nset -e\nPID=1\nexec web\n", true],
    ["desktop", "README.desktop", "Build it first.\n", true],
    ["ini", "a.ini", "<configuration>\n</configuration>", true],
    ["python-cfg", "setup.cfg", "bind W [ forward ]\n".repeat(30), true],
    ["python-cfg", "setup.cfg", "name = tides\nversion = 1\n", false],
    ["python-cfg", "setup.cfg", `[metadata\n${"a = 1\n".repeat(30)}`, false],
    ["systemd", "web.service", "", false],
    ["systemd", "web.target", "[Unit\n", false],
    ["systemd", "web.service", "Description=a\nAfter=b\nWants=c\n", false],
    ["systemd", "web.service", "{% if a %}\n[Unit]\n{% endif %}\n", false],
    ["systemd", "org.example.Clock.service", "# note\n[D-BUS Service]\nName=org.example.Clock\n", true],
    ["systemd", "vps.mount", "#!/bin/bash\nName=foo\n[ -d /mnt ] || exit\n", true],
    ["gitconfig", "config", "#!/usr/bin/env sh\ngit config a.b c\n", true],
    ["systemd", "web.service", "[unit]\ndescription=a\nafter=b\n", false],
    ["desktop", "a.desktop", "#!/usr/bin/env xdg-open\n[Desktop Entry]\n", false],
    ["ini", "a.ini", '["a b"]\nc = 1', false],
    ["ini", "a.ini", "[{F29F85E0}]\nc = 1", false],
  ])("%s disowns %s with %j: %s", (id, name, head, expected) => {
    expect(DIALECTS[id].disowns!(name, head)).toBe(expected);
  });
});
