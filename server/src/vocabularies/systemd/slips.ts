// Habits from other languages that spoil a value of any type. Each check names the cause, where its type would only see the effect.
import { eof, parse, quote, skip } from "../../authoring.js";
import type { Check, Entry, Fix, Mistake, ValueType } from "../../authoring.js";
import { wordsOf } from "./values/command-line.js";
import { hasInterpreter } from "./values/shell-syntax.js";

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

export const noteInCommand: Check = (entry) => {
  const value = entry.value ?? "";
  const words = value.includes("#") ? wordsOf(value) : [];
  const index = words.findIndex((word) => word.value === "#");
  if (index < 1 || index === words.length - 1 || hasInterpreter(words.slice(0, index))) return undefined;
  if (TAKES_A_MARK.test(words[index - 1].value) && words[index + 1].value.startsWith("-")) return undefined;
  return noteFrom(entry, words[index].from, "passes this one to the program as arguments");
};

/** Quotes around a value, or a ";" or "," after it, where the type takes the value without them. */
export function strayMarks(type: ValueType): Check {
  const fits = (value: string) => parse(skip(type.grammar, eof), value).ok;
  return ({ value = "" }) => {
    const [, , quoted, ended] = /^(?:(["'])([^"']+)\1|([^"']*\w)[;,])$/.exec(value) ?? [];
    const meant = quoted ?? ended;
    // A grammar reads a wrong number to its end, to say what is wrong with it.
    const isNumber = /^[+-]?\d/.test(meant ?? "") && /^a (?:whole )?(?:number|size|percentage)|mode$/.test(type.name);
    if (meant === undefined || (fits(value) && !isNumber) || !fits(meant)) return undefined;
    const cause = quoted ? "systemd does not remove quotes here" : `A line does not end with ${quote(value.slice(-1))}`;
    const message = `${cause}. Write ${quote(meant)} alone. ${type.onBadValue ?? "systemd skips the line."}`;
    return { message, severity: type.severity, replacements: [meant] };
  };
}
