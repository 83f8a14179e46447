import { describe, expect, it } from "vitest";
import { parseDocument } from "../../../server/src/index.js";
import { expectProblems, unmark } from "../../support/documents.js";
import { damaged } from "./damage.js";
import { DIALECTS, FORMAT_IDS, soundTexts, syntaxOf } from "./samples.js";

const diagnosticsOf = (dialect: string, text: string) => parseDocument(syntaxOf(dialect), text).diagnostics();

const SOUND: Record<string, string[]> = {
  "python-cfg": [
    "[a[0]] ; note\nk: v\na b = c # all value",
    "[s]\n  a = 1\n  b = 2\n    a = 3\n\n# note\n    [s]\n c = 4",
    "[s]\na =\n\u00a0continued",
    "[s]\na = 1\n[S]\na = 1\n[DEFAULT]\na = 1\n[DEFAULT]\nb = 1",
  ],
  "tox.ini": ["[s]\na = true # note"],
  pylintrc: ["[s] # [t]\njobs = 1 ; note\nb = x, # c\n  y#z\n[s] ]"],
  "pytest.ini": ["[pytest] ; note\nA = 1\na = 2\n    x\n  a = 3"],
  gitconfig: [
    '[a "b]\\x\\""] [c.d] k = v ; note\n\tflag\n\tflag \n\tk = "#\\"" \\\n  [x',
    "[a]\nb = 1 # note \\\nc = d\\",
  ],
  systemd: [
    "[Service]\nA=b \\\n# note\n  c\nA=d\\ \nB=e\\\n\n\\\nC=\n[Service]",
    "[X-Notes]\nany text\n=1\nB=1 # c\n--d=e",
    "[Unit]\\\n\nX-a b=c",
  ],
  desktop: ["# note\n[Desktop Entry]\nName[ca@valencia] = a # b\nName=c\\\nname=d"],
  editorconfig: ["; a\nROOT = true\n[[Mm]akefile]\na b = c:d\nA B =\n[[Mm]akefile]"],
  ini: ["bare words\n=1\na=1 ; b\na=[\n  [1,\n[s] text\n[]\n[s]\nodd]\n[Track #1]"],
};

