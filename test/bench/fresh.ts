import assert from "node:assert/strict";
import { parser as lezerYaml } from "@lezer/yaml";
import ini from "ini";
import mustache from "mustache";
import { formats, parseDocument } from "sectional";
import { parseJson } from "../../examples/library/json.js";
import { hasData, realFiles } from "../support/corpus.js";
import { largeDocument, largeJson } from "../support/large-documents.js";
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

async function compare(work: string, id: string, texts: string[], peer: keyof typeof PEERS, target?: number) {
  const ours = () => timedAfresh(() => texts.forEach((text) => parseDocument(formats[id], text).diagnostics()));
  const theirs = () => timedAfresh(() => texts.forEach((text) => PEERS[peer].parse(text)));
  const [our, their] = await race([ours, theirs], { rounds: 30 });
  printFaster(work, our, peer, their, target);
}

export async function fresh() {
  printHeading("A fresh parse, with diagnostics", ...COMPARISON);
  const targets = [
    ["nestedtext", "@lezer/yaml", 8],
    ["ini", "ini", 3],
    ["python-cfg", "ini", 3],
    ["mustache", "mustache", 8],
  ] as const;
  for (const [id, peer, target] of targets) {
    const text = largeDocument(id, MB);
    const document = parseDocument(formats[id], text);
    assert.deepEqual([document.diagnostics(), document.outline().length], [[], PEERS[peer].count(text)]);
    await compare(`${id}, 1 MB`, id, [text], peer, target);
  }

  const json = largeJson(MB);
  assert.deepEqual(parseJson(json), { ok: true, value: JSON.parse(json) });
  assert.deepEqual(parseWithChevrotain(json), JSON.parse(json));
  const [our, their] = await race(
    [parseJson, parseWithChevrotain].map((read) => () => timedAfresh(() => read(json))),
    { rounds: 50 },
  );
  printFaster("JSON to values, 1 MB", our, "Chevrotain", their, 2);

  if (!hasData) return console.log("\nSkipping real files: set SECTIONAL_TEST_DATA to the folder of public test data.");
  for (const [id, peer] of [
    ["mustache", "mustache"],
    ["python-cfg", "ini"],
    ["systemd", "ini"],
  ] as const) {
    // The mustache package does not know inheritance.
    const texts = realFiles(id).flatMap(({ text }) => (id === "mustache" && /\{\{\s*[<$]/.test(text) ? [] : text));
    for (const text of texts)
      assert.ok(
        parseDocument(formats[id], text)
          .diagnostics()
          .every(({ severity }) => severity !== "error"),
      );
    await compare(`${id}, ${texts.length} real files`, id, texts, peer);
  }
}
