// VS Code calls `run` in its extension host, which is Node or a web worker. Mocha's browser build serves both.
import "mocha/mocha.js";
import { commands, workspace } from "vscode";
import { uriOf } from "./editor.js";
import { PLAN } from "./plan.js";

export async function runSuites(load: () => void): Promise<void> {
  mocha.setup({ ui: "bdd", reporter: "spec", timeout: 60_000, slow: 10_000, rootHooks: { afterEach: closeEditors } });
  if (PLAN.grep) mocha.fgrep(PLAN.grep);
  load();
  const { passes, failures, pending } = await new Promise<Record<string, number>>((resolve) => {
    // The browser build's own `run` wants a page.
    const runner = Mocha.prototype.run.call(mocha, () => resolve(runner.stats));
  });
  const counts = JSON.stringify({ passed: passes, failed: failures, skipped: pending });
  await workspace.fs.writeFile(uriOf("../result.json"), new TextEncoder().encode(counts));
}

// Reverted first, since closing a changed document would ask whether to save it.
async function closeEditors(): Promise<void> {
  await commands.executeCommand("workbench.action.revertAndCloseActiveEditor");
  await commands.executeCommand("workbench.action.files.saveFiles");
  await commands.executeCommand("workbench.action.closeAllEditors");
}
