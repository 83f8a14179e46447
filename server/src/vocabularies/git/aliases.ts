// Aliases that git accepts and cannot run as they were meant.
import { abbreviate, quote, replacement } from "../../authoring.js";
import type { Check, Entry, Mistake, Term } from "../../authoring.js";
import { cutShort } from "./cut-short.js";
import { RECENT_COMMANDS } from "./names.js";
import { COMMANDS } from "./table.js";
import { textType } from "./values.js";

const commands = new Set(COMMANDS.split(" ").filter((name) => !RECENT_COMMANDS.includes(name)));

/** The first `&&`, `||` or `|` that stands as a word outside quotes, or a `;` before another command. */
function shellOperatorIn(value: string): RegExpExecArray | undefined {
  return [...value.matchAll(/'[^']*'|"[^"]*"|((?<=\s)(?:&&|\|\|?)|;(?= +git))(?=\s)/g)].find(
    (match) => match[1] !== undefined,
  );
}

function repeatsGit({ name, value = "" }: Entry): Mistake | undefined {
  const [start] = /^git[ \t]+(?=\S)/.exec(value) ?? [];
  if (start === undefined) return undefined;
  const shell = { title: 'Run it in a shell, with "!"', insert: `!${start}` };
  // An alias cannot call itself, nor start with an option that changes the repository.
  const needsShell = shellOperatorIn(value) !== undefined || /[;$`]|^git\s+-/.test(value);
  return {
    code: "alias-repeats-git",
    message: `git puts "git" before an alias itself, so ${quote(`git ${name}`)} runs "git git", which is no command.`,
    on: { from: 0, to: start.length },
    replacements: needsShell
      ? [shell]
      : [
          { title: 'Remove "git"', insert: "" },
          { ...shell, lossy: true },
        ],
  };
}

/** `--format="%h %s"`: git takes the quotes off as it reads the file, before the alias is parted into words. */
function losesQuotes({ node }: Entry): Mistake | undefined {
  const written = node.child("Value");
  const parts = written?.text.matchAll(/\\[^]|'[^']*'|(?<=[=:]|-[mc] )"([^"'\\]*)"|"(?:[^"\\]|\\[^])*"/g) ?? [];
  const part = [...parts].find(([, inside]) => inside?.includes(" "));
  if (!written || !part) return undefined;
  const span = { from: written.from + part.index, to: written.from + part.index + part[0].length };
  return {
    code: "no-effect",
    message: `git removes the quotes around ${abbreviate(part[0])} as it reads the file, so the command gets several words. Write each as \\".`,
    fixes: () => [replacement("Escape the quotes", span, `\\"${part[1]}\\"`)],
  };
}

function lacksShell({ value = "" }: Entry): Mistake | undefined {
  const [first] = /^[a-z][\w-]*/.exec(value) ?? [];
  const operator = first && shellOperatorIn(value)?.[0];
  if (!operator) return undefined;
  return {
    code: "shell-syntax",
    message: `Only an alias that starts with "!" runs in a shell, so git takes ${quote(operator)} for an argument.`,
    on: { from: 0, to: first.length },
    replacements: [{ title: 'Run it in a shell, with "!git"', insert: `!git ${first}`, lossy: !commands.has(first) }],
  };
}

function hiddenByCommand({ name }: Entry): Mistake | undefined {
  if (!commands.has(name.toLowerCase())) return undefined;
  const message = `git has a command ${quote(name.toLowerCase())} and always prefers it, so this alias never runs.`;
  return { code: "no-effect", message: `${message} Give it another name.`, on: "name" };
}

const checkAlias: Check = (entry) =>
  cutShort(entry, "alias-cut-short", entry.value?.startsWith("!") === true) ??
  repeatsGit(entry) ??
  losesQuotes(entry) ??
  lacksShell(entry) ??
  hiddenByCommand(entry);

export const alias: Term = {
  name: "alias",
  summary: 'The words that follow "git", or "!" and a command for the shell.',
  link: { title: "git-config", url: "https://git-scm.com/docs/git-config#Documentation/git-config.txt-alias" },
  value: textType("a command"),
  checks: [checkAlias],
};
