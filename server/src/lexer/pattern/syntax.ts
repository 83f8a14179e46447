import { type AST, RegExpParser, RegExpSyntaxError } from "@eslint-community/regexpp";
import { ALL_CHARS, type CharSet, charRange, complementOf, unionOf } from "../char-set.js";
import { DIGITS, inAnyCase, LINE_ENDS, SPACES, unicodeProperty, WORD_CHARS } from "../unicode.js";
import { PatternError } from "./error.js";
import { toStrictSource } from "./lenient.js";

// One character of input can cost a step for each part, so this bounds the time a character takes.
const MAX_SIZE = 10_000;

export interface PatternOptions {
  readonly ignoreCase?: boolean;
  /** `.` matches line ends too, U+2028 and U+2029 among them. */
  readonly dotAll?: boolean;
  /** `^` and `$` match at line ends too. */
  readonly multiline?: boolean;
}

export interface Anchor {
  readonly kind: "start" | "end" | "boundary" | "noBoundary";
  /** The line ends, or the word characters, that it looks for. */
  readonly set: CharSet;
}

/** A pattern with its options applied and its unnamed groups dropped. */
export type PatternTerm =
  | { readonly kind: "chars"; readonly set: CharSet; readonly literal?: string }
  | { readonly kind: "anchor"; readonly anchor: Anchor }
  | { readonly kind: "sequence" | "choice"; readonly terms: readonly PatternTerm[] }
  | { readonly kind: "group"; readonly name: string; readonly body: PatternTerm }
  | {
      readonly kind: "repeat";
      readonly min: number;
      readonly max: number;
      readonly greedy: boolean;
      readonly body: PatternTerm;
    };

export function parsePattern(source: string, options: PatternOptions): PatternTerm {
  if (source.length > MAX_SIZE) {
    throw new PatternError(`The pattern is too large: it has more than ${MAX_SIZE} characters`, 0, source.length);
  }
  const { text, origins } = toStrictSource(source);
  let tree: AST.Pattern;
  try {
    tree = new RegExpParser({ ecmaVersion: 2025 }).parsePattern(text, 0, text.length, { unicode: true });
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    const reason = error.message.slice(error.message.lastIndexOf(": ") + 2);
    const [from, to] = faultRange(text, error.index, reason).map((offset) => origins[offset]);
    throw new PatternError(reason, from, Math.max(1, to - from));
  }
  return new Lowering(origins).term(tree, options);
}

/** The parser gives only where it stopped, which is at or after the fault. */
function faultRange(text: string, stop: number, reason: string): [number, number] {
  const lastFrom = (opener: string) => Math.max(0, text.lastIndexOf(opener, stop - 1));
  const upTo = (end: number) => Math.min(text.length, end);
  if (/repeat|quantifier/.test(reason)) return [/\}\??$/.test(text.slice(0, stop)) ? lastFrom("{") : stop - 1, stop];
  if (/property/.test(reason)) return [lastFrom("\\"), upTo(text[stop] === "}" ? stop + 1 : stop)];
  if (/escape/.test(reason)) return [lastFrom("\\"), upTo(Math.max(stop, lastFrom("\\") + 2))];
  if (/group|flag/i.test(reason)) return [lastFrom("("), stop];
  if (/character class/.test(reason)) return [lastFrom("["), stop];
  return [upTo(stop + 1) - 1, upTo(stop + 1)];
}

class Lowering {
  constructor(private readonly origins: readonly number[]) {}

  term(node: AST.Pattern | AST.Alternative | AST.Element, options: PatternOptions): PatternTerm {
    const term = this.lower(node, options);
    if (sizeOf(term) <= MAX_SIZE) return term;
    return this.refuse(
      node,
      `The pattern is too large: with its repeats written out it has more than ${MAX_SIZE} parts`,
    );
  }

  private lower(node: AST.Pattern | AST.Alternative | AST.Element, options: PatternOptions): PatternTerm {
    switch (node.type) {
      case "Pattern":
        return this.choice(node.alternatives, options);
      case "Group":
        return this.choice(node.alternatives, withModifiers(options, node.modifiers));
      case "CapturingGroup": {
        const body = this.choice(node.alternatives, options);
        return node.name === null ? body : { kind: "group", name: node.name, body };
      }
      case "Alternative":
        return { kind: "sequence", terms: node.elements.map((element) => this.term(element, options)) };
      case "Quantifier":
        return {
          kind: "repeat",
          min: node.min,
          max: node.max,
          greedy: node.greedy,
          body: this.term(node.element, options),
        };
      case "Assertion":
        return { kind: "anchor", anchor: this.anchor(node, options) };
      case "Character":
        return { kind: "chars", set: this.chars(node, options), literal: String.fromCodePoint(node.value) };
      default:
        return { kind: "chars", set: this.chars(node, options) };
    }
  }

