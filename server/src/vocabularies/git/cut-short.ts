// Outside double quotes, git takes ";" and "#" for the start of a comment, even in the middle of a word.
import { quote, replacement } from "../../authoring.js";
import type { Entry, Fix, Mistake } from "../../authoring.js";

/** No command that a person wrote is longer. */
const MAX_LENGTH = 10_000;

const CLOSERS = new Map(
  Object.entries({ "{": "}", "${": "}", "(": ")", if: "fi", for: "done", while: "done", until: "done", case: "esac" }),
);
const SHELL_TOKEN = /\\.|'[^']*'|"(?:[^"\\]|\\.)*"|['"(){}]|\$\{|(?<=^|[;&|!({] *)(?:if|for|while|until|case)\b|\w+/gs;
const STARTS_COMMAND = /^;\s*(?:git|cd|echo|rm|exit|do|done|then|fi|\})(?![\w-])|^;.*(?:&&|\$[\w{(@])/;

/** Whether a shell would wait for more: a quote, a bracket or a block is open. */
function isUnfinished(command: string): boolean {
  const awaited: string[] = [];
  for (const { 0: token, index } of command.matchAll(SHELL_TOKEN)) {
    if (token === "'" || token === '"') return true;
    const closer = CLOSERS.get(token);
    const isArgument = /^\w/.test(token) && !/(?:^|[;&|!({]|\bdo|\bthen) *$/.test(command.slice(0, index).slice(-20));
    if (token === awaited.at(-1)) awaited.pop();
    else if (closer && !isArgument) awaited.push(closer);
  }
  return awaited.length > 0;
}

function quoting(from: number, written: string): Fix[] {
  if (written.endsWith("\\")) return [];
  // Quotes inside are the shell's, unless the author has used them to guard a part from git.
  const isUnsure = /(?<!\\)"/.test(written) && /^!?"/.test(written);
  const escaped = written.replace(/\\[ntb"\\]|["\\]/g, (found) => (found.length > 1 ? found : `\\${found}`));
  const fix = replacement("Put the value in double quotes", { from, to: from + written.length }, `"${escaped}"`);
  return [{ ...fix, lossy: isUnsure }];
}

/** Whether what git takes for a comment was meant as more of a value that is `kept` as far as that. */
function goesOn(value: string, kept: string, lost: string, isForShell: boolean): boolean {
  if (/^#[\da-f]{6}\b/i.test(lost)) return true;
  if (kept === "") return /^.(?:[\da-f]{3})?$/i.test(lost);
  const isJoined = /[^\s"]$/.test(kept);
  if (isJoined && lost.startsWith("#")) return true;
  if (!isForShell) return value.split("'").length % 2 === 0 || (isJoined && STARTS_COMMAND.test(lost));
  return isUnfinished(value) || STARTS_COMMAND.test(lost) || (isJoined && /^;\s*[^\s#;]/.test(lost));
}

/** A value that goes on in what git takes for its comment. */
export function cutShort({ node, value }: Entry, code: string, isForShell: boolean): Mistake | undefined {
  const comment = node.child("Comment");
  if (value === undefined || !comment || node.to - node.from > MAX_LENGTH) return undefined;
  const from = node.child("Value")?.from ?? comment.from;
  const kept = node.text.slice(from - node.from, comment.from - node.from);
  // A true comment may follow.
  const lost = comment.text.replace(/(?<=\S)\s+#\s.*/, "").trimEnd();
  if (!goesOn(value, kept, lost, isForShell)) return undefined;
  return {
    code,
    message: `Outside double quotes ${quote(lost[0])} starts a comment, so git drops ${quote(lost)}. Quote the whole value.`,
    on: kept === "" ? "name" : "value",
    fixes: () => quoting(from, kept + lost),
  };
}
