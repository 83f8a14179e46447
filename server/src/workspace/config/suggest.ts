import { nearestName } from "../../text/nearest-name.js";
import { listOfAlternatives, quote } from "../../text/characters.js";

/** A sentence for someone who gave an unknown name: the nearest known one, or else all of them. */
export function suggest(name: string, candidates: readonly string[]): string {
  const nearest = nearestName(name, candidates);
  return nearest ? `Did you mean ${quote(nearest)}?` : `Use ${listOfAlternatives(candidates.map(quote))}.`;
}