  private choice(alternatives: AST.Alternative[], options: PatternOptions): PatternTerm {
    const terms = alternatives.map((alternative) => this.term(alternative, options));
    return terms.length === 1 ? terms[0] : { kind: "choice", terms };
  }

  private anchor(node: AST.Assertion, options: PatternOptions): Anchor {
    switch (node.kind) {
      case "start":
      case "end":
        return { kind: node.kind, set: options.multiline ? LINE_ENDS : [] };
      case "word":
        return { kind: node.negate ? "noBoundary" : "boundary", set: cased(WORD_CHARS, options) };
      default:
        return this.refuse(
          node,
          `${node.kind === "lookahead" ? "Lookahead" : "Lookbehind"} is not supported: patterns are matched in linear time`,
        );
    }
  }

  private chars(node: AST.Node, options: PatternOptions): CharSet {
    switch (node.type) {
      case "Character":
        return cased(charRange(node.value), options);
      case "CharacterClassRange":
        return cased(charRange(node.min.value, node.max.value), options);
      case "CharacterClass":
        return negatedIf(node.negate, unionOf(node.elements.map((element) => this.chars(element, options))));
      case "CharacterSet": {
        if (node.kind === "any") return options.dotAll ? ALL_CHARS : complementOf(LINE_ENDS);
        if (node.kind === "word") return negatedIf(node.negate, cased(WORD_CHARS, options));
        if (node.kind !== "property") return negatedIf(node.negate, node.kind === "digit" ? DIGITS : SPACES);
        const name = node.value === null ? node.key : `${node.key}=${node.value}`;
        const set = unicodeProperty(name) ?? this.refuse(node, `Unknown Unicode property ${name}`);
        return cased(negatedIf(node.negate, set), options);
      }
      default:
        return this.refuse(node, `${node.raw} is not supported`);
    }
  }

  private refuse(node: AST.Node, message: string): never {
    const offset = this.origins[node.start];
    throw new PatternError(message, offset, this.origins[node.end] - offset);
  }
}

const MAX_CASED_KEPT = 500;
const casedSets = new Map<string, CharSet>();

/** Patterns use the same few letters and classes again and again, and each costs a RegExp. */
function cased(set: CharSet, { ignoreCase }: PatternOptions): CharSet {
  if (!ignoreCase) return set;
  if (casedSets.size > MAX_CASED_KEPT) casedSets.clear();
  const key = set.join();
  if (!casedSets.has(key)) casedSets.set(key, inAnyCase(set));
  return casedSets.get(key) as CharSet;
}

const negatedIf = (negate: boolean, set: CharSet): CharSet => (negate ? complementOf(set) : set);

function withModifiers(options: PatternOptions, modifiers: AST.Modifiers | null): PatternOptions {
  const flag = (name: keyof PatternOptions) => modifiers?.add[name] || (options[name] && !modifiers?.remove?.[name]);
  return { ignoreCase: flag("ignoreCase"), dotAll: flag("dotAll"), multiline: flag("multiline") };
}

/** How many parts it has, with its repeats written out. */
export function sizeOf(term: PatternTerm): number {
  switch (term.kind) {
    case "sequence":
    case "choice":
      return Math.max(
        1,
        term.terms.reduce((sum, part) => sum + sizeOf(part), 0),
      );
    case "group":
      return sizeOf(term.body) + 1;
    case "repeat":
      return 1 + sizeOf(term.body) * (term.max === Infinity ? term.min + 1 : term.max);
    default:
      return 1;
  }
}

/** The term and all that it holds, in source order. */
export function subterms(term: PatternTerm, found: PatternTerm[] = []): PatternTerm[] {
  found.push(term);
  if ("terms" in term) for (const part of term.terms) subterms(part, found);
  return "body" in term ? subterms(term.body, found) : found;
}

export function groupNamesIn(term: PatternTerm): string[] {
  return [...new Set(subterms(term).flatMap((part) => (part.kind === "group" ? [part.name] : [])))];
}

/** A RegExp is always read by code points, whether or not it has the `u` flag. */
export function parseRegExp({ source, flags, ignoreCase, dotAll, multiline }: RegExp): PatternTerm {
  if (flags.includes("v"))
    throw new PatternError(`/${source}/${flags}: the v flag is not supported; use u`, 0, source.length);
  return parsePattern(source, { ignoreCase, dotAll, multiline });
}
