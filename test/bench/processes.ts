// The command and the server as they are shipped, in dist/.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { formats } from "sectional";
import { ROOT } from "../../scripts/support/project.js";
import { Text } from "../../server/src/text/text.js";
import { EXTREME_FILES } from "../support/extreme-files.js";
import { largeDocument } from "../support/large-documents.js";
import { Client } from "../support/lsp-client.js";
import {
  COMPARISON,
  KB,
  MB,
  printAtMost,
  printFaster,
  printHeading,
  printRow,
  race,
  shown,
  summarise,
  timed,
  timedAsync,
} from "./measure.js";
import type { Contender } from "./measure.js";
import { KEYS_AT_A_PLACE, keystrokes } from "./typists.js";

const COMMAND = join(ROOT, "dist/sectional.cjs");
const YAML_SERVER = createRequire(import.meta.url).resolve("yaml-language-server/bin/yaml-language-server");

async function ourServer() {
  const client = new Client([COMMAND, "lsp", "--stdio"]);
  await client.initialize();
  return client;
}

/** Times a didChange up to the next publishDiagnostics. */
async function typist(client: Client, uri: string, languageId: string, text: string): Promise<Contender> {
  const published = async (send: () => unknown) => {
    const { publications } = client;
    send();
    await client.until(() => client.publications > publications);
    assert.deepEqual(client.lastPublished(uri)?.diagnostics, []);
  };
  await published(() => client.open(uri, text, languageId));
  const [lines, keys] = [Text.of(text), keystrokes(text)];
  return () => {
    const change = keys.next().value;
    const range = lines.rangeOf(change);
    return timedAsync(() => published(() => client.change(uri, { range, text: change.insert })));
  };
}

export async function protocol() {
  printHeading("From didChange to publishDiagnostics, over standard input and output", ...COMPARISON);
  for (const id of Object.keys(formats)) {
    const client = await ourServer();
    const large = await typist(client, "untitled:large", id, largeDocument(id, 10 * MB));
    const small = await typist(client, "untitled:small", id, largeDocument(id, 10 * KB));
    const timings = await race([large, small], { rounds: 25, batch: KEYS_AT_A_PLACE });
    printAtMost(`${id}, 10 MB`, timings[0], "10 KB", timings[1], 3);
    client.stop();
  }

  const text = largeDocument("nestedtext", MB);
  const [ours, theirs] = [await ourServer(), new Client([YAML_SERVER, "--stdio"])];
  // Left to itself, it would fetch a catalogue of schemas.
  theirs.connection.onRequest("workspace/configuration", ({ items }) =>
    items.map(({ section }) => (section === "yaml" ? { validate: true, schemaStore: { enable: false } } : {})),
  );
  await theirs.initialize({ capabilities: { workspace: { configuration: true } } });
  await new Promise((resolve) => setTimeout(resolve, 1000));
  const pair = [
    await typist(ours, "untitled:a", "nestedtext", text),
    await typist(theirs, "untitled:a.yaml", "yaml", text),
  ];
  const [our, their] = await race(pair, { rounds: 5 });
  printFaster("nestedtext, 1 MB", our, "yaml-language-server", their);
  for (const client of [ours, theirs]) client.stop();
}

export async function opening() {
  printHeading(
    "Answers about a small document while a very large one is opened",
    "size",
    "until its diagnostics, ms",
    "wait while it is received, ms",
    "later waits, ms: median (p99)",
    "longest",
  );
  for (const size of [10, 64]) {
    const client = await ourServer();
    await client.open("untitled:small", "a: 1", "nestedtext");
    const ask = () =>
      timedAsync(async () => assert.equal((await client.ask("documentSymbol", "untitled:small")).length, 1));
    await ask();
    await client.open("untitled:large", largeDocument("nestedtext", size * MB), "nestedtext");
    const waits: number[] = [];
    const total = await timedAsync(async () => {
      while (!client.lastPublished("untitled:large")) waits.push(await ask());
    });
    assert.deepEqual(await client.diagnostics("untitled:large"), []);
    const [first, ...later] = waits;
    printRow(`${size} MB`, total.toFixed(0), first.toFixed(0), shown(summarise(later)), Math.max(...later).toFixed(0));
    client.stop();
  }
}

export async function command() {
  printHeading("The command, on one small file", ...COMPARISON);
  // Reading extra certificates can double the start of any Node process, which would flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const run =
    (...args: string[]) =>
    () =>
      timed(() => execFileSync(process.execPath, args, { env, cwd: ROOT, stdio: "pipe" }));
  for (const file of [
    "nestedtext/backups.nt",
    "mustache/invoice.mustache",
    "python-cfg/setup.cfg",
    "described/release.runbook",
  ]) {
    const [ours, bare] = await race([run(COMMAND, "check", `examples/${file}`), run("-e", "0")], { rounds: 30 });
    printAtMost(`check ${file}`, ours, "node -e 0", bare, 2.5);
  }
}

export async function extremes() {
  printHeading("The command on extreme files, under a 512 MB heap", "file", "slowest format", "seconds", "target");
  const folder = mkdtempSync(join(tmpdir(), "sectional-"));
  const large = {
    name: "64 MB, valid",
    formats: Object.keys(formats),
    content: (id: string) => largeDocument(id, 64 * MB),
  };
  for (const { name, formats: ids, content } of [...EXTREME_FILES, large]) {
    const runs = ids.map((id) => {
      writeFileSync(join(folder, "file"), content(id));
      const args = ["--max-old-space-size=512", COMMAND, "check", "file", "--format", id];
      const time = timed(() =>
        assert.match(String(spawnSync(process.execPath, args, { cwd: folder, stdio: "ignore" }).status), /^[01]$/),
      );
      return { id, seconds: time / 1000 };
    });
    const { id, seconds } = runs.reduce((slowest, run) => (run.seconds > slowest.seconds ? run : slowest));
    printRow(name, id, seconds.toFixed(1), name === large.name ? "" : `10: ${seconds <= 10 ? "met" : "MISSED"}`);
  }
  rmSync(folder, { recursive: true });
}
