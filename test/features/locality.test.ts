// These count work, and never time.
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { formats, parseDocument } from "sectional";
import type { Change } from "sectional";
import { Document } from "../../server/src/features/document.js";
import { Text } from "../../server/src/text/text.js";
import { Window } from "../../server/src/text/window.js";
import { SyntaxNode } from "../../server/src/tree/node.js";
import { Auditor } from "../../server/src/checks/audit.js";
import { expectSameSnapshot } from "../support/incremental.js";
import { MISTAKEN_DOCUMENTS, largeDocument, repeatedTo, valueOffset } from "../support/large-documents.js";

const TEN_MEGABYTES = 10 * 2 ** 20;
const MAX_REPARSED = 4096;
const inserting = (at: number, insert: string): Change[] => [{ from: at, to: at, insert }];

/** Types key by key, and gives the last version with the most that any key reparsed. */
function type(document: Document, at: number, keys: string) {
  let most = 0;
  for (const key of keys) {
    document = document.edit(inserting(at++, key));
    most = Math.max(most, document.reparsed);
  }
  return { document, most };
}

describe.each(Object.keys(formats))("in 10 MB of %s", (id) => {
  it("a keystroke reparses its neighbourhood, and reads no long string", () => {
    const text = largeDocument(id, TEN_MEGABYTES);
    let document = parseDocument(formats[id], text);
    expect(document.diagnostics()).toEqual([]);
    const slice = vi.spyOn(Text.prototype, "slice");
    onTestFinished(() => slice.mockRestore());
    for (const share of [1, 0.5, 0]) {
      document = document.edit(inserting(valueOffset(text, share), "x"));
      expect(document.reparsed).toBeLessThanOrEqual(MAX_REPARSED);
      expect(document.diagnostics()).toEqual([]);
    }
    expect(Math.max(0, ...slice.mock.results.map(({ value }) => value.length))).toBeLessThan(MAX_REPARSED);
  });
});

describe("the edits that hurt", () => {
  it("typing and deleting a Mustache opening tag at the top of 10 MB", () => {
    const start = parseDocument(formats.mustache, `\n${largeDocument("mustache", TEN_MEGABYTES)}`);
    const { document, most } = type(start, 0, "{{#open}}");
    expect(most).toBeLessThanOrEqual(MAX_REPARSED);
    expect(document.diagnostics()).toMatchObject([{ code: "unclosed-section", from: 0 }]);
    expect(document.edit([{ from: 0, to: 9, insert: "" }]).reparsed).toBeLessThanOrEqual(MAX_REPARSED);
  });

  it("typing a key at the top of 10 MB of NestedText", () => {
    const start = parseDocument(formats.nestedtext, `\n${largeDocument("nestedtext", TEN_MEGABYTES)}`);
    expect(type(start, 0, "key:\n  - a").most).toBeLessThanOrEqual(MAX_REPARSED);
  });

  it.each([
    ["nestedtext", "one line", `key: ${"word ".repeat(2_000_000)}`],
    ["mustache", "one line of text", `{{a}}${"word ".repeat(2_000_000)}{{b}}`],
    ["mustache", "one line of tags", "{{#a}}word {{b}}{{/a}}".repeat(400_000)],
    ["ini", "one line", `[a]\nkey=${"word ".repeat(2_000_000)}`],
    ["nestedtext", "one value of 100,000 lines", `key:\n${"  > word word\n".repeat(100_000)}`],
    ["python-cfg", "one value of 100,000 lines", `[a]\nkey=\n${"  word word\n".repeat(100_000)}`],
  ])("typing in %s that is %s", (id, _shape, text) => {
    const at = text.indexOf("word", text.length / 2) + 1;
    expect(type(parseDocument(formats[id], text), at, "abc").most).toBeLessThanOrEqual(MAX_REPARSED);
  });

  it("typing among 1,000 errors", () => {
    const text = repeatedTo(1_000_000, (n) => `key${n}: typed here\n${n % 40 ? "" : "oops\n"}`);
    const { document, most } = type(parseDocument(formats.nestedtext, text), valueOffset(text, 0.5), "abc");
    expect(most).toBeLessThanOrEqual(MAX_REPARSED);
    expect(document.diagnostics().length).toBeGreaterThan(1000);
  });

  it("a paste costs its own length", () => {
    const text = largeDocument("mustache", 2_000_000);
    const pasted = largeDocument("mustache", 100_000);
    const document = parseDocument(formats.mustache, text).edit(inserting(valueOffset(text, 0.5), pasted));
    expect(document.reparsed).toBeLessThanOrEqual(pasted.length + MAX_REPARSED);
  });

  it("a change of delimiters reaches only as far as they hold", () => {
    const text = `{{=<% %>=}}<%a%><%={{ }}=%>\n${largeDocument("mustache", 2_000_000)}`;
    const document = parseDocument(formats.mustache, text).edit([{ from: 0, to: 27, insert: "{{=[ ]=}}[a][={{ }}=]" }]);
    expect(document.reparsed).toBeLessThanOrEqual(MAX_REPARSED);
  });
});

