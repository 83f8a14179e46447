import { presetDescriptions } from "../formats/described/presets/presets.js";
import { formats as builtIn } from "../registry.js";
import { listOfAlternatives, quote } from "../text/characters.js";
import { hintFor } from "../text/nearest-name.js";
import { widthOf } from "./excerpt.js";
import { EXIT, Refusal } from "./exit.js";
import type { ExitCode } from "./exit.js";
import type { Host } from "./host.js";
import { printable } from "./printable.js";
import { PlainListener } from "./say.js";
import { Session } from "./session.js";
import type { ReadingOptions } from "./session.js";

const LINE_WIDTH = 120;

/** JSON as a person would lay it out: whatever fits after `lead` stays on one line. */
function laidOut(value: unknown, indent: string, lead: number): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const inner = `${indent}  `;
  const members = Object.entries(value).map(([key, member]) => {
    const label = isList ? "" : `${JSON.stringify(key)}: `;
    return label + laidOut(member, inner, inner.length + label.length);
  });
  const [open, close] = isList ? "[]" : "{}";
  const flat = isList || members.length === 0 ? open + members.join(", ") + close : `{ ${members.join(", ")} }`;
  if (lead + flat.length < LINE_WIDTH && !flat.includes("\n")) return flat;
  return `${open}\n${members.map((member) => inner + member).join(",\n")}\n${indent}${close}`;
}

function showPreset({ stdout }: Host, id: string): ExitCode {
  const presets: Readonly<Record<string, object>> = presetDescriptions;
  const ids = Object.keys(presets);
  if (!ids.includes(id)) {
    const others = `Ask for ${listOfAlternatives(ids.map(quote))}.`;
    if (Object.hasOwn(builtIn, id)) throw new Refusal(`${quote(id)} is code, and has no description. ${others}`);
    throw new Refusal(`There is no built-in description ${quote(id)}.${hintFor(id, ids)}`);
  }
  stdout.write(`${laidOut(JSON.parse(JSON.stringify(presets[id])), "", 0)}\n`);
  return EXIT.passed;
}

/** Lists the formats of the current folder, one a line, each with the globs that lead to it. */
async function listFormats(host: Host, options: ReadingOptions): Promise<ExitCode> {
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

export async function formats(host: Host, options: ReadingOptions & { readonly show?: string }): Promise<ExitCode> {
  return options.show === undefined ? listFormats(host, options) : showPreset(host, options.show);
}
