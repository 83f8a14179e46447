import assert from "node:assert/strict";
import { parser as lezerYaml } from "@lezer/yaml";
import ini from "ini";
import mustache from "mustache";
import { formats, parseDocument } from "sectional";
import type { Diagnostic } from "sectional";
import { parseJson } from "../../examples/library/json.js";
import { hasData, realFiles } from "../support/corpus.js";
import { denseDocument, largeDocument, largeJson } from "../support/large-documents.js";
import { parseWithChevrotain } from "./chevrotain-json.js";
import { COMPARISON, MB, printFaster, printHeading, race, timed } from "./measure.js";
import { parseWithLezer } from "./typists.js";

/** Each peer's parse, and how many items it finds at the top level. */
const PEERS = {
  "@lezer/yaml": {
    parse: (text: string) => lezerYaml.parse(text),
    count: (text: string) => parseWithLezer(text).topNode.firstChild!.firstChild!.getChildren("Pair").length,
  },
  // It reads a dot in a section's name as nesting, so the generated names have none.
  ini: { parse: ini.parse, count: (text: string) => Object.keys(ini.parse(text)).length },
  mustache: {
    parse: (text: string) => (mustache.clearCache(), mustache.parse(text)),
    count: (text: string) => mustache.parse(text).filter(([kind]) => "#^>".includes(kind)).length,
  },
};

/** Neither side should pay for collecting the other's garbage. */
function timedAfresh(work: () => unknown) {
  gc!();
  return timed(work);
}

interface File {
  readonly text: string;
  readonly path?: string;
}

const errorsOf = (diagnostics: Diagnostic[]) => diagnostics.filter(({ severity }) => severity === "error");

function countLines(bytes: Uint8Array) {
  let lines = 0;
  for (let index = 0; index < bytes.length; index++) if (bytes[index] === 10) lines++;
  return lines;
}

/** The least that any parser must do. It gets bytes, so that the way a string is stored does not slow it. */
function plainLoop(texts: string[]) {
  const all = texts.map((text) => Buffer.from(text));
  return () => timedAfresh(() => all.map(countLines));
}

async function compare(work: string, id: string, files: File[], peer: keyof typeof PEERS, target?: number) {
  const readers = [
    ({ text, path }: File) => parseDocument(formats[id], text, { path }).diagnostics(),
    ({ text }: File) => PEERS[peer].parse(text),
  ];
  // Small files need more rounds before the code is warm.
  const rounds = files.length > 1 ? 150 : 40;
  const [our, their, limit] = await race(
    [...readers.map((read) => () => timedAfresh(() => files.forEach(read))), plainLoop(files.map(({ text }) => text))],
    { rounds },
  );
  printFaster(work, our, peer, their, target, limit);
}

export async function fresh() {
  printHeading("A fresh parse, with diagnostics", ...COMPARISON, "a plain loop, ms");
  const targets = [
    ["nestedtext", "@lezer/yaml", 10],
    ["ini", "ini", 4],
    ["python-cfg", "ini", undefined],
    ["mustache", "mustache", 8],
  ] as const;
  for (const [id, peer, target] of targets) {
    for (const [kind, text] of Object.entries({ dense: denseDocument(id, MB), sparse: largeDocument(id, MB) })) {
      const document = parseDocument(formats[id], text);
      assert.deepEqual([document.diagnostics(), document.outline().length], [[], PEERS[peer].count(text)]);
      await compare(`${id}, 1 MB, ${kind}`, id, [{ text }], peer, target);
    }
  }

  const json = largeJson(MB);
  assert.deepEqual(parseJson(json), { ok: true, value: JSON.parse(json) });
  assert.deepEqual(parseWithChevrotain(json), JSON.parse(json));
  const readers = [parseJson, parseWithChevrotain].map((read) => () => timedAfresh(() => read(json)));
  const [our, their, limit] = await race([...readers, plainLoop([json])], { rounds: 60 });
  printFaster("JSON to values, 1 MB", our, "Chevrotain", their, 5, limit);

  if (!hasData) return console.log("\nSkipping real files: set SECTIONAL_TEST_DATA to the folder of public test data.");
  for (const [id, peer, target] of [
    ["mustache", "mustache", 8],
    ["ini", "ini", 2],
    ["python-cfg", "ini", 2],
    ["systemd", "ini", 2],
  ] as const) {
    // The mustache package does not know inheritance.
    const files = realFiles(id).filter(({ text }) => id !== "mustache" || !/\{\{\s*[<$]/.test(text));
    for (const { text, path } of files)
      assert.deepEqual(errorsOf(parseDocument(formats[id], text, { path }).diagnostics()), []);
    await compare(`${id}, ${files.length} real files`, id, files, peer, target);
  }
}
