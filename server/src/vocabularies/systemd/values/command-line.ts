// Command lines, as in ExecStart=: prefixes, a program and its arguments, with ";" between commands.
import { judged, listOf, located, quote } from "../../../authoring.js";
import type { Located, Mistake, ValueType } from "../../../authoring.js";
import { judgeEscapes } from "./environment.js";
import { refusal, typeOf } from "./parts.js";
import { isRooted } from "./paths.js";
import { judgeQuotes, looseWord, meaningOf } from "./words.js";

/** A word as it is written, and its place in the value. */
export type Argument = Located<string>;

/** Each prefix may stand once, and only one of "+", "!" and "!!". */
export function prefixesOf(word: string): string {
  const longest = /^[-@:|+!]*/.exec(word)![0].slice(0, 7);
  const repeats = /([-@:|+]).*\1|\+.*!|!.*\+|!.*!.*!/;
  let prefixes = longest;
  while (repeats.test(prefixes)) prefixes = prefixes.slice(0, -1);
  return prefixes;
}

export function commandsIn(words: readonly Argument[]): Argument[][] {
  const commands: Argument[][] = [[]];
  for (const word of words) {
    if (word.value === ";") commands.push([]);
    else commands[commands.length - 1].push(word);
  }
  return commands.filter((command) => command.length > 0);
}

function judgePath(program: string, written: string): Mistake | undefined {
  if (program === "") return refusal("The program must follow its prefix, with no blank between them.");
  // A variable here may be a template's hole.
  if (program.includes("$")) return undefined;
  if (/["'\\]/.test(program.replace(/\\[sx]/g, "")))
    return refusal("A program's path cannot have a quote or a backslash in it.");
  if (/\/$|^\.\.?$/.test(program)) return refusal(`${quote(written)} is a folder, not a program.`);
  if (program.startsWith("~/")) {
    const message = `Only a shell reads "~". Write the full path, or "%h" for the home folder in a user's own unit.`;
    return refusal(message, { insert: written.replace("~", "%h"), lossy: true });
  }
  if (program.includes("/") && !isRooted(program)) {
    const message = `${quote(written)} is a relative path. A program needs its absolute path or a bare name, even with WorkingDirectory=.`;
    const lacksSlash = /^(?:usr|s?bin|opt|home|etc|var|srv|snap)\//.test(written);
    return lacksSlash ? refusal(message, { insert: `/${written}`, lossy: true }) : refusal(message);
  }
  if (!program.includes("*")) return undefined;
  return { ...refusal('systemd does not expand "*" in a program\'s path.'), severity: "warning" };
}

const on = ({ from, to }: Argument, mistake: Mistake | undefined): Mistake | undefined => {
  if (!mistake) return undefined;
  const inner = typeof mistake.on === "object" ? mistake.on : { from: 0, to: to - from };
  return { ...mistake, on: { from: from + inner.from, to: from + inner.to } };
};

function judgeKeptEscape({ value }: Argument): Mistake | undefined {
  const mistake = value === "\\;" ? undefined : judgeEscapes(value);
  if (!mistake || typeof mistake.on !== "object") return undefined;
  const escape = value.slice(mistake.on.from, mistake.on.to);
  const message = `${quote(escape)} is not an escape that systemd knows. It keeps the backslash, and complains at each load. Write two backslashes.`;
  // An escaped blank would end the word once its backslash is doubled.
  const replacements = /\s/.test(escape) ? [] : [`\\${escape}`];
  return { code: "bad-value", severity: "warning", message, on: mistake.on, replacements };
}

function judgePrefixes(prefixes: string): Mistake | undefined {
  if (/!.*!/.test(prefixes)) {
    return {
      code: "obsolete",
      severity: "warning",
      message: 'systemd 258 and later ignore the prefix "!!".',
      on: { from: 0, to: prefixes.length },
    };
  }
  if (!prefixes.includes("|")) return undefined;
  return { code: "too-new", severity: "warning", since: "258", message: 'The prefix "|" needs systemd 258.' };
}

export function judgeCommand(words: readonly Argument[]): Mistake | undefined {
  const [first] = words;
  const meaning = meaningOf(first.value);
  const prefixes = prefixesOf(meaning);
  const last = words[words.length - 1];
  const hasShell = prefixes.includes("|");
  const skipped = first.value.startsWith(prefixes) && meaning !== prefixes ? prefixes.length : 0;
  const program = { value: first.value.slice(skipped), from: first.from + skipped, to: first.to };
  const lacksName = prefixes.includes("@") && !hasShell && words.length === 1;
  const refused =
    on(last, judgeQuotes(last.value)) ??
    on(program, hasShell ? undefined : judgePath(meaning.slice(prefixes.length), program.value)) ??
    on(
      first,
      lacksName
        ? refusal('After the prefix "@", a second word must give the name that the program runs under.')
        : undefined,
    );
  // An open quote in the first word only loses the line.
  const isSkipped = prefixes.includes("-") || judgeQuotes(first.value) !== undefined;
  if (refused && isSkipped) {
    return {
      ...refused,
      code: "bad-value",
      severity: "warning",
      message: `${refused.message} systemd skips the command.`,
    };
  }
  return (
    refused ?? words.map((word) => on(word, judgeKeptEscape(word))).find(Boolean) ?? on(first, judgePrefixes(prefixes))
  );
}

const words = () => listOf(located(looseWord().label("a program")));

export const commandLine: ValueType = typeOf(
  "a command line",
  () => judged(words(), (all) => commandsIn(all).map(judgeCommand).find(Boolean)),
  { example: "/usr/bin/program --option", mayBeEmpty: true, hasVariables: true, form: "command" },
);

/** The words of a value, for the checks of a whole unit. */
export function wordsOf(value: string): Argument[] {
  return Array.from(value.matchAll(/(?:\\.|"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|[^\s"'\\])+/g), (found) => {
    return { value: found[0], from: found.index, to: found.index + found[0].length };
  });
}
