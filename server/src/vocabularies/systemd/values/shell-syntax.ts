// What a shell would read in a command, and systemd hands to the program as it is.
import { quote } from "../../../authoring.js";
import type { Located, Mistake } from "../../../authoring.js";
import { barePartOf, unquoted } from "./words.js";

type Words = readonly Located<string>[];

/** Programs that join their arguments for a shell, or have such operators of their own. */
const READS_OPERATORS =
  /^(?:(?:auto|r|m?o?s)sh|sshpass|watch|eval|parallel|tmux|adb|test|\[|expr|tcpdump|tshark|echo|logger|nft|jq)$/;
const SHELL = /^(?:(?:ba|da|a|z|k|fi|t?c)?sh|su|runuser|flock|script|busybox)$/;
const BUILT_IN = /^(?:cd|source|export|exec|ulimit|umask|if|for|while|set|unset)$/;
const EXPECTS_FILES = /^(?:rm|cp|mv|chown|chmod|chgrp|cat|ln|touch|gzip)$/;
const OPERATOR = /^(?:\|[|&]?|&&?|<<?<?)$|^(?:[12&]?>(?!=)|<\/[^>]*$)/;
const SUBSTITUTION = /\$\((?![A-Z_]+\))|(?:^|=)`/;

const nameOf = ({ value }: Located<string>) => unquoted(value).replace(/^.*\//, "");

/** Whether something in the command may hand its arguments to a shell, or read them as one does. */
export function hasInterpreter(words: Words): boolean {
  return words.some(
    (word) => SHELL.test(nameOf(word)) || READS_OPERATORS.test(nameOf(word)) || /^-\w?c$/.test(word.value),
  );
}

function needsShell(culprit: Located<string>, said: string, otherWay = ""): Mistake {
  const message = `${said} Run the command with /bin/sh -c '…'${otherWay}.`;
  return { code: "shell-syntax", message, on: culprit };
}

function judgeOperator(words: Words): Mistake | undefined {
  const index = words.findIndex(
    ({ value }, at) => OPERATOR.test(value) && !/^-(?:d|F|.*(?:sep|delim).*)$/.test(words[at - 1]?.value ?? ""),
  );
  if (index < 0) return undefined;
  const readers = words
    .slice(0, index)
    .map(nameOf)
    .filter((name) => READS_OPERATORS.test(name));
  const operator = words[index];
  const isRedirection = operator.value.includes(">");
  if (readers.some((name) => !/^(?:echo|logger|jq)$/.test(name))) return undefined;
  const said = `No shell reads this command, so ${quote(operator.value)} is passed to the program as an argument.`;
  if (operator.value === "&") {
    const message = `${said} Remove it: systemd runs a service in the background.`;
    return { code: "shell-syntax", message, on: operator };
  }
  const otherWay = isRedirection
    ? ", or use StandardOutput="
    : operator.value === "&&"
      ? ", or give each command a line of its own"
      : "";
  return needsShell(operator, said, otherWay);
}

/** In `date +%Y-%m-%d` all three are specifiers, which systemd replaces before `date` sees them. */
function judgeDateFormat(words: Words): Mistake | undefined {
  if (words.length === 0 || !words.some(({ value }) => value.includes("+"))) return undefined;
  for (const [index, word] of words.entries()) {
    const follows = words.slice(Math.max(0, index - 3), index).some(({ value }) => /(?:^|[/(`])date$/.test(value));
    const pattern = follows ? /^["']?\+["']?([^\s)`"']+)/d : /\bdate (?:-\S+ ){0,3}\\?["']?\+\\?["']?([^\s)`"']+)/d;
    const found = pattern.exec(word.value);
    if (!found || !/%[a-z]/i.test(found[1].replaceAll("%%", ""))) continue;
    const [from, to] = found.indices![1]!;
    const message = 'systemd reads each "%" as a specifier of its own before "date" sees it. Write "%%" for each.';
    const on = { from: word.from + from, to: word.from + to };
    return { code: "no-effect", message, on, replacements: [found[1].replace(/%%?/g, "%%")] };
  }
}

export function judgeShellSyntax(words: Words): Mistake | undefined {
  const program = { ...words[0], value: words[0].value.replace(/^[-@:+!]+/, "") };
  if (/^[A-Za-z_]\w*=/.test(program.value)) {
    const message =
      "No shell reads this command, so this is taken for the program's name. Set the variable with Environment=.";
    return { code: "shell-syntax", message, on: program };
  }
  if (BUILT_IN.test(program.value)) {
    const otherWay = {
      cd: ", or use WorkingDirectory=",
      source: ", or use EnvironmentFile=",
      export: ", or use Environment=",
    }[program.value];
    return needsShell(
      program,
      `${quote(program.value)} is part of a shell, and no shell reads this command.`,
      otherWay,
    );
  }
  const note = words.findIndex(({ value }) => value === "#");
  const command = note > 0 ? words.slice(0, note) : words;
  const substitution =
    hasInterpreter(command) && nameOf(program) !== "echo"
      ? undefined
      : command.find(({ value }) => SUBSTITUTION.test(barePartOf(value)));
  if (substitution)
    return needsShell(substitution, "No shell reads this command, so the command inside it is not run.");
  const glob = EXPECTS_FILES.test(nameOf(program))
    ? command.find(({ value }) => barePartOf(value).includes("*"))
    : undefined;
  if (glob) return needsShell(glob, 'No shell reads this command, so "*" matches no files.');
  return judgeOperator(command) ?? judgeDateFormat(command);
}
