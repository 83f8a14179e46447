// The word lists of a rule, as the terms of a vocabulary.
import type { Term, TermSet } from "../../../authoring.js";
import type { Field } from "./field.js";

/** Among the words, it says that there are more. */
const AND_OTHERS = "...";
const WANTED = 'a list of words, or an object that gives each word a sentence, such as { "on": "Turns it on." }';

function readTerms(field: Field): Term[] {
  const { value } = field;
  const terms: Term[] = Array.isArray(value)
    ? (field.items(WANTED) ?? []).map((item) => ({ name: item.string() ?? AND_OTHERS }))
    : typeof value === "object" && value !== null
      ? (field.members() ?? []).map((member) => ({ name: member.key, summary: member.string() || undefined }))
      : (field.wrongType(WANTED) ?? [{ name: AND_OTHERS }]);
  if (terms.length === 0 || terms.some(({ name }) => name.trim() === "")) field.wrongType(WANTED);
  return terms;
}

export function readWords(field: Field, label: string, ignoreCase: boolean): TermSet {
  const all = readTerms(field);
  const isName = field.key === "key" || field.key === "name";
  const fold = (name: string) => (ignoreCase ? name.toLowerCase() : name);
  const isStem = ({ name }: Term) => /.\*$/.test(name);
  const stems = all.filter(isStem).map(({ name }) => fold(name.slice(0, -1)));
  return {
    terms: all.filter((term) => term.name !== AND_OTHERS && !isStem(term)),
    noun: isName ? label.replace(/^(?:an?|the) /i, "") : field.key,
    code: isName ? undefined : "bad-value",
    ignoreCase,
    others: all.some(({ name }) => name === AND_OTHERS) ? "near-miss" : "unknown",
    isFree: (name) => stems.some((stem) => fold(name).startsWith(stem)),
  };
}
