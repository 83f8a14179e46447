// The command line of `Exec`: its quoting and its field codes.
import { char, choice, judged, lazy, matched, noneOf, quote, skipMany1, suggesting } from "../../authoring.js";
import type { Mistake, Span, ValueType, Word } from "../../authoring.js";

const FIELD_CODES: readonly Word[] = [
  { name: "%U", summary: "The URLs to open, each as an argument." },
  { name: "%F", summary: "The files to open, each as an argument." },
  { name: "%u", summary: "One URL to open." },
  { name: "%f", summary: "One file to open." },
  { name: "%i", summary: '"--icon" and the value of Icon.' },
  { name: "%c", summary: "The translated Name." },
  { name: "%k", summary: "Where this file is." },
];

/** Any other variable is more likely a hole that a build fills in. */
const HOLE = /\$\{?(?!(?:HOME|USER|PATH|PWD|SHELL|XDG_\w+)\b)[A-Za-z_]/;

/** The file's own escapes come first, so a backslash that the command is to see is written as two. */
const PIECE = /\\\\\\\\|\\\\[^\\]?|\\.?|%.?|[^]/gu;

/** What is between blanks. `quoted` says of each piece whether double quotes are open around it. */
interface Argument extends Span {
  readonly text: string;
  readonly pieces: readonly (Span & { readonly text: string; readonly quoted: boolean })[];
}

function split(command: string): { all: Argument[]; openAt: number | undefined } {
  const all: Argument[] = [];
  let pieces: Argument["pieces"][number][] = [];
  let openAt: number | undefined;
  const finish = () => {
    const [from, to] = [pieces[0]?.from, pieces.at(-1)?.to ?? 0];
    if (pieces.length > 0) all.push({ from, to, text: command.slice(from, to), pieces });
    pieces = [];
  };
  for (const { 0: text, index } of command.matchAll(PIECE)) {
    if (text === " " && openAt === undefined) finish();
    else pieces.push({ text, from: index, to: index + text.length, quoted: openAt !== undefined });
    if (text === '"' || text === '%"') openAt = openAt === undefined ? index : undefined;
  }
  finish();
  return { all, openAt };
}

/** Text in double quotes, as the specification wants it. */
function inQuotes(text: string): string {
  return `"${text.replace(/["`$]/g, "\\\\$&")}"`;
}

function needsShell(command: string, on: Span, cause: string): Mistake {
  // A field code may not stand in quotes, and escapes would need another level.
  const insert = `sh -c ${inQuotes(command)}`;
  const replacements = /[%\\]/.test(command) ? [] : [{ insert, title: 'Run it with "sh -c"', lossy: true }];
  const whole = replacements.length > 0 ? { from: 0, to: command.length } : on;
  return { code: "shell-syntax", message: `No shell reads this command, so ${cause}`, on: whole, replacements };
}

function badSingleQuote(command: string, at: number): Mistake {
  const end = command.indexOf("'", at + 1);
  if (end < 0) {
    const message = "This quote is not closed, so launchers cannot run the command.";
    return { code: "unclosed-quote", message, on: { from: at, to: command.length } };
  }
  const inner = command.slice(at + 1, end);
  const replacements = /[%\\]/.test(inner) ? [] : [{ insert: inQuotes(inner), title: "Use double quotes" }];
  const message =
    "The specification has only double quotes. GNOME and KDE read single ones too, and other launchers may not.";
  return { message, on: { from: at, to: end + 1 }, replacements };
}

