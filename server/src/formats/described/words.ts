// The word lists of a description, as a vocabulary.
import type { Pattern, SyntaxNode, TermSet, Vocabulary } from "../../authoring.js";
import { nodeTypeOf, rulesIn } from "./description/model.js";
import type { Description, Rule } from "./description/model.js";
import { leadTo } from "./description/word-lists.js";
import { wordType } from "./grammar/colours.js";

/** The rules that may come after a node: those of each body that is open there, out to the first block's. */
function rulesAfter(last: SyntaxNode, { rules, document }: Description): Rule[] {
  const numbers: number[] = [];
  for (let node: SyntaxNode | undefined = last; node; node = node.parent) {
    const { type } = node;
    const rule = node.parent && rules.find((other) => nodeTypeOf(other) === type);
    const isClosed = node.lastChild?.type === "Closer" && last.from >= node.lastChild.from;
    if (!node.parent) numbers.push(...rulesIn(document));
    if (!rule?.body || isClosed) continue;
    numbers.push(...rulesIn(rule.children));
    if (rule.end) break;
  }
  return rules.filter(({ number }) => numbers.includes(number));
}

export function vocabularyOf(id: string, description: Description): Vocabulary | undefined {
  const { rules, syntax } = description;
  if (rules.every(({ words }) => words.size === 0)) return undefined;
  const leads = new Map<TermSet, Pattern | undefined>();
  const ends = [...(syntax?.terminators ?? []), ...(syntax?.hasBraces ? ["{", "}"] : [])];
  return {
    program: { id, name: id },
    root: { terms: [] },
    words: new Map(
      rules.flatMap((rule) => [...rule.words].map(([group, set]) => [wordType(rule, group), set] as const)),
    ),
    wordsAfter(last, line) {
      const start = Math.max(0, ...ends.map((end) => (line.includes(end) ? line.lastIndexOf(end) + end.length : 0)));
      const before = line.slice(start).trimStart();
      return rulesAfter(last, description).flatMap((rule) =>
        [...rule.words].flatMap(([group, set]) => {
          if (!leads.has(set)) leads.set(set, leadTo(rule, group));
          const leadsHere = (text: string) => leads.get(set)?.matchWhole(`${text}\0`)?.groups[group] !== undefined;
          // A group may hold several of its words.
          const isListed = (word: string) =>
            group !== "name" && group !== "key" && set.terms.some(({ name }) => name === word);
          let text = before;
          for (let earlier; (earlier = /([^\s,]+)[\s,]+$/.exec(text)) && isListed(earlier[1]);)
            text = text.slice(0, earlier.index);
          return leadsHere(before) || leadsHere(text) ? [set] : [];
        }),
      );
    },
  };
}
