import { expect, it } from "vitest";
import { sectionTerm } from "../../../server/src/vocabularies/systemd/sections.js";
import { UNIT_SECTIONS } from "../../../server/src/vocabularies/systemd/units.js";
import { describeWithSystemd, diagnose, release, verify } from "./support.js";

const pairs = UNIT_SECTIONS.flatMap((section) => sectionTerm(section).inside!.terms.map((term) => ({ section, term })));

it("gives every key a type and a link", () => {
  expect(pairs.length).toBeGreaterThan(1400);
  expect(pairs.filter(({ term }) => !term.value || !term.link).map(({ term }) => term.name)).toEqual([]);
});

const VALUES = ["", ..."yes|zz|/a|/a /b|-/a|/a/../b|a/b|5|0|-1|09|5s|5K|5%|infinity|/%z|1.5|70000".split("|")];

/** What systemd accepts in silence when it loads a unit, and then cannot use. */
const NOT_READ_AT_LOAD =
  /^(?:(?:Condition|Assert)(?:ACPower|FirstBoot|Memory|CPUs)|CapabilityBoundingSet|AmbientCapabilities|SecureBits)$/;

describeWithSystemd("every key, against systemd", () => {
  it("agrees on values of every shape, and on which of them keep a unit from loading", () => {
    const seen = new Set<string>();
    const cases = pairs
      .filter(({ section, term }) => !/Install|Scope/.test(section) && !term.obsolete && !(Number(term.since) > Number(release)))
      .filter(({ term }) => /^(?:Type|Priority|TimeoutSec)$/.test(term.name) || (!seen.has(term.name) && seen.add(term.name)))
      .flatMap(({ section, term }) => {
        const type = section === "Unit" ? "target" : section.toLowerCase();
        return VALUES.map((value) => ({ key: term.name, value, type, text: `[${section}]\n${term.name}=${value}\n` }));
      });
    const verdicts = verify(cases);
    const disputes = cases.flatMap(({ key, value, type, text }, index) => {
      const { lines, refusal } = verdicts[index];
      const ours = diagnose(`a.${type}`, text, release).filter(({ line, code }) => line === 1 && !/-keys?$/.test(code));
      const isFatal = /fatal/.test(refusal ?? "");
      if (ours.some(({ severity }) => severity === "error") && !isFatal) return `error: ${key}=${value}`;
      if (ours.length > 0 && !lines.has(1) && !NOT_READ_AT_LOAD.test(key)) return `extra: ${key}=${value}`;
      return ours.length === 0 && lines.has(1) ? `missed: ${key}=${value} ${lines.get(1)}` : [];
    });
    if (process.env.SHOW) console.log(disputes.join("\n"));
    expect(disputes.length).toBe(0);
  });
});
