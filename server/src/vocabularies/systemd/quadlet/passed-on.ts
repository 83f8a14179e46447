// The sections that Quadlet passes on to systemd.
import { choice, lazy, listOf } from "../../../authoring.js";
import type { Term } from "../../../authoring.js";
import { once, sectionTerm } from "../sections.js";
import { unitName, unitNames } from "../values/names.js";
import { ifAhead, token } from "../values/parts.js";

const QUADLET_FILE = /^\S+\.(?:container|pod|volume|network|kube|image|build|artifact)(?!\S)/;

/** Quadlet puts the name of a file's service in the place of the file's own. */
const unitsOrFiles = {
  ...unitNames,
  grammar: lazy(() => listOf(choice(ifAhead(QUADLET_FILE, token()), unitName()))),
};

function withFileNames(unit: Term): Term {
  const inside = once(() => {
    const set = unit.inside!;
    // As prototypes, the terms keep their getters, so no type is built before it is needed.
    const widened = (term: Term): Term =>
      Object.create(term, { value: { get: () => (term.value === unitNames ? unitsOrFiles : term.value) } });
    return { ...set, terms: set.terms.map(widened) };
  });
  return Object.create(unit, { inside: { get: inside } });
}

export function passedOnSections(isDropIn: boolean): Term[] {
  const [unit, ...others] = ["Unit", "Service", "Install"].map((name) => sectionTerm(name, { isDropIn }));
  return [withFileNames(unit), ...others];
}
