// npm start: sets up a fresh clone, then opens examples/ with the extension loaded.
import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { startCodeServer } from "./support/code-server.js";
import { installAndBuild, main, ROOT, run, ScriptError, which } from "./support/project.js";

const EXAMPLES = join(ROOT, "examples");

async function serveInBrowser() {
  const password = randomBytes(12).toString("hex");
  const server = await startCodeServer({ password, extension: ROOT });
  console.log(`
VS Code is running with Sectional loaded. Stop it with Ctrl+C.

  Address:   ${server.url(EXAMPLES)}
  Password:  ${password}
`);
  await server.exited;
  throw new ScriptError("code-server ended unexpectedly.");
}

await main(async () => {
  installAndBuild();
  if (which("code")) run("code", ["--new-window", `--extensionDevelopmentPath=${ROOT}`, EXAMPLES]);
  else await serveInBrowser();
});
