import assert from "node:assert/strict";
import { formats, parseDocument } from "sectional";
import type { Change, Document } from "sectional";
import { largeDocument, repeatedTo, valueOffset } from "../support/large-documents.js";
import { MB, printHeading, printRow, race, shown, timed } from "./measure.js";

/** An edit and its undoing, step by step. */
type Script = (text: string) => Change[][];

const typingAt =
  (keys: string, place: (text: string) => number): Script =>
  (text) => {
    const at = place(text);
    const typed = [...keys].map((insert, index) => [{ from: at + index, to: at + index, insert }]);
    return [...typed, ...typed.map(([{ from }]) => [{ from, to: from + 1, insert: "" }]).reverse()];
  };

const replacing =
  (place: (text: string) => number, length: number, insert: string): Script =>
  (text) => {
    const from = place(text);
    return [
      [{ from, to: from + length, insert }],
      [{ from, to: from + insert.length, insert: text.slice(from, from + length) }],
    ];
  };

/** Indents so many lines in the middle, one change for each as an editor sends them. */
const indenting =
  (count: number): Script =>
  (text) => {
    const starts = [text.indexOf("\namber-", text.length / 2) + 1];
    while (starts.length < count) starts.unshift(text.indexOf("\n", starts[0]) + 1);
    const indent = starts.map((from) => ({ from, to: from, insert: "  " }));
    return [indent, starts.map((from) => ({ from, to: from + 2, insert: "" })).reverse()];
  };

const top = () => 0;
const middle = (text: string) => valueOffset(text, 0.5);
const large = (id: string) => () => `\n${largeDocument(id, 10 * MB)}`;

const CASES: [work: string, id: string, text: () => string, script: Script][] = [
  ["type and delete an opening tag at the top of 10 MB", "mustache", large("mustache"), typingAt("{{#open}}", top)],
  ["type and delete a header at the top of 10 MB", "python-cfg", large("python-cfg"), typingAt("[open]", top)],
  ["type and delete a key at the top of 10 MB", "nestedtext", large("nestedtext"), typingAt("open:", top)],
  ["type and delete a headline at the top of 10 MB", "headlines", large("headlines"), typingAt("Open:", top)],
  ["indent and outdent 100 lines in 10 MB", "nestedtext", large("nestedtext"), indenting(100)],
  [
    "change delimiters that hold for one line of 10 MB",
    "mustache",
    () => `{{=< >=}}<a><={{ }}=>${large("mustache")()}`,
    replacing(top, 21, "{{=[ ]=}}[a][={{ }}=]"),
  ],
  [
    "set and unset delimiters that hold for all of 10 MB",
    "mustache",
    large("mustache"),
    replacing(top, 0, "{{=<% %>=}}"),
  ],
  [
    "type among 1,000 errors in 1 MB",
    "nestedtext",
    () => repeatedTo(MB, (n) => `key${n}: typed here\n${n % 50 ? "" : "oops\n"}`),
    typingAt("abc", middle),
  ],
  ["type in one line of 10 MB", "nestedtext", () => `key: ${"typed here ".repeat(MB)}`, typingAt("abc", middle)],
  [
    "type in one line of 10 MB of tags",
    "mustache",
    () => largeDocument("mustache", 10 * MB).replaceAll("\n", " "),
    typingAt("abc", middle),
  ],
  [
    "type in one value of 100,000 lines",
    "nestedtext",
    () => `key:\n${"  > typed here\n".repeat(100_000)}`,
    typingAt("abc", middle),
  ],
  [
    "type in one value of 100,000 lines",
    "python-cfg",
    () => `[a]\nkey =\n${"  typed here\n".repeat(100_000)}`,
    typingAt("abc", middle),
  ],
  [
    "rename one of 200,000 sibling keys",
    "nestedtext",
    () => Array.from({ length: 200_000 }, (_, n) => `key${n}: x\n`).join(""),
    typingAt("99", (text) => text.indexOf("key1999:") + 7),
  ],
  ["type in one line of 10 MB", "headlines", () => "typed here ".repeat(MB), typingAt("a", middle)],
  ["paste and cut 1 MB in 10 MB", "mustache", large("mustache"), replacing(middle, 0, largeDocument("mustache", MB))],
];

const summaryOf = (document: Document) => [document.diagnostics({ limit: 1000 }), document.outline({ limit: 100 })];

export async function hurts() {
  printHeading(
    "The edits that hurt: edit, reparse and diagnostics",
    "work",
    "format",
    "ms: median (p99)",
    "most characters reparsed",
  );
  for (const [work, id, makeText, script] of CASES) {
    const text = makeText();
    const steps = script(text);
    let document = parseDocument(formats[id], text);
    const halfway = steps.slice(0, steps.length / 2).reduce((version, changes) => version.edit(changes), document);
    assert.deepEqual(summaryOf(halfway), summaryOf(parseDocument(formats[id], halfway.text.toString())));
    document.diagnostics();

    let [step, most] = [0, 0];
    const edit = () => {
      const time = timed(() => (document = document.edit(steps[step++ % steps.length])).diagnostics({ limit: 1000 }));
      most = Math.max(most, document.reparsed);
      return time;
    };
    const [timing] = await race([edit], {
      rounds: timed(() => document.edit(steps[0])) > 20 ? 10 : 50,
      batch: steps.length,
    });
    assert.equal(document.text.toString(), text);
    printRow(work, id, shown(timing), most.toLocaleString("en"));
  }
}
