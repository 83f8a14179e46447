// Questions about a rule's word lists.
import { PatternError, compilePattern } from "../../../authoring.js";
import type { Pattern, TermSet } from "../../../authoring.js";
import type { Rule } from "./model.js";

const MAX_OPEN_GROUPS = 8;

/** Matches the start of a line up to a word of the group, for which a NUL stands. */
export function leadTo(rule: Rule, group: string): Pattern | undefined {
  const { source } = rule.match[0];
  const at = source.indexOf(`(?<${group}>`);
  // The groups that are open there must be closed.
  for (let open = 0; at >= 0 && open < MAX_OPEN_GROUPS; open++) {
    try {
      const lead = `${rule.inline ? ".*?" : ""}(?:${source.slice(0, at)}(?<${group}>\\0)${")".repeat(open)})`;
      return compilePattern(lead, { ignoreCase: rule.ignoreCase, dotAll: true });
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
    }
  }
  return undefined;
}

/** The group with words that a line of the rule may start with. */
export function leadingWordsOf(rule: Rule): [group: string, TermSet] | undefined {
  const isFirst = (group: string) =>
    rule.match[0].source.startsWith(`(?<${group}>`) ||
    (rule.match[0].keywords.length === 0 && leadTo(rule, group)?.matchWhole("\0")?.groups[group] !== undefined);
  return [...rule.words].find(([group]) => isFirst(group));
}

const names = new WeakMap<TermSet, ReadonlySet<string>>();

export function isListed(list: TermSet, word: string): boolean {
  const fold = (name: string) => (list.ignoreCase ? name.toLowerCase() : name);
  if (!names.has(list)) names.set(list, new Set(list.terms.map(({ name }) => fold(name))));
  return names.get(list)?.has(fold(word)) ?? false;
}