it.each(MISTAKEN_DOCUMENTS)(
  "with $name, fifty times the keys cost a keystroke no more work",
  ({ id, text, severity, shown }) => {
    const workAmong = (count: number) => {
      const start = parseDocument(formats[id], text(count));
      expect(start.diagnostics({ severity })).toHaveLength(shown);
      const change = inserting(valueOffset(String(start.text), 0.5), "x");
      const spies = [
        vi.spyOn(Window.prototype, "slice"),
        vi.spyOn(Text.prototype, "line"),
        vi.spyOn(SyntaxNode.prototype, "role", "get"),
      ];
      expect(start.edit(change).diagnostics({ severity })).toHaveLength(shown);
      const work = spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
      vi.restoreAllMocks();
      return work;
    };
    expect(workAmong(50_000)).toBeLessThan(3 * workAmong(1000));
  },
);

describe("among 200,000 sibling keys", () => {
  it("a keystroke finds a new duplicate without reading them again", () => {
    const text = Array.from({ length: 200_000 }, (_, n) => `key${n}: value\n`).join("");
    const start = parseDocument(formats.nestedtext, text);
    expect(start.diagnostics()).toEqual([]);
    const document = start.edit(inserting(text.indexOf("key19999:") + 8, "9"));
    const auditor = new Auditor(document.tree.source);
    auditor.audit(document.tree.leaf, 0);
    expect(auditor.work).toBeLessThan(15_000);
    expect(document.diagnostics()).toMatchObject([{ code: "duplicate-key", range: { start: { line: 199_999 } } }]);
  });
});

it("a capped outline and folds cost what they return", () => {
  const visitsFor = (size: number) => {
    const document = parseDocument(formats.nestedtext, largeDocument("nestedtext", size));
    const role = vi.spyOn(SyntaxNode.prototype, "role", "get");
    expect([document.outline({ limit: 100 }).length, document.folds({ limit: 100 }).length]).toEqual([100, 100]);
    const visits = role.mock.calls.length;
    role.mockRestore();
    return visits;
  };
  expect(visitsFor(2_000_000)).toBe(visitsFor(100_000));
});

it.each(Object.keys(formats))("a %s parse that pauses gives what one that does not gives", (id) => {
  const text = `${largeDocument(id, 30_000)}{{#a}}\n  [oops\n${largeDocument(id, 30_000)}`;
  const job = Document.parseGradually(formats[id], Text.of(text), undefined, 4000);
  let [step, pauses] = [job.next(), 0];
  for (; !step.done; step = job.next()) pauses++;
  expect(pauses).toBeGreaterThan(10);
  expectSameSnapshot(step.value, parseDocument(formats[id], text));
});
