// Section names that are well-formed globs, and cannot match what they were meant to.
import { abbreviate } from "../../authoring.js";
import type { Entry, Mistake } from "../../authoring.js";

/** Readers need not take a longer name. */
const MAX_LENGTH = 1024;

/** No file is called `.js`, though some are called `.env`. */
const EXTENSION =
  /^(?:c|cc|cpp|cs|css|go|h|hpp|html|java|js|json|jsx|md|php|py|rb|rs|scss|sh|toml|ts|tsx|txt|vue|xml|ya?ml)$/;

/** Why a glob fails, and the glob that was meant. */
interface Fault {
  readonly why: string;
  readonly meant?: string;
  /** There is another likely reading. */
  readonly lossy?: boolean;
}

/** `plain` is the glob with escapes and the insides of brackets blanked out, so that offsets agree. */
type Rule = (glob: string, plain: string) => Fault | undefined;

const splice = (glob: string, { index, 0: found }: RegExpExecArray, insert: string) =>
  glob.slice(0, index) + insert + glob.slice(index + found.length);

// [ *.py ] and ["*.py"]
const padded: Rule = (glob) => {
  if (glob !== glob.trim() && glob.trim() !== "") {
    return { why: "The blanks inside the brackets are a part of the pattern.", meant: glob.trim() };
  }
  const unquoted = /^(["'])([^"']+)\1$/.exec(glob)?.[2];
  return unquoted === undefined ? undefined : { why: "The quotes are a part of the pattern.", meant: unquoted };
};

// *.{js,ts
const unbalanced: Rule = (glob, plain) => {
  const excess = plain.split("{").length - plain.split("}").length;
  if (excess === 0) return undefined;
  const why = `A brace with no partner matches only a brace in a file's name.`;
  return { why, meant: excess === 1 && !plain.includes("}") ? `${glob.replace(/[)\]]$/, "")}}` : undefined };
};

// *.{js, ts}
const blankByComma: Rule = (glob, plain) => {
  if (!/\{[^{}]*(?:, | ,)|\{ [^{}]*,|,[^{}]* \}/.test(plain) || /^[^{]*, /.test(plain)) return undefined;
  const meant = glob.replace(/ *, */g, ",").replace(/\{ +/g, "{").replace(/ +\}/g, "}");
  return { why: "A blank in braces is a part of the name beside it.", meant };
};

// *.{py}, *.{js|ts} and {9..1}
const noChoice: Rule = (glob, plain) => {
  for (const match of plain.matchAll(/\{[^{},]+\}/g)) {
    const inside = glob.slice(match.index + 1, match.index + match[0].length - 1);
    const [, first, last] = /^([-+]?\d+)\.\.([-+]?\d+)$/.exec(inside) ?? [];
    if (first !== undefined) {
      if (Number(first) <= Number(last)) continue;
      return { why: "A range must go upwards.", meant: splice(glob, match, `{${last}..${first}}`) };
    }
    if (/^\w\.\.\w$/.test(inside)) {
      const why = "A range in braces takes only numbers.";
      return { why, meant: splice(glob, match, `[${inside.replace("..", "-")}]`) };
    }
    const words = inside.trim().split(/ *[|; ] */);
    if (words.length > 1) {
      const why = "Only commas part the choices in braces.";
      return { why, meant: splice(glob, match, `{${words.join()}}`), lossy: !/[|;]/.test(inside) };
    }
    const why = `Braces with no comma in them match only a name that has the braces.`;
    return { why, meant: splice(glob, match, words[0]), lossy: /^\w+\.\w+$/.test(inside) && match.index > 0 };
  }
  return undefined;
};

// *.(js|ts) and *.[js,ts]
const wrongBrackets: Rule = (glob) => {
  const match = /(?<=\.)(?:@?\((\w+(?:[|,] ?\w+)+)\)|\[(\w+(?:[|,] ?\w+)+)\])$/.exec(glob);
  const words = (match?.[1] ?? match?.[2])?.split(/[|,] ?/) ?? [];
  // `[c,h]` does match `c` and `h`.
  if (!match || (match[2] && words.every((word) => word.length === 1))) return undefined;
  return { why: "A choice of words needs braces and commas.", meant: splice(glob, match, `{${words.join()}}`) };
};

// *.js,*.ts
const listWithoutBraces: Rule = (glob, plain) => {
  if (plain.includes("{")) {
    const outside = plain.replace(/\{.*\}/, "");
    return /, ?\*|\*[^,]*, /.test(outside) ? { why: "Outside braces a comma is a part of the name." } : undefined;
  }
  const globs = glob.split(/ *[,;|] *| +(?=\*\.)/);
  if (globs.length < 2 || plain !== glob || !(globs[0].includes(".") || glob.includes("*.")) || globs.includes(""))
    return undefined;
  const why = "This is one pattern, for one name. A list needs braces and commas.";
  if (globs.every((part) => /[*.]|file$/.test(part))) return { why, meant: `{${globs.join()}}` };
  const isExtensions = /^\*\.\w+$/.test(globs[0]) && globs.slice(1).every((part) => EXTENSION.test(part));
  return isExtensions ? { why, meant: `*.{${globs.join().slice(2)}}` } : undefined;
};

// *.{js,.ts}
const doubledDot: Rule = (glob, plain) => {
  const match = /(?<=\*\.)\{[^{}]*\}/.exec(plain);
  if (!match || !/[{,]\.\w/.test(match[0]) || plain !== glob) return undefined;
  const why = "The dot before the braces and the one inside make two in a row.";
  return { why, meant: splice(glob, match, match[0].replace(/(?<=[{,])\./g, "")) };
};

// .py
const noStar: Rule = (glob) => {
  const extensions = /^\.\{(.*)\}$/.exec(glob)?.[1].split(",") ?? [glob.slice(1)];
  if (!glob.startsWith(".") || !extensions.every((extension) => EXTENSION.test(extension))) return undefined;
  return { why: `Without "*" this must be a file's whole name.`, meant: `*${glob}` };
};

// src\*.cs, ./src/*.cs, src/ and !*.md
const wrongPath: Rule = (glob) => {
  if (/\\\w|\w\\\*/.test(glob)) {
    const why = 'A backslash is an escape. Only "/" parts folders, on Windows too.';
    return { why, meant: glob.replace(/\\+(?=[\w*])/g, "/"), lossy: !/\w\\\*/.test(glob) };
  }
  if (glob.startsWith("./")) return { why: 'A path has no "./" in it when it is compared.', meant: glob.slice(1) };
  if (glob.startsWith("../")) return { why: "A section applies only to this file's folder and those below it." };
  if (glob.endsWith("/"))
    return { why: `Only files are matched, and no file's path ends with "/".`, meant: `${glob}**` };
  if (!/^![*{(]|^!.*\//.test(glob)) return undefined;
  return { why: '"!" does not negate a pattern. To exempt files, give them a section that sets keys to "unset".' };
};

const RULES = [
  padded,
  wrongPath,
  unbalanced,
  blankByComma,
  noChoice,
  wrongBrackets,
  listWithoutBraces,
  doubledDot,
  noStar,
];

function faultOf(glob: string): Fault | undefined {
  const plain = glob.replace(/\\.|(?<=\[)[^\]/]+(?=\])/g, (found) => "_".repeat(found.length));
  for (const rule of RULES) {
    const fault = rule(glob, plain);
    if (fault) return fault;
  }
  return undefined;
}

/** A glob with one fault often has it twice, and one fix should mend all. */
function mended({ meant, lossy }: Fault, rounds = 20): Omit<Fault, "why"> {
  const next = meant === undefined || rounds === 0 ? undefined : faultOf(meant);
  return next?.meant === undefined ? { meant, lossy } : mended({ ...next, lossy: lossy || next.lossy }, rounds - 1);
}

export function checkGlob({ name }: Entry): Mistake | undefined {
  // Project templates have folders such as {{project}}.
  const fault = name.length > MAX_LENGTH || /\{\{[^,]*\}\}|\{%|<%|\$\{/.test(name) ? undefined : faultOf(name);
  if (!fault) return undefined;
  const { meant, lossy } = mended(fault);
  return {
    code: "unmatchable-pattern",
    message: meant === undefined ? fault.why : `${fault.why} Write [${abbreviate(meant)}].`,
    on: "name",
    replacements: meant === undefined ? [] : [{ insert: meant, lossy }],
  };
}
