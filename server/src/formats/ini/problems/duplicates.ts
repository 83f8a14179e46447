import { guesses, quote } from "../../../authoring.js";
import type { Fix, Severity, Site, SyntaxNode, Uniqueness } from "../../../authoring.js";
import { lineRemoval } from "./edits.js";

/** How far above a key its exact copy is looked for. */
const REACH = 20_000;

/** The nearest entry above in the same section whose key is this one's, in any case. */
function namesakeAbove({ node, text }: Site): SyntaxNode | undefined {
  const name = node.name?.value.toLowerCase();
  for (let at = node.from - 1; node.parent && at >= Math.max(node.parent.from, node.from - REACH);) {
    const other = node.parent.nodeAt(at).closest("Entry");
    if (other && other.name?.value.toLowerCase() === name) return other;
    at = Math.min(other?.from ?? at, text.lineAt(at).from) - 1;
  }
  return undefined;
}

/** Nothing is lost only if it says just what its namesake does. */
function removeEntry(site: Site): Fix[] {
  const { node, text } = site;
  const linesOf = (entry?: SyntaxNode) =>
    entry?.text
      .split(/[\r\n]+/)
      .map((line) => line.trim())
      .filter(Boolean)
      .join("\n");
  const isCopy = node.to - node.from < REACH && linesOf(namesakeAbove(site)) === linesOf(node);
  return guesses([lineRemoval("Remove the repeated key", text, node)], !isCopy);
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
