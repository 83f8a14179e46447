// Lines that are right by themselves, and not together with the others in their block.
import { quote } from "../../authoring.js";
import type { Check, Entry, Mistake, Term } from "../../authoring.js";
import { refused, unquoted } from "./arguments.js";
import { split } from "./facts.js";
import type { Facts } from "./facts.js";

/** A longer block is not searched, since each keystroke in it would cost its length. */
const MAX_BLOCK_LENGTH = 32 * 1024;

/** These are two ways to set one thing. */
const settingOf = (keyword: string) => (keyword === "proxyjump" ? "proxycommand" : keyword);

function overruled(first: Entry, later: Entry): Mistake | undefined {
  const [kept, lost] = [first, later].map(({ name, value }) => `${name} ${unquoted(value ?? "")}`);
  // For a time, "none" means that nothing is set yet.
  if (kept.toLowerCase() === lost.toLowerCase() || /(?:timeout|interval) none$/i.test(kept)) return undefined;
  const message = `OpenSSH keeps the first value that it reads, so ${quote(kept)} above wins over this line.`;
  return { code: "no-effect", message, entry: later, on: "name" };
}

/** Finds each line that an earlier one of its block has already settled in another way. */
export function firstValueWins(facts: Facts, terms: readonly Term[]): Check {
  const known = new Set(terms.map(({ name }) => name.toLowerCase()));
  const repeatable = split(facts.repeatable);
  const single = new Set(
    Object.keys(facts.common).flatMap((name) => (repeatable.includes(name) ? [] : name.toLowerCase())),
  );
  return (block) => {
    if (block.node.to - block.node.from > MAX_BLOCK_LENGTH) return undefined;
    const firsts = new Map<string, string>();
    const mistakes: Mistake[] = [];
    for (const node of block.node.children) {
      if (node.type === "Comment" || (block.node.parent && node.from === block.node.from)) continue;
      const keyword = node.type === "option" ? node.text.split(/[\s=]/, 1)[0].toLowerCase() : "";
      // What follows a broken or unknown line may have been meant for another block, or for a template's other branch.
      if (!known.has(keyword)) break;
      if (!single.has(keyword)) continue;
      const earlier = firsts.get(settingOf(keyword));
      if (earlier === undefined) firsts.set(settingOf(keyword), keyword);
      else {
        const [first, later] = [
          block.first(earlier),
          block.all(keyword).find((entry) => entry.node.from === node.from),
        ];
        const mistake = first && later && overruled(first, later);
        if (mistake) mistakes.push(mistake);
      }
    }
    return mistakes;
  };
}

/** sshd does not start without the account that is to run such a command, which an included file may name. */
export const commandsHaveUsers: Check = (file) =>
  ["AuthorizedKeysCommand", "AuthorizedPrincipalsCommand"].flatMap((keyword): Mistake[] => {
    const entry = file.first(keyword);
    if (!entry || /^none$/i.test(entry.value ?? "")) return [];
    if (["Include", `${keyword}User`, `${keyword}RunAs`].some((key) => file.has(key) || file.has("Match all", key)))
      return [];
    const cause = `${quote(keyword)} needs "${keyword}User", the account that is to run it.`;
    return [{ ...refused("warning", cause), code: "required-key", entry, on: "name" }];
  });
