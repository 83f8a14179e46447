// The server as it is shipped, in a workspace of many files, under a 512 MB heap.
import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../scripts/support/project.js";
import { largeDocument } from "../support/large-documents.js";
import { Client } from "../support/lsp-client.js";
import { MB, printHeading, printRow, shown, summarise, timedAsync } from "./measure.js";

const TEMPLATES = 10_000;
/** Between two keys of a fast typist. */
const KEY_INTERVAL_MS = 50;
const CHECK = { command: "sectional.checkWorkspace" };

type Files = Iterable<[name: string, content: string]>;

function* numbered(count: number, file: (index: number) => [string, string]): Files {
  for (let index = 0; index < count; index++) yield file(index);
}

/** Gives the most memory that the server's process ever held, in MB. */
async function inWorkspace(files: Files, work: (client: Client, uriOf: (name: string) => string) => Promise<void>) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "sectional-")));
  const [gauge, peak] = [join(folder, "gauge.cjs"), join(folder, "peak")];
  const note = `require("fs").writeFileSync(${JSON.stringify(peak)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(gauge, `process.on("exit", () => ${note});`);
  for (const [name, content] of files) {
    mkdirSync(dirname(join(folder, "root", name)), { recursive: true });
    writeFileSync(join(folder, "root", name), content);
  }
  const client = new Client(["--max-old-space-size=512", "--require", gauge, join(ROOT, "dist/server.cjs")]);
  try {
    const uriOf = (name: string) => pathToFileURL(join(folder, "root", name)).href;
    const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
    await client.initialize({ rootUri: uriOf(""), capabilities });
    await work(client, uriOf);
    await Promise.all([once(client.process, "exit"), client.notify("exit")]);
    return Number(readFileSync(peak, "utf8")) / 1024;
  } finally {
    client.stop();
    rmSync(folder, { recursive: true });
  }
}

/** Does some work while someone types, and prints how long it and the keystrokes took. */
async function whileTyping(client: Client, title: string, work: () => Promise<unknown>) {
  const uri = "untitled:typed";
  await client.open(uri, largeDocument("mustache", 10_000), "mustache");
  await client.diagnostics(uri);
  let isDone = false;
  const total = timedAsync(work).finally(() => (isDone = true));
  const keys: number[] = [];
  do {
    keys.push(
      await timedAsync(() => client.insert(uri, { line: 0, character: 0 }, "x").then(() => client.diagnostics(uri))),
    );
    await new Promise((resolve) => setTimeout(resolve, KEY_INTERVAL_MS));
  } while (!isDone);
  printRow(title, (await total).toFixed(0), shown(summarise(keys)));
  await client.close(uri);
}

/** About 2 KB with 22 symbols. Every one uses the header, and one in a hundred uses each part. */
function template(index: number): [string, string] {
  const section = (part: number) =>
    `{{#list${index}_${part}}}\n  <li class="entry">{{name}} costs {{price}} and comes from {{{origin}}}</li>\n` +
    `  {{^last}}<hr class="between the entries of this list">{{/last}}\n{{/list${index}_${part}}}\n`;
  const body = Array.from({ length: 10 }, (_, part) => section(part)).join("");
  return [
    `pages${index % 100}/page${index}.mustache`,
    `{{> header}}\n${body}{{> pages${index % 100}/page${index % 100}}}\n`,
  ];
}

export async function workspace() {
  printHeading(`A workspace of ${TEMPLATES} templates`, "work", "ms", "a keystroke meanwhile, ms: median (p99)");
  const peak = await inWorkspace([...numbered(TEMPLATES, template), ["header.mustache", ""]], async (client, uriOf) => {
    const uri = uriOf("new.mustache");
    await client.open(uri, "{{> page9999}}{{> header}}{{> pages7/page7}}");
    const ask = (method: string, character: number) => client.ask(method, uri, { position: { line: 0, character } });
    const completion = async () => assert.equal((await ask("completion", 12)).items[0].label, "page9999");
    const symbol = async () => {
      const found = await client.request("workspace/symbol", { query: "list9999_9" });
      assert.equal(found[0].name, "list9999_9");
    };
    const renamed = { files: [{ oldUri: uriOf("header.mustache"), newUri: uriOf("top.mustache") }] };
    const rows: Record<string, () => Promise<unknown>> = {
      "nothing but typing": () => new Promise((resolve) => setTimeout(resolve, 2000)),
      "the first completion of a partial": completion,
      "a later one": completion,
      "the first search for a symbol, which builds the index": symbol,
      "a later search": symbol,
      "the references of a partial with 100 uses": async () => assert.equal((await ask("references", 35)).length, 101),
      "renaming a partial that all of them use": async () => {
        const { changes } = await client.request("workspace/willRenameFiles", renamed);
        assert.equal(Object.keys(changes).length, TEMPLATES + 1);
      },
      "Check the Workspace": async () => {
        const { files, errors } = await client.request("workspace/executeCommand", CHECK);
        assert.deepEqual([files, errors], [TEMPLATES + 1, 0]);
      },
    };
    for (const [title, work] of Object.entries(rows)) await whileTyping(client, title, work);
  });
  console.log(`\nThe server's process held at most ${peak.toFixed(0)} MB.`);
  assert.ok(peak < 300);
}

export async function workspaceLimits() {
  printHeading(
    "The index and the check at their limits",
    "workspace",
    "seconds",
    "most memory, MB",
    "the user is told",
  );
  const small = (count: number) => numbered(count, (index) => [`${index % 1000}/${index}.nt`, `key${index}: 1`]);
  const keys = Array.from({ length: 5000 }, (_, index) => `key${String(index).padStart(8, "0")}: 1\n`).join("");
  const dense = (count: number) => numbered(count, (index) => [`${index}.nt`, keys]);
  const large = (count: number, size: number): Files => {
    const text = largeDocument("mustache", size - 1024).padEnd(size);
    return numbered(count, (index) => [`${index}.mustache`, text]);
  };
  const rows: [string, () => Files, RegExp?][] = [
    ["100,000 files", () => small(100_000)],
    ["100,001 files", () => small(100_001), /more than 100000 files/],
    ["1,000,000 symbols", () => dense(200)],
    ["3,000,000 symbols", () => dense(600), /index is full/],
    ["20 files of 4 MB", () => large(20, 4 * MB)],
    ["a file of 80 MB", () => large(1, 80 * MB), /larger than 4 MB/],
    ["200,000 problems", () => numbered(200, (index) => [`${index}.mustache`, "{{}}\n".repeat(1000)]), /stopped at/],
  ];
  for (const [title, files, notice] of rows) {
    let [time, told] = [0, ""];
    const peak = await inWorkspace(files(), async (client) => {
      time = await timedAsync(async () => {
        await client.request("workspace/symbol", { query: "" });
        assert.ok((await client.request("workspace/executeCommand", CHECK)).files > 0);
      });
      told = client.shown.slice(0, -1).join(" ");
      assert.match(told, notice ?? /^$/);
    });
    printRow(title, (time / 1000).toFixed(1), peak.toFixed(0), told ? "yes" : "");
  }
}
