import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { nodeHost } from "../node/host.js";
import { causeOf } from "../workspace/files/error-text.js";
import { STARTER } from "../workspace/config/config-edits.js";
import { CONFIG_NAME } from "../workspace/config/config-files.js";
import { Workspace } from "../workspace/workspace.js";
import { EXIT, Refusal } from "./exit.js";
import type { ExitCode } from "./exit.js";
import type { Host } from "./host.js";
import { say } from "./say.js";

/** Writes the starter sectional.json into the current folder. */
export async function init(host: Host): Promise<ExitCode> {
  const path = join(host.cwd, CONFIG_NAME);
  const outer = await new Workspace({ host: nodeHost, allowModules: false, notify() {} }).configFor(path);
  try {
    writeFileSync(path, STARTER, { flag: "wx" });
  } catch (error) {
    const exists = (error as NodeJS.ErrnoException).code === "EEXIST";
    throw new Refusal(
      exists
        ? `There is a ${CONFIG_NAME} here already. It was left as it is.`
        : `Cannot write ${CONFIG_NAME}: ${causeOf(error)}.`,
    );
  }
  host.stdout.write(`Wrote ${CONFIG_NAME}. Edit it to fit your files, then run "sectional check".\n`);
  if (outer) say(host, `In this folder, it now applies instead of ${outer.path}.`);
  return EXIT.passed;
}
