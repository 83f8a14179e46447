// The sections that Quadlet passes on to systemd.
import { choice, lazy, listOf, quote } from "../../../authoring.js";
import type { Entry, Mistake, Term, TermSet } from "../../../authoring.js";
import { once, sectionTerm } from "../sections.js";
import { unitName, unitNames } from "../values/names.js";
import { ifAhead, token } from "../values/parts.js";

const QUADLET_FILE = /^\S+\.(?:container|pod|volume|network|kube|image|build|artifact)(?!\S)/;

/** Quadlet puts the name of a file's service in the place of the file's own. */
const unitsOrFiles = {
  ...unitNames,
  grammar: lazy(() => listOf(choice(ifAhead(QUADLET_FILE, token()), unitName()))),
};

/** As a prototype, a term keeps its getters, so no type is built before it is needed. */
function withFileNames(term: Term): Term {
  return Object.create(term, { value: { get: () => (term.value === unitNames ? unitsOrFiles : term.value) } });
}

/** `own` is the section of the file's type, and `keys` are its keys. */
export function passedOnSections(own: string, keys: readonly string[], isDropIn: boolean): Term[] {
  const sections = ["Unit", "Service", "Install"].map((name) => sectionTerm(name, { isDropIn }));
  const explain = ({ name }: Entry): Mistake | undefined => {
    const isShared = sections.some(({ inside }) => inside?.terms.some((term) => term.name === name));
    if (!keys.includes(name) || isShared) return undefined;
    return {
      code: "wrong-section",
      message: `${quote(name)} belongs in [${own}]. systemd skips the line.`,
      belongsIn: own,
    };
  };
  return sections.map((section) => {
    const inside = once((): TermSet => ({
      ...section.inside,
      terms: section.inside!.terms.map(withFileNames),
      explain,
    }));
    return Object.create(section, { inside: { get: inside } });
  });
}
