// Damages one line of a real unit, and compares what Sectional and systemd say of that line.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { describeWithData } from "../../support/data.js";
import { corpusPaths, describeWithSystemd, diagnose, installedPaths, release, seeded, verify } from "./support.js";

const WRONG_WORDS = "never enabled always simple nothing 10x maybe full on-fail ./run none /tmp daily".split(" ");
const WRONG_NUMBERS = "-1 0 99999 1.5 4294967296 08 1e3 100 5MB".split(" ");

function damaged(line: string, { below, pick }: ReturnType<typeof seeded>): string {
  const equals = line.indexOf("=");
  const without = (at: number) => line.slice(0, at) + line.slice(at + 1);
  const replacing = (pattern: RegExp, insert: string) => {
    const found = pick([...line.matchAll(pattern)].filter(({ index }) => index > equals));
    return found
      ? line.slice(0, found.index) + insert + line.slice(found.index + found[0].length)
      : line.slice(0, equals + 1) + insert;
  };
  return pick([
    () => without(below(equals)),
    () => without(equals + 1 + below(line.length - equals - 1)),
    () => without(equals + 1 + below(line.length - equals - 1)),
    () => replacing(/[^\s=]+/g, pick(WRONG_WORDS)),
    () => replacing(/\d+/g, pick(WRONG_NUMBERS)),
  ])();
}

/** The real mistakes that "systemd-analyze verify" lets pass, by the line and what we say of it. */
const UNSEEN_BY_VERIFY: Readonly<Record<string, RegExp>> = {
  "a bad name in [Install], which only systemctl enable reads": /systemctl enable" fails/,
  "a misspelt standard target": /has no effect unless you make one/,
  "a capability or secure bit that is dropped in silence": /^(?:CapabilityBoundingSet|AmbientCapabilities|SecureBits)=/,
  "a condition's value, which is read only at the start": /cannot make the test that was meant/,
  "a mount whose path no longer matches its file's name": /must be in a file named/,
  "shell syntax that no shell reads": /shell reads this command/,
};

function compare(paths: string[], count: number) {
  const random = seeded(252);
  const units = paths
    .map((path) => ({
      path,
      type: /\.(service|socket|timer|path|mount|swap|slice|target)(?:\.d\/[^/]+)?$/.exec(path)?.[1] ?? "",
    }))
    .filter(({ type }) => type !== "")
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .map((unit) => ({ ...unit, text: readFileSync(unit.path, "utf8") }));
  const before = verify(units);
  // Lines that are sound, whole, and free of templates' holes.
  const sites = units.flatMap(({ path, text }, unit) => {
    const marked = new Set(diagnose(path, text, release).map(({ line }) => line));
    const isSound = (line: string, at: number) =>
      /^\w+=.*[^\\]$/.test(line) && !/\{\{|\{%|@\w+@/.test(line) && !marked.has(at) && !before[unit].lines.has(at);
    const lines = text.split("\n");
    if (/fatal/.test(before[unit].refusal ?? "")) return [];
    return lines.flatMap((line, at) =>
      isSound(line, at) && !lines[at - 1]?.endsWith("\\") ? { unit, at, lines, marked } : [],
    );
  });
  const cases = Array.from({ length: count }, () => {
    const site = random.pick(sites);
    const line = damaged(site.lines[site.at], random);
    return {
      ...site,
      ...units[site.unit],
      line,
      text: site.lines.map((old, at) => (at === site.at ? line : old)).join("\n"),
    };
  });
  const after = verify(cases);
  const tally = {
    objected: 0,
    missed: [] as string[],
    unexplained: [] as string[],
    extra: {} as Record<string, number>,
  };
  cases.forEach(({ path, text, at, line, unit, marked }, index) => {
    const { lines, refusal } = after[index];
    const objection =
      lines.get(at) ?? (path.endsWith(".conf") || refusal === before[unit].refusal ? undefined : refusal);
    const ours = diagnose(path, text, release).filter((found) => !marked.has(found.line));
    if (objection) tally.objected++;
    if (objection && ours.length === 0) tally.missed.push(`${line}: ${objection}`);
    if (objection || ours.length === 0) return;
    const said = `${line}: ${ours[0].message}`;
    const kind = Object.keys(UNSEEN_BY_VERIFY).find((name) => UNSEEN_BY_VERIFY[name].test(said));
    if (kind) tally.extra[kind] = (tally.extra[kind] ?? 0) + 1;
    else tally.unexplained.push(said);
  });
  return tally;
}

function holdsFor(paths: () => string[]) {
  it("marks 98% of what systemd objects to, and else only real mistakes", () => {
    const tally = compare(paths(), Number(process.env.SECTIONAL_DAMAGES ?? 800));
    if (process.env.SECTIONAL_DAMAGES) console.log(tally);
    expect(tally.objected).toBeGreaterThan(300);
    expect(tally.missed.length, tally.missed.join("\n")).toBeLessThanOrEqual(0.02 * tally.objected);
    expect(tally.unexplained).toEqual([]);
  });
}

describeWithSystemd("one damaged line of systemd's own units", () => holdsFor(installedPaths));
describeWithSystemd("one damaged line", () => describeWithData("of the public units", () => holdsFor(corpusPaths)));
