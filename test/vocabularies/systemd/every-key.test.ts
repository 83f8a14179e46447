import { expect, it } from "vitest";
import { completionsAt } from "../../../server/src/features/completion.js";
import { sectionTerm } from "../../../server/src/vocabularies/systemd/sections.js";
import { UNIT_SECTIONS } from "../../../server/src/vocabularies/systemd/units.js";
import { describeWithSystemd, diagnose, open, release, verify } from "./support.js";

const pairs = UNIT_SECTIONS.flatMap((section) => sectionTerm(section).inside!.terms.map((term) => ({ section, term })));

it("gives every key a type and a link", () => {
  expect(pairs.length).toBeGreaterThan(1400);
  expect(pairs.filter(({ term }) => !term.value || !term.link).map(({ term }) => term.name)).toEqual([]);
});

const VALUES = ["", ..."yes|zz|/a /b|-/a|/a/../b|5|0|-1|5s|5K|5%|infinity|/%z|70000".split("|")];

/** What systemd accepts in silence when it loads a unit, and then cannot use. */
const NOT_READ_AT_LOAD =
  /^extra: (?:(?:Condition|Assert)(?:ACPower|FirstBoot|Memory|CPUs)|CapabilityBoundingSet|AmbientCapabilities|SecureBits|RestrictFileSystems)=/;

/** Releases differ on these, or machines do. */
const UNSETTLED =
  /: (?:MessageQueueMessageSize=|SocketBind\w+=0|(?:PrivateMounts|ProtectHostname)=$|CPUSchedulingPolicy=70000|Personality=\w|\w+DurationSec=(?:0|infinity))/;

/** Each key of the judge's release, once if several sections share it. */
function keys() {
  const seen = new Set<string>();
  return pairs
    .filter(
      ({ section, term }) =>
        !/Install|Scope/.test(section) && !term.obsolete && !(Number(term.since) > Number(release)),
    )
    .filter(
      ({ term }) => /^(?:Type|Priority|TimeoutSec)$/.test(term.name) || (!seen.has(term.name) && seen.add(term.name)),
    )
    .map(({ section, term }) => ({
      key: term.name,
      type: section === "Unit" ? "target" : section.toLowerCase(),
      start: `[${section}]\n${term.name}=`,
    }));
}

function disputesOver(valuesFor: (path: string, start: string) => string[]): string[] {
  const cases = keys().flatMap(({ key, type, start }) =>
    valuesFor(`a.${type}`, start).map((value) => ({ line: `${key}=${value}`, type, text: `${start}${value}\n` })),
  );
  expect(cases.length).toBeGreaterThan(1000);
  const verdicts = verify(cases);
  return cases
    .flatMap(({ line, type, text }, index) => {
      const { lines, refusal = "" } = verdicts[index];
      const ours = diagnose(`a.${type}`, text, release).filter(
        ({ line, code }) => line === 1 && !/-keys?$|no-effect/.test(code),
      );
      if (ours.some(({ severity }) => severity === "error") && !refusal.includes("fatal")) return `error: ${line}`;
      if (ours.length > 0 === lines.has(1)) return [];
      return `${lines.has(1) ? "missed" : "extra"}: ${line}`;
    })
    .filter((dispute) => !NOT_READ_AT_LOAD.test(dispute) && !UNSETTLED.test(dispute));
}

describeWithSystemd("every key, against systemd", () => {
  it("agrees on values of every shape, and gives no error where the unit loads", () => {
    expect(disputesOver(() => VALUES)).toEqual([]);
  });

  it("completes only words that systemd takes, and knows which are newer than it", () => {
    const completions = (path: string, start: string) =>
      completionsAt(open(path, start), start.length).map(({ insert }) => insert.replace(/:$/, ":/a"));
    expect(disputesOver(completions)).toEqual([]);
  });
});
