import { charRange } from "../char-set.js";
import { PatternError } from "../pattern/error.js";
import { parseRegExp, type PatternTerm } from "../pattern/syntax.js";
import { chars, concatAll, type Regex, repeat, union } from "./expression.js";

/** A string stands for itself. A RegExp stands for the texts that it matches whole, whatever the order of its alternatives. */
export type RegexLike = Regex | RegExp | string;

const converted = new WeakMap<RegExp, Regex>();

export function toRegex(like: RegexLike): Regex {
  if (typeof like === "string") return concatAll(Array.from(like, (char) => chars(charRange(char.codePointAt(0)!))));
  if (!(like instanceof RegExp)) return like;
  if (!converted.has(like)) converted.set(like, fromTerm(parseRegExp(like), like));
  return converted.get(like)!;
}

function fromTerm(term: PatternTerm, origin: RegExp): Regex {
  const refuse = (message: string): never => {
    throw new PatternError(`${origin}: ${message}`, 0, origin.source.length);
  };
  switch (term.kind) {
    case "chars":
      return chars(term.set);
    case "sequence":
      return concatAll(term.terms.map((part) => fromTerm(part, origin)));
    case "choice":
      return union(term.terms.map((part) => fromTerm(part, origin)));
    case "group":
      return fromTerm(term.body, origin);
    case "repeat":
      if (!term.greedy) refuse("a lazy repeat means nothing where the longest match wins; use re.shortest");
      return repeat(fromTerm(term.body, origin), term.min, term.max);
    case "anchor":
      return refuse("^, $ and \\b are not supported where the longest match wins");
  }
}
