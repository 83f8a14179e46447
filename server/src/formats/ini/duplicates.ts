import { quote } from "../../text/characters.js";
import type { Fix, Severity, Site } from "../../tree/problem.js";
import type { Uniqueness } from "../../tree/roles.js";
import { lineRemoval } from "./edits.js";

const removeEntry = ({ node, text }: Site) => [lineRemoval("Remove the repeated key", text, node)];

/** With `inOtherCase`, keys that differ only in letter case are repeats too, of that severity. */
export function repeatedKeys(severity: Severity, { inOtherCase }: { inOtherCase?: Severity } = {}): Uniqueness {
  return {
    ignoreCase: inOtherCase !== undefined,
    problem: (name, first) => ({
      code: "duplicate-key",
      severity: name === first ? severity : inOtherCase,
      message:
        name === first
          ? `The key ${quote(name)} is already in this section.`
          : `The key ${quote(name)} differs only in letter case from ${quote(first)}, which is already in this section.`,
      fixes: removeEntry,
    }),
  };
}

/** Without its header, a section's keys join the section above, which is right only if that is its namesake. */
function joinSectionAbove({ node, text }: Site): Fix[] {
  const above = node.parent?.nodeAt(node.from - 1).closest("Section");
  const header = node.child("Header");
  if (!header || above?.name?.value !== node.name?.value) return [];
  return [lineRemoval("Remove the repeated header", text, header)];
}

/** The parts of the section called `mayRepeat` add up to one, whose keys must still differ. */
export function repeatedSections(severity: Severity, mayRepeat?: string): Uniqueness {
  return {
    merges: (name) => name === mayRepeat,
    problem(name) {
      if (name === mayRepeat || name === "") return undefined;
      const message = `The section ${quote(name)} is already in this file.`;
      return { code: "duplicate-key", severity, message, fixes: joinSectionAbove };
    },
  };
}
