import type { Change } from "../text/text.js";
import type { SyntaxNode } from "../tree/node.js";
import { trimmedEnd } from "./limited-walk.js";
import { holds, outwardFrom, tagsOf } from "./pairs.js";

/** A closing tag, in place of as much of it as was typed. */
export interface Closing extends Change {
  readonly opening: SyntaxNode;
}

function longestOverlap(limit: number, overlaps: (length: number) => boolean): number {
  while (limit > 0 && !overlaps(limit)) limit--;
  return limit;
}

/** The pairs that are open at the cursor, innermost first. One whose closing tag is being typed counts as unclosed. */
function openPairs(root: SyntaxNode, offset: number) {
  return [...outwardFrom(root.nodeAt(Math.max(0, trimmedEnd(root, offset) - 1)))].flatMap((node) => {
    const { opening, closing } = tagsOf(node) ?? {};
    const closer = opening && node.role?.pair?.closingText(opening);
    if (!opening || !closer || offset < opening.to) return [];
    const isTyping = closing !== undefined && holds(closing, offset) && closing.text.trim() !== closer;
    if (closing && !isTyping && offset > closing.from) return [];
    return [{ opening, closer, isClosed: closing !== undefined && !isTyping }];
  });
}

/** The closing tag that the user may want at the cursor. */
export function closingAt(root: SyntaxNode, offset: number): Closing | undefined {
  const pairs = openPairs(root, offset);
  if (pairs.length === 0) return undefined;
  const { opening, closer } = pairs[0];
  const { text } = root.source;
  const before = text.slice(Math.max(opening.to, offset - closer.length), offset);
  const typed = longestOverlap(before.length, (length) => before.endsWith(closer.slice(0, length)));

  // An editor asks in every word and after every "/", where a closing tag would only be in the way.
  if (typed === 0 && /[\p{L}\p{N}_/]$/u.test(before)) return undefined;

  // With nested sections of one name, the inner one takes the outer one's closing tag.
  const isMissing = pairs.some((pair) => pair.closer === closer && !pair.isClosed);
  const reachesName = typed > 0 && typed >= closer.lastIndexOf(opening.name?.value ?? "");
  if (!isMissing && !reachesName) return undefined;

  // The editor may have closed the brackets already.
  const after = text.slice(offset, typed > 0 ? offset + closer.length - typed : offset);
  const ahead = longestOverlap(after.length, (length) => closer.endsWith(after.slice(0, length)));
  return { from: offset - typed, to: offset + ahead, insert: closer, opening };
}