const MISTAKES: Record<string, [marked: string, code: string, severity?: "warning"][]> = {
  "python-cfg": [
    ["[a]\nk = 1\n«[b» \nk = 2", "unclosed-header"],
    ["«[tool:pytest»\nk = 1", "unclosed-header"],
    ["[a]\n«[b:c»\nk = 1", "unclosed-header", "warning"],
    ["[a]\nk = 1\n«b]»\nk = 2", "unopened-header"],
    ["«[]»\nk = 1", "invalid-header"],
    ["[a] «k = 1»", "text-after-header", "warning"],
    ["# note\n\n«a» = 1\nb = 2\n[s]", "key-outside-section"],
    ["[s]\na =\n  x\n«y»\n  z\nb = 1", "missing-delimiter"],
    ["[s]\na =\n  x\n«y>=1»", "lost-indent", "warning"],
    ["[s]\n«=» 1", "missing-key"],
    ["[s]\nName = 1\n«name» = 2", "duplicate-key"],
    ["[s]\na = 1\n[t]\n[«s»]\na = 1", "duplicate-key"],
    ["[DEFAULT]\na = 1\n[t]\n[DEFAULT]\n«a» = 1", "duplicate-key"],
    ["[s]\na = 100 «; note»", "trailing-note", "warning"],
  ],
  "setup.cfg": [
    ["[s]\nName = 1\n«name» = 2", "duplicate-key", "warning"],
    ["[s]\nname = 1\n«name» = 2", "duplicate-key"],
  ],
  pylintrc: [["[s]\n«a # b = c»", "missing-delimiter"]],
  "pytest.ini": [
    ["[s]\n  «a = 1»\n  b = 2", "unexpected-indent"],
    ["  «[s]»", "unexpected-indent"],
    ["[s]\n# note\n«\u00a0[t]»", "unexpected-indent"],
    ["[s]\na = 1\n«[t»", "unclosed-header", "warning"],
    ["[s] «t»", "text-after-header"],
    ["[DEFAULT]\n[«DEFAULT»]", "duplicate-key"],
  ],
  gitconfig: [
    ['«[a "b"»\n\tc = d', "unclosed-header"],
    ['«[a "b]»', "unclosed-quote"],
    ["«[a b]»", "invalid-header"],
    ['«[a "b" ]»', "invalid-header"],
    ["«a» = b\n[c]", "key-outside-section", "warning"],
    ["«vim:ft»=gitconfig\n[a]", "invalid-key"],
    ["[a]\n«b_c» = d", "invalid-key"],
    ["[a]\n«b c»", "missing-delimiter"],
    ["[a]\nb «# c = d»", "trailing-note"],
    ['[a]\nb = «"c # d»\ne = f', "unclosed-quote"],
    ['[a]\nb = «"!f() { c;»\n  d; \\\n  }; f"\ne = f', "unclosed-quote"],
    ['[a]\nb = "C:«\\U»sers\\Me\\x"\nc = d', "unknown-escape"],
    ['[a]\nb = "c «\\ »\n  d e"', "blank-after-backslash"],
  ],
  systemd: [
    ["«[Unit»\nA=b", "unclosed-header"],
    ["[Unit] «# note»", "text-after-header"],
    ["«[Un'it]»", "invalid-header"],
    ["«[Unit]]»", "invalid-header", "warning"],
    ["«A»=b\nC=d", "key-outside-section", "warning"],
    ["[X-A]\nb\n[Unit]\n«b \\»\n c", "missing-delimiter", "warning"],
    ["[Service]\nA=b\n  «--c»=d \\\n  --e", "invalid-key", "warning"],
    ["[Service]\nA=b «\\ »\n  --c=d \\\n  --e", "blank-after-backslash", "warning"],
    ["[Service]\nA=yes «# note»", "trailing-note", "warning"],
  ],
  desktop: [
    ["[A] «b»", "text-after-header"],
    ["«[A[b]»", "invalid-header"],
    ["[A]« »\nB=c", "stray-blank", "warning"],
    ["[A]\n«  »B=c", "stray-blank", "warning"],
    ["[A]«»\r\nB=c\r\n\r\n# d\r\n", "carriage-return", "warning"],
    ["«A»=b\n[C]", "key-outside-section"],
    ["[A]\n«; note»", "missing-delimiter"],
    ["[A]\n«Name[de»=b", "invalid-key"],
    ["[A]\n«X_Y»=b", "invalid-key", "warning"],
    ["[A]\n«Exec[$e]»=b", "kde-option", "warning"],
    ["[A]«[$i]»", "kde-option", "warning"],
    ["[A]\n«Icon[$d]»", "kde-option", "warning"],
    ["[A]\nB=c\n[«A»]\nB=c", "duplicate-key", "warning"],
  ],
  editorconfig: [
    ["root = true\n«charset» = utf-8\na = b", "key-outside-section", "warning"],
    ["[*.md] «# note»", "text-after-header"],
    ["[*]\n«charset: utf-8»", "missing-delimiter"],
    ["«*.md]»\na = b", "unopened-header"],
  ],
  ini: [["a = 1\n«[s»\nb = 2", "unclosed-header"]],
};

describe.each(Object.keys(DIALECTS))("%s", (dialect) => {
  for (const text of SOUND[dialect] ?? []) {
    it(`accepts ${JSON.stringify(text)}`, () => void expectProblems(syntaxOf(dialect), text));
  }
  for (const [marked, code, severity = "error"] of MISTAKES[dialect] ?? []) {
    it(`reports ${JSON.stringify(marked)} as ${code}`, () => {
      expect(expectProblems(syntaxOf(dialect), marked, [code])[0].severity).toBe(severity);
    });
  }
});

