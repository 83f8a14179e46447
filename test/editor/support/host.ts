// VS Code calls `run` in its extension host.
import { writeFileSync } from "node:fs";
import { Mocha } from "mocha";
import { commands } from "vscode";

interface Plan {
  files: string[];
  grep?: string;
  result: string;
}

export async function run(): Promise<void> {
  const plan: Plan = JSON.parse(process.env.SECTIONAL_EDITOR_PLAN!);
  const mocha = new Mocha({
    timeout: 60_000,
    slow: 10_000,
    fgrep: plan.grep,
    rootHooks: { afterEach: closeEditors },
  });
  for (const file of plan.files) mocha.addFile(file);
  await new Promise<void>((resolve) => {
    const runner = mocha.run(() => {
      const { passes, failures, pending } = runner.stats;
      writeFileSync(plan.result, JSON.stringify({ passed: passes, failed: failures, skipped: pending }));
      resolve();
    });
  });
}

// Reverted first, since closing a changed document would ask whether to save it.
async function closeEditors(): Promise<void> {
  await commands.executeCommand("workbench.action.revertAndCloseActiveEditor");
  await commands.executeCommand("workbench.action.files.saveFiles");
  await commands.executeCommand("workbench.action.closeAllEditors");
}
