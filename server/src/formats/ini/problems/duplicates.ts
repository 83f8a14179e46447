import { quote } from "../../../authoring.js";
import type { Fix, Severity, Site, Uniqueness } from "../../../authoring.js";
import { lineRemoval } from "./edits.js";

/** How far above a key its exact copy is looked for. */
const REACH = 20_000;

/** Nothing is lost only if the same lines stand above it in its section. */
function removeEntry({ node, text }: Site): Fix[] {
  const linesOf = (part: string) =>
    `\n${part
      .split(/[\r\n]+/)
      .map((line) => line.trim())
      .filter(Boolean)
      .join("\n")}\n`;
  const above = text.slice(Math.max(node.parent?.from ?? 0, node.from - REACH), node.from);
  const isCopy = node.to - node.from < REACH && linesOf(above).includes(linesOf(node.text));
  return [{ ...lineRemoval("Remove the repeated key", text, node), lossy: !isCopy }];
}

/** With `inOtherCase`, keys that differ only in letter case are repeats too, of that severity. */
export function repeatedKeys(severity: Severity, { inOtherCase }: { inOtherCase?: Severity } = {}): Uniqueness {
  return {
    code: "duplicate-key",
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
    code: "duplicate-key",
    merges: (name) => name === mayRepeat,
    problem(name) {
      if (name === mayRepeat || name === "") return undefined;
      const message = `The section ${quote(name)} is already in this file.`;
      return { code: "duplicate-key", severity, message, fixes: joinSectionAbove };
    },
  };
}
