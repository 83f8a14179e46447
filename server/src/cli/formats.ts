import { widthOf } from "./excerpt.js";
import type { ExitCode } from "./exit.js";
import type { Host } from "./host.js";
import { printable } from "./printable.js";
import { PlainListener } from "./say.js";
import { Session } from "./session.js";
import type { ReadingOptions } from "./session.js";

/** Lists the formats of the current folder, one a line, each with the globs that lead to it. */
export async function listFormats(host: Host, options: ReadingOptions): Promise<ExitCode> {
  const listener = new PlainListener(host);
  const project = await new Session(host, options, listener).projectHere();
  const rows = project.ids.map((id) => ({
    id: printable(id),
    globs: printable(project.globsOf(id).join(" ")) || "(claims no file by name)",
    note: project.find(id).format ? "" : " (its module is not loaded)",
  }));
  const width = Math.max(...rows.map(({ id }) => widthOf(id))) + 2;
  for (const { id, globs, note } of rows) host.stdout.write(`${id}${" ".repeat(width - widthOf(id))}${globs}${note}\n`);
  return listener.exitCode;
}
