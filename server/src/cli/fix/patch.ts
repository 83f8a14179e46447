import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { decode, storageOf } from "../../workspace/files/decode.js";
import type { Host } from "../host.js";
import { paletteFor } from "../palette.js";
import { printable } from "../printable.js";

function patchOf(name: string, before: string, after: string): string {
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, options);
  // Without a tab after it, `patch` ends a name at its first blank.
  return name.includes(" ") ? patch.replace(/^(.*)\n(.*)\n/, "$1\t\n$2\t\n") : patch;
}

/** A unified diff: of the very bytes for `git apply` and `patch`, and of the text for a person at a terminal. */
export function writePatch(host: Host, name: string, before: Uint8Array, after: Uint8Array): void {
  const { stdout } = host;
  const isTerminal = stdout.columns !== undefined;
  // Those programs cannot patch UTF-16, so it is at least made readable.
  if (!isTerminal && !storageOf(before).encoding.name.startsWith("UTF-16")) {
    const [old, now] = [before, after].map((bytes) => Buffer.from(bytes).toString("latin1"));
    return stdout.write(Buffer.from(patchOf(name, old, now), "latin1"));
  }
  const patch = patchOf(name, decode(before).text ?? "", decode(after).text ?? "");
  if (!isTerminal) return stdout.write(patch);
  const { bold, red, green, cyan } = paletteFor(host);
  const paints: Readonly<Record<string, typeof bold | undefined>> = { "-": red, "+": green, "@": cyan };
  // Where a fix changes line ends, a carriage return is all that there is to see.
  const lineEnd = before.includes(13) === after.includes(13) ? /\r?\n/ : "\n";
  for (const [index, line] of patch.split(lineEnd).slice(0, -1).entries()) {
    const shown = line.split("\t").map(printable).join("\t");
    stdout.write(`${(index < 2 ? bold : paints[line[0]])?.(shown) ?? shown}\n`);
  }
}