function badQuoting(command: string, argument: Argument, hasHole: boolean): Mistake | undefined {
  for (const piece of argument.pieces) {
    const { text, from, to, quoted } = piece;
    const on = { from, to };
    if (/^\\(?![\\sntr])/.test(text)) {
      const message = "A backslash is written twice here, since the file's own escapes are read first.";
      return { message, on, replacements: quoted && /["`$]/.test(text) ? [`\\${text}`] : [] };
    }
    if (quoted) {
      if (!/^[`$]$/.test(text) || hasHole) continue;
      const message = `In quotes, the specification wants two backslashes before ${quote(text)}.`;
      return { message, on, replacements: [`\\\\${text}`] };
    }
    if (text === "'") return badSingleQuote(command, from);
    if (text === "~" && /(?:^|[ =])$/.test(command.slice(Math.max(0, from - 1), from))) {
      return needsShell(command, on, '"~" is not expanded. Write the whole path.');
    }
    if (text === "$" && hasHole) continue;
    if (text === "$" || text === "`")
      return needsShell(command, on, "nothing is expanded in it. Write the value itself.");
    if (!/^[\t<>~|&;*?#()]$/.test(text)) continue;
    const isOperator =
      /^\d?[<>|&;]|[;&]$/.test(argument.text) || (/[<>|]/.test(text) && !argument.text.includes("://"));
    if (isOperator) return needsShell(command, on, `the program gets ${quote(text)} as plain text.`);
    const replacements = /["'%\\]/.test(argument.text)
      ? []
      : [{ insert: inQuotes(argument.text), lossy: text === "*" }];
    const message = `The specification reserves ${quote(text)}, so an argument that has it must be in double quotes.`;
    return { message, on: { from: argument.from, to: argument.to }, replacements };
  }
  return undefined;
}

function badFieldCode(all: readonly Argument[]): Mistake | undefined {
  let files: string | undefined;
  for (const argument of all) {
    for (const { text, from, to, quoted } of argument.pieces) {
      const on = { from, to };
      if (!text.startsWith("%") || /^%[%ick]$/.test(text)) continue;
      if (/^%[dDnNvm]$/.test(text)) {
        const message = `${quote(text)} is obsolete, and launchers drop it.`;
        return { code: "obsolete", message, on, replacements: [{ insert: "", lossy: true }] };
      }
      if (!/^%[fFuU]$/.test(text)) {
        const message = `${quote(text)} is not a field code, so launchers drop it or refuse the command. Write "%%" for a percent sign.`;
        return { message, on, replacements: [{ insert: `%${text}`, lossy: !/^%\d/.test(text) }] };
      }
      if (files) return { message: `A command takes its files once, and ${quote(files)} has done so already.`, on };
      files = text;
      if (argument.text === `"${text}"`) {
        const message = "Launchers quote each file themselves, so a field code may not stand in quotes.";
        return { message, on: { from: argument.from, to: argument.to }, replacements: [text] };
      }
      if (!quoted && /[FU]/.test(text) && argument.text !== text) {
        const message = `${quote(text)} becomes several arguments, so it must stand alone. ${quote(text.toLowerCase())} gives one.`;
        return { message, on, replacements: [{ insert: text.toLowerCase(), lossy: true }] };
      }
    }
  }
  return undefined;
}

function badCommand(command: string): Mistake | undefined {
  const { all, openAt } = split(command);
  if (all.length === 0) return undefined;
  if (/^\w+=/.test(all[0].text)) {
    const message = `No shell reads this command, so launchers look for a program named ${quote(all[0].text)}. Put "env" before it.`;
    return {
      code: "shell-syntax",
      message,
      on: { from: all[0].from, to: all[0].to },
      replacements: [`env ${all[0].text}`],
    };
  }
  const hasHole = HOLE.test(command);
  for (const argument of all) {
    const mistake = badQuoting(command, argument, hasHole);
    if (mistake) return mistake;
  }
  if (openAt === undefined) return badFieldCode(all);
  const message = "This quote is not closed, so launchers cannot run the command.";
  return { code: "unclosed-quote", severity: "error", message, on: { from: openAt, to: command.length } };
}

export const commandLine: ValueType = {
  name: "a command line",
  example: "tides --new-window %U",
  mayBeEmpty: true,
  hasVariables: true,
  grammar: lazy(() => {
    const part = choice(suggesting(FIELD_CODES, matched(skipMany1(noneOf(" ")))), char(" ").hide());
    return judged(matched(skipMany1(part)), badCommand);
  }),
};
