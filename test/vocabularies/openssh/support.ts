// What the tests of OpenSSH's files and of desktop entries share.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import fc from "fast-check";
import { expect } from "vitest";
import { parseDocument } from "sectional";
import type { Format } from "sectional";
import { completionsAt } from "../../../server/src/features/completion.js";
import { hoverAt } from "../../../server/src/features/hover.js";
import { readData } from "../../support/data.js";
import { unmark } from "../../support/documents.js";

/** Assertions on files of one format and path. In them, «marks» show ranges and "¦" the cursor. */
export function filesAt(format: Format, path: string) {
  const parse = (text: string) => parseDocument(format, text, { path });
  const at = (marked: string) => [parse(marked.replace("¦", "")), marked.indexOf("¦")] as const;
  return {
    parse,
    completions: (marked: string) => completionsAt(...at(marked)).map(({ label }) => label),
    hover: (marked: string) => JSON.stringify(hoverAt(...at(marked))),
    expectRight: (text: string) => expect(parse(text).diagnostics()).toEqual([]),
    /** `verdict` is a code, after "error " if it is one. `mended` is what the preferred fix gives, if there is one. */
    expectMistake(marked: string, verdict: string, said: string, mended?: string) {
      const { text, spans } = unmark(marked);
      const document = parse(text);
      const found = document.diagnostics();
      const [code, severity = "warning"] = verdict.split(" ").reverse();
      expect(found).toMatchObject([{ ...spans[0], code, severity, message: expect.stringContaining(said) }]);
      const fix = document.fixes(found[0]).find(({ preferred }) => preferred);
      expect(fix && document.edit(fix.changes).text.toString()).toBe(mended);
    },
  };
}

/** The files of these formats in both parts of the public test data. */
export function corpusOf(...formats: string[]): { path: string; text: string }[] {
  return ["corpus/manifest.tsv", "corpus/more/manifest.tsv"]
    .flatMap((manifest) => readData(manifest).split("\n"))
    .map((row) => row.split("\t"))
    .filter(([, format]) => formats.includes(format))
    .map(([path]) => ({ path, text: readData("corpus", path) }));
}

/** sshd starts only by its absolute path, and is often not on a user's PATH. */
export function programNamed(name: string): string | undefined {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  const found = folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
  if (!found) console.warn(`Skipping the comparison with ${name}, which is not installed.`);
  return found;
}

export function linesFrom(program: string, args: string[], stream: "stdout" | "stderr"): string[] {
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  const output = spawnSync(program, args, { env, encoding: "utf8", maxBuffer: 2 ** 28 })[stream];
  return output.split(/\r?\n/).filter(Boolean);
}

type Slip = (line: string, at: number, pick: number) => string;

const replacing =
  (values: string[]): Slip =>
  (line, _, pick) =>
    line.replace(/(?<=^\s*[^\s=]+[\s=]+)[^\s=].*/, () => values[pick % values.length]);

const SLIPS: Slip[] = [
  (line, at) => line.slice(0, at) + line.slice(at + 1),
  (line, at) => line.slice(0, at) + line[at] + line.slice(at),
  (line, at) => line.slice(0, at) + line.slice(at + 1, at + 2) + line[at] + line.slice(at + 2),
  (line, at, pick) => line.slice(0, at) + "aeinrst"[pick % 7] + line.slice(at + 1),
  (line, at) => line.slice(0, at) + line[at].toUpperCase() + line.slice(at + 1),
  (line, at, pick) => line.slice(0, at) + " \"':,;%-/"[pick % 9] + line.slice(at),
  (line, _, pick) => line + [" x", ";", ",", " 2", "s", " &"][pick % 6],
  replacing(["", "maybe", "yes", "true", "0", "-1", "70000", "1.5", "10min", "none", "~/a b", "a:b"]),
];

export interface Damaged {
  readonly path: string;
  readonly text: string;
  /** The line that was changed, from 0. */
  readonly line: number;
}

/** Seeded copies with one slip on one line, from each file in turn. SECTIONAL_RUNS sets how many. */
export function damage(files: readonly { path: string; text: string }[], count: number): Damaged[] {
  const number = fc.noBias(fc.nat());
  const numRuns = Number(process.env.SECTIONAL_RUNS ?? count);
  // A file counts by its lines, and a key's many translations as one.
  const targets = files.flatMap(({ path, text }) => {
    const lines = text.split(/\r?\n/);
    const isTarget = (line: string) => /^\s*[^\s#]/.test(line) && !/^\w+\[(?!de\])/.test(line);
    return lines.flatMap((content, line) => (isTarget(content) ? [{ path, lines, line }] : []));
  });
  return fc
    .sample(fc.tuple(number, number, number, number), { seed: 1, numRuns })
    .map(([target, slip, place, pick]) => {
      const { path, lines, line } = targets[target % targets.length];
      const changed = SLIPS[slip % SLIPS.length](lines[line], place % lines[line].length, pick);
      return { path, line, text: lines.with(line, changed).join("\n") };
    });
}

/**
 * Asserts that 98% of the texts that a reader objects to get a mark, and that each other mark is of a named kind. No
 * text that the reader takes may get an error, unless its kind is in `errors`.
 */
export function expectAgreement(
  format: Format,
  cases: readonly (Damaged & { objections: string[] })[],
  kinds: Readonly<Record<string, RegExp>>,
  errors: readonly string[] = [],
) {
  const missed: string[] = [];
  const unnamed: string[] = [];
  const extra: Record<string, number> = {};
  for (const { path, text, line, objections } of cases) {
    const marks = parseDocument(format, text, { path }).diagnostics();
    const shown = `${basename(path)}: ${text.split("\n")[line].slice(0, 200)}`;
    if (objections.length > 0) {
      // A key that is lost shows on its group's header, or on the line that needs it.
      const isMarked = marks.some(({ range, code }) => range.start.line === line || code === "required-key");
      if (!isMarked) missed.push(`${shown} => ${objections[0].slice(0, 200)}`);
      continue;
    }
    for (const { code, message, severity } of marks) {
      const kind = Object.keys(kinds).find((kind) => kinds[kind].test(`${code}: ${message}`));
      if (kind && (severity !== "error" || errors.includes(kind))) extra[kind] = (extra[kind] ?? 0) + 1;
      else unnamed.push(`${shown} => ${severity} ${code}: ${message}`);
    }
  }
  const objected = cases.filter(({ objections }) => objections.length > 0).length;
  if (process.env.SECTIONAL_RUNS) console.log(format.id, { cases: cases.length, objected, missed, extra, unnamed });
  expect(objected).toBeGreaterThan(cases.length / 4);
  expect(missed.length, missed.join("\n")).toBeLessThanOrEqual(objected * 0.02);
  expect(unnamed).toEqual([]);
}
