// We and networkd's own parser, on systemd's sample files, whole and with one line damaged.
// SECTIONAL_SYSTEMD_ROOT names a folder of unpacked packages, to ask another release than the installed one.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { basename, extname, join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { canJudge, complaintsOf } from "../../scripts/tables/networkd/judge.js";
import { formats, parseDocument } from "../../server/src/index.js";

const ROOT = process.env.SECTIONAL_SYSTEMD_ROOT ?? "/";
/** Only newer releases come with the last. */
const FOLDERS = [
  join(import.meta.dirname, "fixtures/networkd"),
  join(ROOT, "usr/lib/systemd/network"),
  join(ROOT, "usr/lib/systemd/tests/testdata/test-network/conf"),
];
const COUNT = Number(process.env.SECTIONAL_DAMAGES ?? 600);

const isThere = existsSync(FOLDERS[1]) && canJudge(ROOT);
if (!isThere) console.warn('Skipping the tests against networkd: they need the package systemd-tests, and "unshare".');

const DAMAGES: ((key: string, value: string, at: number) => string)[] = [
  (key, value, at) => `${key.slice(0, at % key.length)}${key.slice((at % key.length) + 1)}=${value}`,
  (key, value, at) => `${key}=${value.slice(0, at % value.length)}${value.slice((at % value.length) + 1)}`,
  (key) => `${key}=sometimes`,
  (key, value) => `${key}=${value.replace(/\d+/, "$&999")}`,
];

type Complaint = { line: number; message: string };

function ourLines(name: string, text: string): Complaint[] {
  const diagnostics = parseDocument(formats.systemd, text, { path: `/etc/systemd/network/${name}` }).diagnostics();
  return diagnostics.map(({ range, message }) => ({ line: range.start.line + 1, message }));
}

describe.skipIf(!isThere)("networkd", () => {
  const paths = FOLDERS.filter(existsSync).flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));
  const hasUdev = existsSync(join(ROOT, "usr/bin/udevadm"));
  const judged = paths.filter((path) => /\.(network|netdev)$/.test(path) || (hasUdev && path.endsWith(".link")));
  const samples = new Map(judged.map((path) => [basename(path), readFileSync(path, "utf8")]));
  const whole: Map<string, Complaint[]> = isThere ? complaintsOf(ROOT, samples) : new Map();

  test("objects to every line of its samples that we mark", () => {
    const extra = [...samples].flatMap(([name, text]) =>
      ourLines(name, text)
        .filter(({ line }) => !whole.get(name)!.some((complaint) => complaint.line === line || complaint.line === 0))
        .map(({ line, message }) => `${name}:${line}: ${text.split("\n")[line - 1]}: ${message}`),
    );
    expect(extra).toEqual([]);
  });

  test("objects to few damaged lines that we let pass", () => {
    const lines = [...samples].flatMap(([name, text]) => {
      const isClean = whole.get(name)!.length === 0 && ourLines(name, text).length === 0;
      return text.split("\n").flatMap((line, index) => (isClean && /^\w+=[^\\]+$/.test(line) ? [{ name, index }] : []));
    });
    const picks = fc.sample(fc.noBias(fc.tuple(fc.constantFrom(...lines), fc.constantFrom(...DAMAGES), fc.nat(99))), {
      seed: 1,
      numRuns: COUNT,
    });
    const cases = picks.map(([{ name, index }, damage, at], number) => {
      const text = samples.get(name)!.split("\n");
      const [, key, value] = /^(\w+)=(.*)/.exec(text[index])!;
      const damaged = damage(key, value, at);
      return {
        name: `d${number}${extname(name)}`,
        line: index + 1,
        damaged,
        text: text.with(index, damaged).join("\n"),
      };
    });
    const complaints: Map<string, Complaint[]> = complaintsOf(
      ROOT,
      new Map(cases.map(({ name, text }) => [name, text])),
    );
    const verdicts = cases.map(({ name, line, damaged, text }) => ({
      damaged,
      theirs: complaints.get(name)!.find((complaint) => complaint.line === line)?.message,
      isAccepted: complaints.get(name)!.length === 0,
      ours: ourLines(name, text).find((complaint) => complaint.line === line)?.message,
    }));
    const refused = verdicts.filter(({ theirs }) => theirs);
    const missed = refused.filter(({ ours }) => !ours);
    const extra = verdicts.filter(({ ours, isAccepted }) => ours && isAccepted);
    expect(extra.map(({ damaged, ours }) => `${damaged}: ${ours}`)).toEqual([]);
    expect(refused.length).toBeGreaterThan(COUNT / 3);
    expect(missed.length / refused.length, missed.map(({ damaged }) => damaged).join("\n")).toBeLessThan(0.02);
  }, 60_000);
});
