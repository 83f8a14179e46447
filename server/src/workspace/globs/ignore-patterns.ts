// The patterns of a .gitignore. Like our globs they come from folders that nobody has trusted, and the `ignore` package
// backtracks for hours over a few "**". Both patterns and paths have one character for each byte, as git sees them.
import { ANY_RUN, fits } from "./glob-matcher.js";
import type { Step } from "./glob-matcher.js";
import { MAX_GLOB_LENGTH } from "./globs.js";

/** Whether the last pattern that matches a path ignores it or takes it back, if one matches. */
export type Verdict = (path: string, isFolder: boolean) => boolean | undefined;

/** An escape, a set in brackets, or one character. A set may start with "]", and may hold a "/" that it never matches. */
const PIECE = /\\.|\[(?:[!^]|(?![!^]))(?:\]|(?!\]))(?:\[:\w*:\]|\\.|(?!\[:\w*:\])[^\]\\])*\]|./gs;
const MEMBER = /\[:(\w*):\]|\\?(.)(?:-\\?(.))?/gs;

const CLASSES: Readonly<Record<string, RegExp>> = {
  alnum: /[a-zA-Z0-9]/,
  alpha: /[a-zA-Z]/,
  blank: /[ \t]/,
  cntrl: /[^ -~\x80-\xff]/,
  digit: /[0-9]/,
  graph: /[!-~]/,
  lower: /[a-z]/,
  print: /[ -~]/,
  punct: /[!-/:-@[-`{-~]/,
  space: /[ \t\n\r]/,
  upper: /[A-Z]/,
  xdigit: /[0-9a-fA-F]/,
};

type Test = (character: string) => boolean;

function setTest(piece: string): Test {
  const negated = /^\[[!^]/.test(piece);
  const members = [...piece.slice(negated ? 2 : 1, -1).matchAll(MEMBER)];
  if (members.some(([, name]) => name !== undefined && !Object.hasOwn(CLASSES, name))) return () => false;
  return (character) =>
    members.some(([, name, low, high = low]) =>
      name ? CLASSES[name].test(character) : character === low || (low <= character && character <= high),
    ) !== negated;
}

function otherCase(character: string): string {
  return /[a-z]/i.test(character) ? String.fromCharCode(character.charCodeAt(0) ^ 0x20) : character;
}

function characterStep(piece: string, ignoreCase: boolean): Step {
  if (piece === "*") return ANY_RUN;
  if (piece === "?") return () => true;
  // To git, a set that is not closed and a last backslash match nothing.
  if (piece === "[" || piece === "\\") return () => false;
  const test: Test = piece[0] === "[" ? setTest(piece) : (character) => character === piece.at(-1);
  return ignoreCase ? (character) => test(character) || test(otherCase(character)) : test;
}

function patternOf(line: string, ignoreCase: boolean) {
  const ignores = !line.startsWith("!");
  const isForFolders = line.endsWith("/");
  const glob = line.slice(ignores ? 0 : 1, isForFolders ? -1 : undefined);
  const isAnchored = glob.includes("/");
  const names: string[][] = [[]];
  for (const piece of glob.replace(/^\//, "").match(PIECE) ?? []) {
    if (piece === "/" || piece === "\\/") names.push([]);
    else names[names.length - 1].push(piece);
  }
  const steps = names.map((pieces): Step => {
    if (isAnchored && /^\*\*+$/.test(pieces.join(""))) return ANY_RUN;
    const characters = pieces.map((piece) => characterStep(piece, ignoreCase));
    return (name) => fits(characters, name);
  });
  // "folder/**" is what the folder holds, not the folder.
  if (steps.at(-1) === ANY_RUN) steps.push(() => true);
  // Nearly every path fails on its end, which is quick to see.
  const last = names[names.length - 1];
  const ending = last
    .slice(last.findLastIndex((piece) => !/^[\w.-]$/.test(piece)) + 1)
    .join("")
    .toLowerCase();
  return { ignores, isForFolders, isAnchored, steps, ending };
}

/** Blanks at the end of a line do not count, but for one that is escaped. */
function trimmed(line: string): string {
  let end = 0;
  for (let at = 0; at < line.length; at++) if (line[at] !== " ") end = (line[at] === "\\" ? ++at : at) + 1;
  return line.slice(0, end);
}

/** A path is tried as it is: that a folder above it is ignored is for the caller to know. */
export function ignorePatterns(text: string, ignoreCase: boolean): Verdict {
  const patterns = `${text.replace(/^\xef\xbb\xbf/, "")}\n`
    .split(/\r?\n/)
    .filter((line) => line !== "" && line.length <= MAX_GLOB_LENGTH && !line.startsWith("#"))
    .map((line) => patternOf(trimmed(line), ignoreCase));
  return (path, isFolder) => {
    const names = path.split("/");
    const base = names.slice(-1);
    const folded = base[0].toLowerCase();
    return patterns.findLast(
      ({ isForFolders, isAnchored, steps, ending }) =>
        (isFolder || !isForFolders) && folded.endsWith(ending) && fits(steps, isAnchored ? names : base),
    )?.ignores;
  };
}
