import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formats, parseDocument } from "sectional";
import type { Document, Format } from "sectional";
import { applyTogether, fixesAt } from "../../server/src/features/fixes.js";
import { describeWithData, realFiles } from "../support/data.js";

function preferredFix(document: Document) {
  const [diagnostic] = document.diagnostics();
  return (
    diagnostic && fixesAt(document, diagnostic).find((fix) => fix.preferred && fix.diagnostic.from === diagnostic.from)
  );
}

describe.each(["\n", "\r\n"])("the preferred fix, with %j as the line end,", (lineEnd) => {
  it.each([
    ["mustache", "<ul>\n  {{#a}}\n    x\n</ul>\n", "<ul>\n  {{#a}}\n    x\n  {{/a}}\n</ul>\n"],
    ["mustache", "{{#a}}{{#b}}x{{/a}}", "{{#a}}{{#b}}x{{/b}}{{/a}}"],
    ["mustache", "Hello {{name, bye", "Hello {{name}}, bye"],
    ["mustache", "<b>{{name}</b>", "<b>{{name}}</b>"],
    ["mustache", "{{#items}}\n{{/itmes}}\n", "{{#items}}\n{{/items}}\n"],
    ["mustache", "a\n  {{/b}}\nc\n", "a\nc\n"],
    ["nestedtext", "a:\n    b: 1\n   c: 2\n", "a:\n    b: 1\n    c: 2\n"],
    ["nestedtext", "a:\n    b: 1\n c: 2\n", "a:\n    b: 1\nc: 2\n"],
    ["nestedtext", "a:\n    b: 1\n\tc: 2\n", "a:\n    b: 1\n    c: 2\n"],
    ["nestedtext", "a:\n  b: 1\n \u00a0c: 2\n", "a:\n  b: 1\n  c: 2\n"],
    ["mustache", "{{items}}\n  {{items}}\n{{/items}}\n", "{{#items}}\n  {{items}}\n{{/items}}\n"],
    ["mustache", "{{#a}}\n  x\n{{#a}}\ny\n", "{{#a}}\n  x\n{{/a}}\ny\n"],
    ["mustache", "{{name}\n{a:{b}}", "{{name}}\n{a:{b}}"],
    ["nestedtext", "a:\n\tb:\n\t\tc: 1\n", "a:\n    b:\n        c: 1\n"],
    ["nestedtext", "urls:\n  - a\n  http://x.org\n", "urls:\n  - a\n  - http://x.org\n"],
    ["mustache", "{{#a}}{{#b}}x{{/a}}\n{{/b}}", "{{#a}}{{#b}}x{{/b}}\n{{/a}}"],
    ["gitconfig", "[user]\nuser.email = a@b\n", "[user]\nemail = a@b\n"],
    ["systemd", "[Service]\nUser=a \\\n[Install]\n", "[Service]\nUser=a\n[Install]\n"],
    ["python-cfg", "[a]\nb = 1\nb = 1\n", "[a]\nb = 1\n"],
    ["nestedtext", "a: 1\nkey:value\n", "a: 1\nkey: value\n"],
    ["nestedtext", "a:\n  [1, 2\n", "a:\n  [1, 2]\n"],
    ["python-cfg", "[a\nb = 1\n", "[a]\nb = 1\n"],
    ["editorconfig", "[*.{js,ts\nindent_size = 2\n", "[*.{js,ts}]\nindent_size = 2\n"],
    ["python-cfg", "[a]\nb =\n    one\ntwo\n", "[a]\nb =\n    one\n    two\n"],
    ["gitconfig", '[a]\n\tb = "c\n', '[a]\n\tb = "c"\n'],
    ["systemd", "[Service]\nPrivateTmp=true # safe\n", "[Service]\n# safe\nPrivateTmp=true\n"],
  ])("turns %s %j into %j", (id, broken, mended) => {
    const document = parseDocument(formats[id], broken.replaceAll("\n", lineEnd));
    const fixed = applyTogether(document, preferredFix(document)?.changes ?? []);
    expect(fixed.text.toString()).toBe(mended.replaceAll("\n", lineEnd));
  });
});

it("a fix that would lose a value is offered, but not preferred", () => {
  const document = parseDocument(formats["python-cfg"], "[flake8]\nignore = E1\nignore = W5\n");
  expect(fixesAt(document, document.tree)[0]).toMatchObject({ title: "Remove the repeated key", preferred: false });
});

/** The slips of a hand, each on one line. */
const SLIPS: ((line: string) => string)[] = [
  (line) => line.replace(/[\]}"]+\s*$/, ""),
  (line) => line.replace(/\}\}/, "}"),
  (line) => line.replace(/\{\{\/[^}]*\}\}/, ""),
  (line) => line.replace(/\{\{\/(\w)/, "{{/x$1"),
  (line) => line.replace(/\{\{#[^}]*\}\}/, ""),
  (line) => line.replace(": ", ":"),
  (line) => line.replace(/^ /, ""),
  (line) => line.replace(/^ /, "\u00a0"),
  (line) => line.replace(/^ +/, "\t"),
  (line) => line.trimStart(),
  (line) => ` ${line}`,
  (line) => line.replace("=", "＝"),
  (line) => `${line} # note`,
];

const withoutBlanks = (text: string) => text.replace(/\s/g, "");

describeWithData("on damaged real files", () => {
  it.each(["mustache", "nestedtext", "python-cfg", "gitconfig", "systemd", "desktop", "editorconfig"])(
    "a preferred %s fix removes its diagnostic, adds none and changes nothing else",
    (id) => {
      const format: Format = formats[id];
      const texts = realFiles(id)
        .map(({ text }) => text)
        .filter((text) => text.length < 20_000 && parseDocument(format, text).diagnostics().length === 0);
      let mended = 0;
      const damage = fc.tuple(
        fc.constantFrom(...texts),
        fc.constantFrom(...SLIPS),
        fc.nat(),
        fc.constantFrom("\n", "\r\n"),
      );
      fc.assert(
        fc.property(damage, ([original, slip, pick, lineEnd]) => {
          const lines = original.split(/\r?\n/);
          const candidates = [...lines.keys()].filter((index) => slip(lines[index]) !== lines[index]);
          if (candidates.length === 0) return;
          const index = candidates[pick % candidates.length];
          const text = lines.with(index, slip(lines[index])).join(lineEnd);
          const document = parseDocument(format, text);
          const fix = preferredFix(document);
          if (!fix) return;
          mended++;

          const fixed = applyTogether(document, fix.changes).text.toString();
          const codesIn = (source: string) =>
            parseDocument(format, source)
              .diagnostics()
              .map(({ code }) => code);
          const remaining = codesIn(text).slice(1);
          for (const code of codesIn(fixed)) expect(remaining.splice(remaining.indexOf(code) >>> 0, 1)).toEqual([code]);
          expect(fixed.replaceAll(lineEnd, "")).not.toMatch(/[\r\n]/);

          // Indentation aside, it replaces no more than the lines of the diagnostic held, and adds little.
          const { start, end } = fix.diagnostic.range;
          const own = withoutBlanks(
            document.text.slice(document.text.line(start.line).from, document.text.line(end.line).to),
          );
          const removed = fix.changes.map(({ from, to }) => withoutBlanks(text.slice(from, to)));
          for (const piece of removed) expect(own).toContain(piece);
          expect(withoutBlanks(fix.changes.map(({ insert }) => insert).join("")).length).toBeLessThan(own.length + 60);
        }),
        { numRuns: 600, seed: 1 },
      );
      expect(mended).toBeGreaterThan(15);
    },
  );
});
