// A unified diff, made from the changes themselves: comparing two large files would take many times their memory.
import { FILE_HEADERS_ONLY, formatPatch } from "diff";
import type { Change } from "../../text/text.js";
import { storageOf } from "../../workspace/files/decode.js";
import { UTF8 } from "../../workspace/files/encodings.js";
import type { Host } from "../host.js";
import { paletteFor } from "../palette.js";
import { printable } from "../printable.js";

const CONTEXT = 3;

/** With their ends. To the programs that apply a patch, only LF ends a line. */
function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** The start of the line that is `count` lines above the one that holds `offset`. */
function startAbove(text: string, offset: number, count: number): number {
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  return count === 0 || start === 0 ? start : startAbove(text, start - 1, count - 1);
}

/** The end of `count` lines from `offset`. */
function endBelow(text: string, offset: number, count: number): number {
  return count === 0 ? offset : endBelow(text, text.indexOf("\n", offset) + 1 || text.length, count - 1);
}

/** The same changes as replacements of whole lines, without the lines that come out as they were. */
function byLines(text: string, changes: readonly Change[]): Change[] {
  const blocks: Change[] = [];
  for (let index = 0; index < changes.length;) {
    let from = startAbove(text, changes[index].from, 0);
    let [done, insert] = [from, ""];
    let to: number;
    do {
      const change = changes[index++];
      insert += text.slice(done, change.from) + change.insert;
      [done, to] = [change.to, endBelow(text, change.to, 1)];
    } while (index < changes.length && changes[index].from <= to);
    const [old, now] = [linesOf(text.slice(from, to)), linesOf(insert + text.slice(done, to))];
    for (; old.length > 0 && old.at(-1) === now.at(-1); now.pop()) to -= (old.pop() as string).length;
    for (; old.length > 0 && old[0] === now[0]; now.shift()) from += (old.shift() as string).length;
    if (old.length + now.length > 0) blocks.push({ from, to, insert: now.join("") });
  }
  return blocks;
}

function hunksOf(text: string, blocks: readonly Change[]): string {
  let [patch, line, counted, growth] = ["", 1, 0, 0];
  for (let index = 0; index < blocks.length;) {
    const rows: string[] = [];
    const add = (mark: string, lines: string) => linesOf(lines).forEach((line) => rows.push(mark + line));
    let done = startAbove(text, blocks[index].from, CONTEXT);
    for (; counted < done; counted = endBelow(text, counted, 1)) line++;
    do {
      const { from, to, insert } = blocks[index++];
      add(" ", text.slice(done, from));
      add("-", text.slice(from, (done = to)));
      add("+", insert);
    } while (index < blocks.length && blocks[index].from <= endBelow(text, done, 2 * CONTEXT));
    add(" ", text.slice(done, endBelow(text, done, CONTEXT)));

    const [old, now] = ["+", "-"].map((other) => rows.filter((row) => row[0] !== other).length);
    patch += `@@ -${old ? line : line - 1},${old} +${growth + (now ? line : line - 1)},${now} @@\n`;
    for (const row of rows) patch += row.endsWith("\n") ? row : `${row}\n\\ No newline at end of file\n`;
    growth += now - old;
  }
  return patch;
}

function headerOf(name: string): string {
  const names = { oldFileName: `a/${name}`, newFileName: `b/${name}`, oldHeader: undefined, newHeader: undefined };
  const header = formatPatch({ ...names, hunks: [] }, FILE_HEADERS_ONLY);
  // Without a tab after it, `patch` ends a name at its first blank.
  return name.includes(" ") ? header.replaceAll("\n", "\t\n") : header;
}

/** Of the very bytes for `git apply` and `patch`, and of the text for a person at a terminal. */
export function writePatch(
  host: Host,
  name: string,
  bytes: Uint8Array,
  text: string,
  changes: readonly Change[],
): void {
  const { stdout } = host;
  const { encoding, mark } = storageOf(bytes);
  // Those programs cannot patch UTF-16, so it is at least made readable.
  const isExact = stdout.columns === undefined && !encoding.name.startsWith("UTF-16");
  const lead = isExact ? encoding.decode(bytes.subarray(0, mark)) : "";
  const shifted = changes.map(({ from, to, insert }) => ({ from: from + lead.length, to: to + lead.length, insert }));
  const whole = lead + text;
  const patch = headerOf(name) + hunksOf(whole, byLines(whole, shifted));
  if (stdout.columns === undefined) return stdout.write(Buffer.from((isExact ? encoding : UTF8).encode(patch)));

  const { bold, red, green, cyan } = paletteFor(host);
  const paints: Readonly<Record<string, typeof bold | undefined>> = { "-": red, "+": green, "@": cyan };
  // Where a fix takes out a carriage return, that is all there is to see.
  const showsReturns = changes.some(
    ({ from, to, insert }) => text.slice(from, to).includes("\r") && !insert.includes("\r"),
  );
  for (const [index, line] of patch
    .split(showsReturns ? "\n" : /\r?\n/)
    .slice(0, -1)
    .entries()) {
    const shown = line.split("\t").map(printable).join("\t");
    stdout.write(`${(index < 2 ? bold : paints[line[0]])?.(shown) ?? shown}\n`);
  }
}
