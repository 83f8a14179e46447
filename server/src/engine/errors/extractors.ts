import type { Parser } from "../../grammar/parser.js";
import { offset } from "../../grammar/sequence.js";
import { parse } from "../parse.js";
import { demandedText, showText } from "./wording.js";
import type { TokenExtractor } from "./wording.js";

const oneCharacter: TokenExtractor = (rest) => demandedText(rest, 1);

const untilBlank: TokenExtractor = (rest) => showText(/^\S+/.exec(rest)?.[0] ?? rest[0]);

/** The name of the token that matches most, the first on a tie. Where none matches, `otherwise` decides. */
function longestToken(
  tokens: Readonly<Record<string, Parser<unknown>>>,
  otherwise: TokenExtractor = oneCharacter,
): TokenExtractor {
  const measures = Object.entries(tokens).map(([name, parser]) => ({ name, length: parser.andThen(offset) }));
  return (rest, demanded) => {
    let best = { name: "", length: 0 };
    for (const { name, length } of measures) {
      const result = parse(length, rest, { errorBuilder: () => undefined });
      if (result.ok && result.value > best.length) best = { name, length: result.value };
    }
    return best.length > 0 ? { text: best.name, literal: false } : otherwise(rest, demanded);
  };
}

/** Choices for `ParseOptions.extractor`: what an error calls unexpected. */
export const extractors = {
  oneCharacter,
  /** As much as the parser asked for or refused. */
  demanded: demandedText,
  untilBlank,
  longestToken,
};
