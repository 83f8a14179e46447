// The real causes of names that are no keyword where they stand.
import { editDistance, nameOfCharacter, nearMissOf, nearestName, quote } from "../../authoring.js";
import type { Entry, Fix, Mistake, Term } from "../../authoring.js";
import { REFUSAL, refused } from "./arguments.js";

const indexes = new WeakMap<readonly Term[], Map<string, Term>>();

export function termNamed(terms: readonly Term[], name: string): Term | undefined {
  if (!indexes.has(terms))
    indexes.set(terms, new Map(terms.toReversed().map((term) => [term.name.toLowerCase(), term])));
  return indexes.get(terms)?.get(name.toLowerCase());
}

/** A keyword with something stuck to it, or a comment in another language's style. */
export function explainPunctuation({ name }: Entry, terms: readonly Term[]): Mistake | undefined {
  if (/\s/.test(name)) {
    const cause = `This is ${nameOfCharacter(/\s/.exec(name)?.[0] as string)}, which OpenSSH does not take for a blank.`;
    return refused("warning", cause, name.replace(/\s/g, " "));
  }
  const mark = /^(?:;+|\/\/)/.exec(name)?.[0];
  if (mark) return refused("error", 'Only "#" starts a comment.', `#${name.slice(mark.length)}`);
  if (name.split('"').length === 2) {
    const message = "The quote in this keyword is not closed, so OpenSSH skips the line in silence.";
    return { message, replacements: [name.replace('"', "")] };
  }
  const [, keyword = "", colon, rest] = /^(\w+)(:?)(.*)/.exec(name) ?? [];
  if (!termNamed(terms, keyword)) return undefined;
  if (colon) return refused("error", "A keyword has no colon after it.", rest === "" ? keyword : `${keyword} ${rest}`);
  if (!/^[*?!~/.]/.test(rest)) return undefined;
  return refused("error", `A blank is missing after ${quote(keyword)}.`, `${keyword} ${rest}`);
}

/** A misspelt `Host` or `Match` reads as a key, for which only other keys would be offered. */
export function explainHeader({ name }: Entry, terms: readonly Term[]): Mistake | undefined {
  if (nearestName(name, ["Host", "Match"]) === undefined) return undefined;
  const names = terms.filter((term) => !term.hidden).map((term) => term.name);
  const meant = nearestName(name, names);
  if (meant === undefined || termNamed(terms, meant)?.kind !== "section") return undefined;
  const lossy = editDistance(name.toLowerCase(), meant.toLowerCase()) > 1 && !nearMissOf(name, [meant]);
  return refused("warning", `There is no keyword ${quote(name)}. Did you mean "${meant}"?`, { insert: meant, lossy });
}

/** `file` is the other program's, which has this keyword. */
export function inOtherFile({ name }: Entry, program: string, other: string): Mistake {
  const side = other === "ssh" ? "client" : "server";
  const message = `${quote(name)} is a keyword of the ${side}, ${other}, and belongs in ${other}_config. ${program} refuses the whole file.`;
  return { code: "wrong-section", message };
}

/** What other programs call these settings. */
export function explainGuess({ name }: Entry): Mistake | undefined {
  if (/^password$/i.test(name)) {
    return refused("warning", 'ssh reads no password from a file. Name a key with "IdentityFile".');
  }
  const meant = /^(?:user_?name|login)$/i.test(name)
    ? "User"
    : /^(?:private)?key(?:file)?$/i.test(name) && "IdentityFile";
  return meant ? refused("warning", `There is no keyword ${quote(name)}. Did you mean "${meant}"?`, meant) : undefined;
}

/** A line that is not indented like the rest of its block was most likely appended to the file, for all users. */
function moveAboveMatches({ node }: Entry): Fix[] {
  const block = node.parent?.closest("match");
  const first = block?.parent?.child("match");
  if (!block || !first) return [];
  const before = block.text.slice(0, node.from - block.from);
  const from = block.from + before.trimEnd().length;
  const isAppended = /[\r\n]$/.test(before) && /[\r\n][ \t]+[^\s#]/.test(before);
  const changes = [
    { from: first.from, to: first.from, insert: `${node.text}\n` },
    { from, to: node.to, insert: "" },
  ];
  return [{ title: 'Move it above the first "Match"', changes, lossy: !isAppended }];
}

export function notUnderMatch(entry: Entry): Mistake {
  const reach = 'A block runs on to the next "Match", however its lines are indented.';
  const message = `${quote(entry.name)} cannot stand under "Match". ${reach} ${REFUSAL}`;
  return { code: "wrong-section", message, fixes: () => moveAboveMatches(entry) };
}