describe("The INI family", () => {
  it.each([
    ["python-cfg", "[s]\nkey＝value", "full-width equals sign"],
    ["python-cfg", "[a]\nk = 1\n［s］\nk = 1", "full-width bracket"],
    ["python-cfg", "[a]\n\ufeff[s]", "byte-order mark"],
    ["gitconfig", "[a]\n\u00a0\u00a0b = c", "no-break space"],
    ["gitconfig", "[a]\nb\u00a0= c", "no-break space"],
    ["gitconfig", "[remote “origin”]", "curly quote"],
    ["gitconfig", '[a]\nb = "c”', "curly quote"],
    ["systemd", "[Unit]\u00a0", "no-break space"],
    ["desktop", "[A]\n\u00a0", "no-break space"],
    ["editorconfig", "[*］", "full-width bracket"],
  ])("names the look-alike in %s %j", (dialect, text, name) => {
    expect(diagnosticsOf(dialect, text)).toMatchObject([{ message: expect.stringContaining(name) }]);
  });

  it("points from a repeated key to the first, also in another [DEFAULT]", () => {
    const { text, spans } = unmark("[DEFAULT]\n«a» = 1\n[s]\n[DEFAULT]\nA = 2");
    expect(diagnosticsOf("python-cfg", text)).toMatchObject([{ related: spans }]);
  });

  it("does not let a warning hide an error on its line", () => {
    expectProblems(DIALECTS.systemd, "«[a]]» «b»", ["invalid-header", "text-after-header"]);
    expect(diagnosticsOf("pytest.ini", "= 1").map(({ code }) => code)).toContain("key-outside-section");
  });

  it("reports two mistakes on neighbouring lines twice", () => {
    expectProblems(DIALECTS["python-cfg"], "[s]\n«a»\n«b»", ["missing-delimiter", "missing-delimiter"]);
    expectProblems(DIALECTS.gitconfig, '[s]\na = «"b»\nc = «\\d»', ["unclosed-quote", "unknown-escape"]);
  });

  it.each(FORMAT_IDS)("obeys a sectional-ignore comment in %s", (id) => {
    const { start } = DIALECTS[id].comment!;
    expectProblems(DIALECTS[id], `${start} sectional-ignore unclosed-header\n[A\n«[B»`, ["unclosed-header"]);
  });

  it.each(Object.keys(DIALECTS))("judges %s alike under every line end, and after a byte-order mark", (dialect) => {
    const verdict = (text: string) =>
      diagnosticsOf(dialect, text)
        .filter(({ code }) => code !== "carriage-return")
        .map(({ code, message, range }) => [code, message.replace(/Column \d+/, ""), range.start.line]);
    let turn = 0;
    for (const text of damaged(soundTexts(DIALECTS[dialect].id), 30)) {
      const mixed = text.replace(/\n/g, () => ["\r", "\r\n", "\n"][turn++ % 3]);
      const others = [text.replaceAll("\n", "\r\n"), text.replaceAll("\n", "\r"), mixed, `\ufeff${text}`];
      if (/[^\n\\]\n$/.test(text)) others.push(text.slice(0, -1));
      for (const other of others) expect(verdict(other), JSON.stringify(other)).toEqual(verdict(text));
    }
  });
});

it("lets a quoted value of the lenient dialect span lines, but not run into the next entry", () => {
  expectProblems(DIALECTS.ini, '[a]\nb = "one\n[two\n"\nc = """\n[three "3"\n"""\n');
  expectProblems(DIALECTS.ini, '[a]\nb = "one\n«[two»\nc = "d"\n', ["unclosed-header"]);
});

it("warns of a classifier in setup.cfg that has lost its indent", () => {
  const text = "[a]\nclassifiers =\n    Topic :: A\n«Intended Audience :: B»\n";
  expectProblems(DIALECTS["python-cfg"].variantFor!("setup.cfg"), text, ["lost-indent"]);
});
