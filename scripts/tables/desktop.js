// node scripts/tables/desktop.js ROOT RELEASE
// Asks the desktop-file-validate under ROOT which keys, categories and desktops are registered. It cannot tell its
// own RELEASE.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { main, ROOT, ScriptError } from "../support/project.js";
import { namesIn, runUnder, writeTable } from "./unpacked.js";

const VALIDATOR = "usr/bin/desktop-file-validate";

await main(async () => {
  if (process.argv.length !== 4) throw new ScriptError("Usage: node scripts/tables/desktop.js ROOT RELEASE");
  const [root, release] = [resolve(process.argv[2]), process.argv[3]];
  const candidates = namesIn(root, VALIDATOR).filter((name) => /^\d?[A-Z]/.test(name) && !name.startsWith("X-"));
  const folder = mkdtempSync(join(tmpdir(), "desktop-table-"));
  const file = join(folder, "probe.desktop");
  const say = (line) => {
    writeFileSync(file, `[Desktop Entry]\n${line}\n`);
    return runUnder(root, VALIDATOR, [file]);
  };
  const taken = (lineOf, refusal) => candidates.filter((name) => !refusal.test(say(lineOf(name))));
  try {
    const keys = taken((name) => `${name}=x`, /keys extending the format/);
    const isDeprecated = (name) => /key "[^"]*" in group "[^"]*" is deprecated/.test(say(`${name}=x`));
    await writeTable(join(ROOT, "server/src/vocabularies/desktop/table.ts"), "desktop.js", {
      release,
      keys: keys.filter((name) => !isDeprecated(name)).join(" "),
      deprecatedKeys: keys.filter(isDeprecated).join(" "),
      categories: taken((name) => `Categories=${name};`, /unregistered value|deprecated value/).join(" "),
      desktops: taken((name) => `OnlyShowIn=${name};`, /unregistered value/).join(" "),
    });
    console.log(`Wrote the table of desktop-file-utils ${release}.`);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
