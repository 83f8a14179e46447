// From starting a server's process to its first diagnostic, on a small file.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../scripts/support/project.js";
import { Client } from "../support/lsp-client.js";
import { COMPARISON, printFaster, printHeading, race } from "./measure.js";
import type { Contender } from "./measure.js";

const OURS = [join(ROOT, "dist/sectional.cjs"), "lsp", "--stdio"];
const EXTENSION = [join(ROOT, "dist/launch-server.cjs"), "--stdio"];
/** As on the first start after an installation, with no cache of compiled code. */
const UNCACHED = [join(ROOT, "dist/server.cjs"), "--stdio"];
const YAML = [createRequire(import.meta.url).resolve("yaml-language-server/bin/yaml-language-server"), "--stdio"];
/** Left to itself, it would fetch a catalogue of schemas. */
const YAML_SETTINGS = { validate: true, schemaStore: { enable: false } };
const MISSPELT = "[Service]\nExecStart=/bin/true\nRestrat=always\n";
const REPEATED = "a: 1\na: 2\n";

function firstDiagnostic(server: string[], name: string, languageId: string, text: string): Contender {
  const uri = pathToFileURL(join(tmpdir(), name)).href;
  return async () => {
    const begun = performance.now();
    const client = new Client(server);
    client.connection.onRequest("workspace/configuration", ({ items }) =>
      items.map(({ section }) => (section === "yaml" ? YAML_SETTINGS : {})),
    );
    await client.initialize({ capabilities: { workspace: { configuration: true } } });
    await client.open(uri, text, languageId);
    const { diagnostics } = await client.until(
      () => client.lastPublished(uri)?.diagnostics[0] && client.lastPublished(uri),
    );
    const time = performance.now() - begun;
    await Promise.all([once(client.process, "exit"), client.notify("exit")]);
    client.stop();
    assert.equal(diagnostics.length, 1);
    return time;
  };
}

export async function start() {
  printHeading("From starting the server to its first diagnostic", ...COMPARISON);
  // Reading extra certificates can double the start of any Node process, which would hide the difference.
  delete process.env.NODE_EXTRA_CA_CERTS;
  const [nestedtext, unit, extension, uncached, yaml] = await race(
    [
      firstDiagnostic(OURS, "a.nt", "nestedtext", REPEATED),
      firstDiagnostic(OURS, "a.service", "systemd", MISSPELT),
      firstDiagnostic(EXTENSION, "a.service", "systemd", MISSPELT),
      firstDiagnostic(UNCACHED, "a.service", "systemd", MISSPELT),
      firstDiagnostic(YAML, "a.yaml", "yaml", REPEATED),
    ],
    { rounds: 10 },
  );
  printFaster("nestedtext", nestedtext, "yaml-language-server", yaml, 3);
  printFaster("a systemd unit", unit, "yaml-language-server", yaml, 3);
  printFaster("the same, as the extension starts it", extension, "yaml-language-server", yaml, 3);
  printFaster("the same, with no cache yet", uncached, "yaml-language-server", yaml);
}
