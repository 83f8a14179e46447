// The syntax of numbers. What they are worth is in numbers.ts.
import { char, oneOf, string } from "../../grammar/characters.js";
import { attempt, choice, lookAhead, optional } from "../../grammar/choice.js";
import { GrammarError, type Parser } from "../../grammar/parser.js";
import { skipMany } from "../../grammar/repetition.js";
import { combine, matched, pure, seq, skip } from "../../grammar/sequence.js";
import type { Base, ExponentDescription, NumberDescription, PlusSign } from "./description.js";
import { digitIn, nameOfBase, usualPrefix } from "./digits.js";
import { HIDDEN, type LexerErrors, type TokenError, worded, wordingFor } from "./errors.js";

/** A number as it was written, less its break characters. */
export interface Numeral {
  readonly negative: boolean;
  readonly base: Base;
  readonly whole: string;
  readonly fraction?: string;
  readonly exponent?: { readonly base: Base; readonly power: number };
}

export interface NumeralOptions {
  readonly signed: boolean;
  /** Undefined: any that the language has. */
  readonly base: Base | undefined;
  /** Whether a fraction and an exponent are read. */
  readonly floats: boolean;
}

type Magnitude = Omit<Numeral, "negative">;

/** Consumes `lead` only if `next` would match after it. */
function before<T>(lead: Parser<T>, next: Parser<unknown>): Parser<T> {
  return attempt(lead.skip(lookAhead(next)), { errorAt: "start" });
}

function sign(plusSign: PlusSign = "optional"): Parser<boolean> {
  const [minus, plus] = [char("-").as(true), char("+").as(false)];
  if (plusSign === "required") return choice(minus, plus);
  return optional(plusSign === "illegal" ? minus : choice(minus, plus), false);
}

export class NumeralSyntax {
  constructor(
    private readonly description: NumberDescription,
    private readonly errors: LexerErrors,
  ) {}

  /** Consumes nothing unless a number starts here: a sign alone is left for another parser. */
  numeral({ signed, base, floats }: NumeralOptions): Parser<Numeral> {
    const { floatBases = [10], leadingDot } = this.description;
    const forms = this.leads(base).map(({ base: written, lead }) => {
      const isFloat = floats && (base !== undefined || floatBases.includes(written));
      const firstDigit =
        isFloat && leadingDot ? choice(digitIn(written), before(char("."), digitIn(written))) : digitIn(written);
      return { start: lead ?? firstDigit, parser: this.magnitude(written, lead, isFloat) };
    });
    const negative = before(
      signed ? sign(this.description.plusSign) : pure(false),
      choice(...forms.map(({ start }) => start)),
    );
    return combine([negative, choice(...forms.map(({ parser }) => parser))], (negative, magnitude) => ({
      ...magnitude,
      negative,
    }));
  }

  /** The ways in which a number may start, longest prefix first. */
  private leads(only: Base | undefined): { base: Base; lead: Parser<unknown> | undefined }[] {
    const prefixesOf = (base: Base) =>
      base === 10 ? [""] : (this.description.prefixes?.[base] ?? [usualPrefix(base), usualPrefix(base).toUpperCase()]);
    const bases: Base[] = only === undefined ? [16, 8, 2, 10] : [only];
    const leads = bases
      .flatMap((base) => prefixesOf(base).map((prefix) => ({ base, prefix })))
      .filter(({ base, prefix }) => prefix !== "" || base === (only ?? 10))
      .sort((a, b) => b.prefix.length - a.prefix.length);
    if (only !== undefined && leads.length === 0)
      throw new GrammarError(`The lexer's description has no ${nameOfBase(only)} prefix.`);
    return leads.map(({ base, prefix }) => {
      if (prefix === "") return { base, lead: undefined };
      // C's octal prefix is a number itself, unless more digits follow.
      return { base, lead: /^\d+$/.test(prefix) ? before(string(prefix), digitIn(10)) : string(prefix) };
    });
  }

  private magnitude(base: Base, lead: Parser<unknown> | undefined, isFloat: boolean): Parser<Magnitude> {
    const { breakChar, breakAfterPrefix, leadingZeros, leadingDot, trailingDot } = this.description;
    const { errors } = this;
    const opening =
      lead && breakChar && breakAfterPrefix
        ? skip(lead, optional(this.breakChar(breakChar)))
        : (lead ?? pure(undefined));
    const whole = this.checkZeros(this.digits(base, wordingFor(errors.integerEnd, base)), base !== 10 || leadingZeros);
    if (!isFloat) return opening.andThen(whole).map((whole) => ({ base, whole }));

    const decimals = this.digits(base, wordingFor(errors.floatEnd, base));
    const fraction = worded(before(char("."), digitIn(base)), errors.dot, HIDDEN).andThen(decimals);
    const bareDot = worded(char("."), errors.dot, HIDDEN).as("");
    const mantissa = choice(
      seq(whole, optional(trailingDot ? choice(fraction, bareDot) : fraction)),
      ...(leadingDot ? [seq(pure("0"), fraction)] : []),
    );
    const form = this.exponentForm(base);
    const exponent = form === "none" ? pure(undefined) : optional(this.exponent(form));
    const magnitude = combine([opening, mantissa, exponent], (_, [whole, fraction], exponent) => ({
      base,
      whole,
      fraction,
      exponent,
    }));
    if (form === "none" || !form.required) return magnitude;
    return magnitude.guardAgainst(({ fraction, exponent }) =>
      fraction !== undefined && !exponent
        ? `${nameOfBase(base)} floats need an exponent, such as ${form.markers[0]}0`
        : undefined,
    );
  }

  private exponentForm(base: Base): ExponentDescription | "none" {
    return (
      this.description.exponents?.[base] ??
      (base === 10 ? { markers: "eE", base } : { markers: "pP", base: 2, required: true })
    );
  }

  private exponent({ markers, base, plusSign, leadingZeros }: ExponentDescription): Parser<Numeral["exponent"]> {
    // The e of 2em is not an exponent.
    const marker = worded(before(oneOf(markers), oneOf("+-0123456789")), this.errors.exponent, HIDDEN);
    const digits = this.checkZeros(this.digits(10, this.errors.exponentEnd), leadingZeros);
    return combine([marker, sign(plusSign), digits], (_, negative, digits) => ({
      base,
      power: negative ? -Number(digits) : Number(digits),
    }));
  }

  private digits(base: Base, wording: TokenError | undefined): Parser<string> {
    const { breakChar } = this.description;
    const needed = worded(digitIn(base), wording);
    const further = worded(digitIn(base), wording, HIDDEN);
    if (breakChar === undefined) return matched(skip(needed, skipMany(further)));
    const digits = skip(needed, skipMany(choice(further, this.breakChar(breakChar).andThen(needed))));
    return matched(digits).map((text) => text.replaceAll(breakChar, ""));
  }

  private breakChar(breakChar: string): Parser<unknown> {
    return worded(char(breakChar), this.errors.breakChar, HIDDEN);
  }

  private checkZeros(digits: Parser<string>, allowed = true): Parser<string> {
    const message = this.errors.leadingZero ?? "a number may not have a leading zero";
    return allowed ? digits : digits.guardAgainst((text) => (text.length > 1 && text[0] === "0" ? message : undefined));
  }
}
