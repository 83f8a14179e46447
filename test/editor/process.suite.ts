// What holds only where the server is a process of Node's.
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { commands } from "vscode";
import { open, replace, write } from "./support/editor.js";
import { expectErrors, expectOutline, serverCaughtUp } from "./support/expect.js";
import { serverProcesses } from "./support/processes.js";

const LOG_KILOBYTES = 15_000;

describe("The server's process", () => {
  it("is started again when it dies", async function () {
    if (process.platform === "win32") this.skip();
    const document = await open("restart-suite/b.ini", ["[a]", "[b]"]);
    await expectOutline(document, ["a", "b"]);
    const servers = serverProcesses();
    assert.equal(servers.length, 1);
    process.kill(servers[0].pid, "SIGKILL");
    await replace(document, "[b]", "[c");
    await expectErrors(document, ["[c"]);
    await expectOutline(document, ["a", "c"]);
  });

  it("does not get the text of a log", async function () {
    if (process.platform === "win32") this.skip();
    // A new process has no garbage whose room the text could take.
    await commands.executeCommand("sectional.restartServer");
    await serverCaughtUp();
    const [before] = serverProcesses();
    const log = await open("process-suite/big.log", Array(LOG_KILOBYTES).fill("x".repeat(1023)));
    assert.ok(log.lineCount > LOG_KILOBYTES);
    await serverCaughtUp();
    const growth = serverProcesses()[0].kilobytes - before.kilobytes;
    assert.ok(growth < LOG_KILOBYTES, `it grew by ${growth} KB`);
  });

  it("loads a format from a module that imports the library", async () => {
    await write("module-suite/digits.mjs", [
      'import { defineFormat, oneOf, skipMany } from "sectional";',
      'export default defineFormat({ id: "digits", grammar: skipMany(oneOf("0123456789\\n")) });',
    ]);
    const formats = { digits: { files: ["*.digits"], module: "./digits.mjs" } };
    await write("module-suite/sectional.json", [JSON.stringify({ version: 1, formats })]);
    await expectErrors(await open("module-suite/a.digits", ["123", "4x"]), ["x"]);
  });
});
