// The command and the server as they are shipped, in dist/.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { formats } from "sectional";
import { ROOT, which } from "../../scripts/support/project.js";
import { Text } from "../../server/src/text/text.js";
import { EXTREME_FILES } from "../support/extreme-files.js";
import { MISTAKEN_DOCUMENTS, denseDocument, largeDocument } from "../support/large-documents.js";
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
async function typist(client: Client, uri: string, languageId: string, text: string, count = 0): Promise<Contender> {
  const published = async (send: () => unknown) => {
    const { publications } = client;
    send();
    await client.until(() => client.publications > publications);
    assert.equal(client.lastPublished(uri)?.diagnostics.length, count);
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

export async function mistakes() {
  printHeading("From didChange to publishDiagnostics, in documents with mistakes", ...COMPARISON);
  for (const { name, id, text, severity, shown } of MISTAKEN_DOCUMENTS) {
    const folder = mkdtempSync(join(tmpdir(), "sectional-"));
    writeFileSync(join(folder, "sectional.json"), JSON.stringify({ severity }));
    const client = await ourServer();
    const typists = [];
    for (const count of [50_000, 1000])
      typists.push(await typist(client, pathToFileURL(join(folder, `${count}`)).href, id, text(count), shown));
    const [large, small] = await race(typists, { rounds: 15, batch: KEYS_AT_A_PLACE });
    printAtMost(`${name}, 50,000 keys`, large, "1,000", small, 3);
    client.stop();
    rmSync(folder, { recursive: true });
  }
}

/** Times the first parse in a new process, and the median of those after it. */
const FIRST_PARSE = `
  const { formats, parseDocument } = require(${JSON.stringify(join(ROOT, "dist/node/index.cjs"))});
  const text = require("node:fs").readFileSync(0, "utf8");
  console.log(JSON.stringify(Array.from({ length: 8 }, () => {
    const start = performance.now();
    require("node:assert").deepEqual(parseDocument(formats[process.argv[1]], text).diagnostics(), []);
    return performance.now() - start;
  })));`;

export async function first() {
  printHeading("The first parse of 1 MB, dense, in a process", "format", "first, ms: median (p99)", "eighth");
  for (const id of ["nestedtext", "ini", "mustache"]) {
    const input = denseDocument(id, MB);
    const runs = Array.from({ length: 9 }, () =>
      JSON.parse(execFileSync(process.execPath, ["-e", FIRST_PARSE, id], { input, encoding: "utf8" })),
    );
    printRow(id, ...[0, 7].map((turn) => shown(summarise(runs.map((times) => times[turn])))));
  }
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
    "systemd/backup.service",
    "described/release.runbook",
  ]) {
    const [ours, bare] = await race([run(COMMAND, "check", `examples/${file}`), run("-e", "0")], { rounds: 30 });
    printAtMost(`check ${file}`, ours, "node -e 0", bare, 1.7);
  }

  // The machine's own units, which systemd-analyze can verify, under as many names as it takes.
  const source = "/lib/systemd/system";
  if (!existsSync(source) || !which("systemd-analyze"))
    return console.log("\nSkipping 1,000 units: systemd is not installed.");
  const units = readdirSync(source, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && /^[\w-]+\.service$/.test(entry.name),
  );
  const folder = mkdtempSync(join(tmpdir(), "sectional-"));
  const paths = Array.from({ length: 1000 }, (_, n) => join(folder, `${n}-${units[n % units.length].name}`));
  paths.forEach((path, n) => copyFileSync(join(source, units[n % units.length].name), path));
  const verify = ["verify", "--man=no", "--generators=no", "--recursive-errors=no", ...paths];
  assert.match(
    spawnSync(process.execPath, [COMMAND, "check", folder], { encoding: "utf8" }).stdout,
    /Checked 1,?000 files/,
  );
  const [ours, theirs] = await race(
    [run(COMMAND, "check", folder), () => timed(() => spawnSync("systemd-analyze", verify, { stdio: "ignore" }))],
    { rounds: 5 },
  );
  printFaster(`check 1,000 units (${units.length} different)`, ours, "systemd-analyze verify", theirs);
  rmSync(folder, { recursive: true });
}

/** Seconds that the command takes to answer under a 512 MB heap. */
function secondsToCheck(id: string, content: string | Uint8Array, expected = /^Checked 1 file/m) {
  const folder = mkdtempSync(join(tmpdir(), "sectional-"));
  writeFileSync(join(folder, "file"), content);
  const args = ["--max-old-space-size=512", COMMAND, "check", "file", "--format", id];
  const time = timed(() => {
    const { status, stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
    assert.match(String(status), /^[01]$/);
    assert.match(stdout, expected);
  });
  rmSync(folder, { recursive: true });
  return time / 1000;
}

export async function extremes() {
  printHeading("The command on extreme files, under a 512 MB heap", "file", "slowest format", "seconds", "target");
  const large = {
    name: "64 MB, valid",
    formats: Object.keys(formats),
    content: (id: string) => largeDocument(id, 64 * MB),
  };
  for (const { name, formats: ids, content } of [...EXTREME_FILES, large]) {
    const runs = ids.map((id) => ({ id, seconds: secondsToCheck(id, content(id)) }));
    const { id, seconds } = runs.reduce((slowest, run) => (run.seconds > slowest.seconds ? run : slowest));
    printRow(name, id, seconds.toFixed(1), name === large.name ? "" : `10: ${seconds <= 10 ? "met" : "MISSED"}`);
  }
}

export async function floods() {
  printHeading("The command on 64 MB of one short mistake, under a 512 MB heap", "format", "line", "seconds");
  for (const [id, head, line] of [
    ["nestedtext", "", "a"],
    ["mustache", "", "{{/a}}"],
    ["python-cfg", "[a]\n", "a="],
    ["gitconfig", "", "_"],
    ["systemd", "[Unit]\n", "a="],
    ["ssh-config", "", "a"],
  ]) {
    const text = head + `${line}\n`.repeat((64 * MB) / (line.length + 1));
    printRow(id, line, secondsToCheck(id, text, /over 100/).toFixed(0));
  }
}
