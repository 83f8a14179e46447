// Habits from other languages that spoil a value of any type. These checks name the cause, not the effect.
import { eof, parse, quote, skip } from "../../authoring.js";
import type { Check, Entry, Fix, Mistake } from "../../authoring.js";
import { SYSTEMD } from "./program.js";
import { commandsIn, judgeCommand, prefixesOf, wordsOf } from "./values/command-line.js";
import type { KeyType } from "./values/parts.js";
import { hasInterpreter, judgeShellSyntax } from "./values/shell-syntax.js";

/** The fix that gives the end of an entry's last line a line of its own above the entry. */
function movedUp({ node }: Entry, note: string): Fix[] {
  const { text } = node.source;
  const written = node.text.trimEnd();
  if (!written.endsWith(note)) return [];
  const start = text.lineAt(node.from).from;
  const kept = written.slice(0, -note.length).trimEnd();
  const changes = [
    { from: start, to: start, insert: `${note}\n` },
    { from: node.from + kept.length, to: node.from + written.length, insert: "" },
  ];
  return kept.endsWith("\\") ? [] : [{ title: "Move the comment to a line of its own", changes }];
}

function noteFrom(entry: Entry, from: number, effect: string): Mistake {
  const value = entry.value ?? "";
  const message = `A comment needs a line of its own: systemd ${effect}.`;
  return {
    code: "trailing-note",
    message,
    on: { from, to: value.length },
    fixes: () => movedUp(entry, value.slice(from)),
  };
}

/** A comment after a value that is not free text. */
export const trailingNote: Check = (entry) => {
  const value = entry.value ?? "";
  if (!/\s[#;]/.test(value)) return undefined;
  // "Disk #2" may be a part of a path.
  const note = wordsOf(value).find((word, index) => index > 0 && /^(?:#(?!\d)|;)/.test(word.value));
  return note && noteFrom(entry, note.from, "reads this one as part of the value");
};

/** Options whose value may well be "#". */
const TAKES_A_MARK = /^-(?:\w|.*(?:comment|char|prefix|sep|delim|topic).*)$/;

export function noteInCommand(entry: Entry): Mistake | undefined {
  const words = wordsOf(entry.value ?? "");
  const index = words.findIndex((word) => word.value === "#");
  if (index < 1 || index === words.length - 1 || hasInterpreter(words.slice(0, index))) return undefined;
  if (TAKES_A_MARK.test(words[index - 1].value) && words[index + 1].value.startsWith("-")) return undefined;
  return noteFrom(entry, words[index].from, "passes this one to the program as arguments");
}

/** Lossy, because a shell also expands and splits what systemd would not. */
function wrappedInShell({ node, value = "" }: Entry): Fix[] {
  const command = value.slice(prefixesOf(value).length);
  const at = node.text.lastIndexOf(command);
  if (at < 0 || /['\\]|^@/.test(value)) return [];
  const change = { from: node.from + at, to: node.from + at + command.length, insert: `/bin/sh -c '${command}'` };
  return [{ title: "Run the command in a shell", changes: [change], lossy: true }];
}

const shellHabits: Check = (entry) => {
  const words = wordsOf(entry.value ?? "");
  const commands = commandsIn(words).filter(([first]) => !prefixesOf(first.value).includes("|"));
  if (commands.length === 0) return undefined;
  const note = noteInCommand(entry);
  // What keeps the unit from loading comes first.
  if (note || commands.map(judgeCommand).some((mistake) => mistake && mistake.code === undefined)) return note;
  const mistake = commands.map(judgeShellSyntax).find(Boolean);
  return mistake?.message.includes("/bin/sh -c") ? { ...mistake, fixes: () => wrappedInShell(entry) } : mistake;
};

const commas: Check = ({ value = "" }) => {
  const found = /[,;](?:.*[,;])?\s*/.exec(value);
  if (!found) return undefined;
  const on = { from: found.index, to: found.index + found[0].length };
  const spaced = found[0].replace(/\s*[,;]+\s*/g, " ");
  const message = `Only blanks separate the items of this list, so systemd cannot use one that has ${quote(found[0][0])} in it.`;
  const replacement = {
    insert: on.to === value.length ? spaced.trimEnd() : spaced,
    title: "Separate the items with blanks",
  };
  return { message, on, replacements: [replacement] };
};

/** Quotes around a value, or a ";" or "," after it, where the type takes the value without them. */
function strayMarks({ value = "" }: Entry, type: KeyType): Mistake | undefined {
  const [, , quoted, ended] = /^(?:(["'])([^"']+)\1|([^"']*\w)[;,])$/.exec(value) ?? [];
  const meant = quoted ?? ended;
  if (meant === undefined) return undefined;
  const fits = (text: string) => parse(skip(type.grammar, eof), text).ok;
  // A grammar reads a wrong number to its end, to say what is wrong with it.
  const isNumber = type.form === "number" && /^[+-]?\d/.test(meant);
  if ((fits(value) && !isNumber) || !fits(meant)) return undefined;
  const cause = quoted
    ? "Quotes are read as part of this value. Remove them."
    : `${quote(value.slice(-1))} is read as part of this value. Remove it.`;
  const message = `${cause} ${type.onBadValue ?? SYSTEMD.onBadValue}`;
  return { message, severity: type.severity, replacements: [meant] };
}

/** The checks to run before a value of this type is read. */
export function slipsIn(type: KeyType | undefined): Check[] {
  if (!type || type.form === "text") return [];
  if (type.form === "command") return [shellHabits];
  return [
    (entry) => trailingNote(entry) ?? (type.form === "words" ? commas(entry) : undefined) ?? strayMarks(entry, type),
  ];
}
