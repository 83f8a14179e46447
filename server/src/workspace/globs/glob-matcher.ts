// Globs come from folders that nobody has trusted yet. The glob packages compile them to regular expressions, which a
// dozen wildcards keep busy for hours; here a match costs at most the glob's length times the path's.

/** Tests a path whose separators are `/`. */
export type Matcher = (path: string) => boolean;

export const MAX_ALTERNATIVES = 100;

/** An escape, a set in brackets, or one character. */
const PIECE = /\\.|\[[!^]?(?:\\.|[^\]\\/])+\]|./gsu;
const MEMBER = /\\?(.)(?:-\\?(.))?/gsu;
export const ANY_RUN = null;

export type Step = ((item: string) => boolean) | typeof ANY_RUN;

function splitAt(pieces: readonly string[], separator: string): string[][] {
  const parts: string[][] = [[]];
  for (const piece of pieces) {
    if (piece === separator) parts.push([]);
    else parts[parts.length - 1].push(piece);
  }
  return parts;
}

/** The globs that braces stand for, each as its pieces. It stops at one more than MAX_ALTERNATIVES. */
export function alternativesOf(glob: string): string[][] {
  const done: string[][] = [];
  const pending: string[][] = [glob.match(PIECE) ?? []];
  for (let pieces; done.length <= MAX_ALTERNATIVES && (pieces = pending.pop());) {
    const first = pieces.indexOf("{");
    const close = first < 0 ? -1 : pieces.indexOf("}", first);
    if (close < 0) {
      done.push(pieces);
      continue;
    }
    const open = pieces.lastIndexOf("{", close);
    const options = splitAt(pieces.slice(open + 1, close), ",");
    for (const option of options.length > 1 ? options : [["\\{", ...options[0], "\\}"]]) {
      pending.push(pieces.toSpliced(open, close + 1 - open, ...option));
    }
  }
  return done;
}

/** Only the latest run ever needs to take more: whatever an earlier one could take, it can. */
export function fits(steps: readonly Step[], items: ArrayLike<string>): boolean {
  let [step, run, afterRun] = [0, -1, 0];
  for (let item = 0; item < items.length;) {
    if (steps[step] === ANY_RUN) [run, afterRun] = [step++, item];
    else if (steps[step]?.(items[item])) [step, item] = [step + 1, item + 1];
    else if (run >= 0) [step, item] = [run + 1, ++afterRun];
    else return false;
  }
  return steps.slice(step).every((rest) => rest === ANY_RUN);
}

function setStep(piece: string): Step {
  const negated = /^\[[!^]../.test(piece);
  const ranges = Array.from(piece.slice(negated ? 2 : 1, -1).matchAll(MEMBER), ([, low, high = low]) => [low, high]);
  return (character) => ranges.some(([low, high]) => low <= character && character <= high) !== negated;
}

function characterStep(piece: string): Step {
  if (piece === "*") return ANY_RUN;
  if (piece === "?") return () => true;
  if (piece.length > 1 && piece[0] === "[") return setStep(piece);
  const literal = piece.replace(/^\\(?=.)/s, "");
  return (character) => character === literal;
}

function nameStep(pieces: readonly string[]): Step {
  if (pieces.join("") === "**") return ANY_RUN;
  const steps = pieces.map(characterStep);
  return (name) => fits(steps, [...name]);
}

function matcherOf(pieces: readonly string[]): Matcher {
  // Nearly every path fails on its end, so most globs need no steps.
  const ending = pieces.slice(pieces.findLastIndex((piece) => !/^[\w.-]$/.test(piece)) + 1).join("");
  let steps: Step[] | undefined;
  return (path) => {
    if (!path.endsWith(ending)) return false;
    steps ??= splitAt(pieces, "/").map(nameStep);
    // "folder/**" is what the folder holds, not a file of its name.
    if (steps.at(-1) === ANY_RUN) steps.push(() => true);
    return fits(steps, path.split("/"));
  };
}

/** Knows `*`, `**`, `?`, `[a-z]`, `[!a-z]`, `{a,b}` and `\`. A wildcard matches a leading dot too. */
export function globMatcher(glob: string): Matcher {
  // macOS may store an accent apart from its letter, however it was typed.
  const matchers = alternativesOf(glob.normalize()).map(matcherOf);
  return (path) => {
    const composed = path.normalize();
    return matchers.some((matches) => matches(composed));
  };
}
