// Which rules a line can get, and in which order they are tried.
import { quote } from "../../../authoring.js";
import type { Field } from "./field.js";
import { hasLevels, rulesIn } from "./model.js";
import type { LinePattern, Rule, Slot } from "./model.js";

/** The rules that a document can reach. The others are reported. */
export function usedRules(rules: readonly Rule[], document: readonly Slot[], table: Field): Rule[] {
  const used = new Set(rulesIn(document));
  for (const number of used) {
    for (const child of rulesIn(rules.find((rule) => rule.number === number)?.children ?? [])) used.add(child);
  }
  for (const { name } of rules.filter(({ number }) => !used.has(number))) {
    const message = `The rule ${quote(name)} is never used. Name it in "document" or in the "children" of a rule in use.`;
    table.get(name).fault("unused-rule", message, { onKey: true, severity: "warning" });
  }
  return rules.filter(({ number }) => used.has(number));
}

/** Sections first and then as defined, except that `a|b` puts `a` before `b`. */
export function inOrderOfTrial(rules: readonly Rule[], document: readonly Slot[]): Rule[] {
  const slots = [...document, ...rules.flatMap(({ children }) => children)];
  const byNumber = new Map(rules.map((rule) => [rule.number, rule]));
  const ordered: Rule[] = [];
  const add = (number: number) => {
    const rule = byNumber.get(number);
    if (!rule) return;
    byNumber.delete(number);
    for (const slot of slots) slot.rules.slice(0, Math.max(0, slot.rules.indexOf(number))).forEach(add);
    ordered.push(rule);
  };
  for (const rule of [...rules.filter(({ body }) => body === "section"), ...rules]) add(rule.number);
  return ordered;
}

function takesEveryLineOf(earlier: Rule, later: Rule, hasBraces: boolean): boolean {
  if (earlier.inline || later.inline || hasLevels(earlier) || (earlier.unindented && !later.unindented)) return false;
  if (earlier.match.length > later.match.length || later.body === "delimited") return false;
  // There, the way in which a statement ends chooses between the two.
  if (hasBraces && (earlier.body === undefined) !== (later.body === undefined)) return false;
  if (hasBraces && earlier.end?.source !== later.end?.source) return false;
  return earlier.match.every((pattern, index) => covers(pattern, later.match[index]));
}

/** How the two start settles it for most, and then no automaton is built. */
function covers(wide: LinePattern, narrow: LinePattern): boolean {
  const startsAlike = (keyword: string) =>
    wide.keywords.some((own) => keyword.toLowerCase().startsWith(own.toLowerCase()));
  if (wide.keywords.length > 0 && !(narrow.keywords.length > 0 && narrow.keywords.every(startsAlike))) return false;
  for (let code = 33; code < 127; code++) if (narrow.canStartWith(code) && !wide.canStartWith(code)) return false;
  return wide.covers(narrow);
}

/** Warns of a rule that, wherever it may stand, comes after one that takes all its lines. */
export function checkShadowed(
  rules: readonly Rule[],
  document: readonly Slot[],
  hasBraces: boolean,
  table: Field,
): void {
  const lists = [document, ...rules.map(({ children }) => children)];
  const byNumber = new Map(rules.map((rule) => [rule.number, rule]));
  for (const rule of rules) {
    const sooner = rules.slice(0, rules.indexOf(rule)).map(({ number }) => number);
    const takerIn = (slots: readonly Slot[], index: number) => {
      const own = slots[index].rules;
      // In ["a*", "b"], only a line of `b` could end the first slot.
      const open = index === 1 && slots[0].repeats && own.length === 1 ? slots[0].rules : [];
      return [...own.slice(0, own.indexOf(rule.number)), ...open.filter((other) => sooner.includes(other))]
        .flatMap((number) => byNumber.get(number) ?? [])
        .find((other) => takesEveryLineOf(other, rule, hasBraces));
    };
    const places = lists.flatMap((slots) =>
      slots.flatMap((slot, index) => (slot.rules.includes(rule.number) ? [[slots, index] as const] : [])),
    );
    const taker = places.length > 0 && places.every((place) => takerIn(...place)) && takerIn(...places[0]);
    if (!taker) continue;
    const message =
      `The rule ${quote(rule.name)} never matches, because ${quote(taker.name)} is tried before it and takes all its ` +
      `lines. Put it first, as in "${rule.name}|${taker.name}".`;
    table.get(rule.name).fault("never-matches", message, { onKey: true, severity: "warning" });
  }
}
