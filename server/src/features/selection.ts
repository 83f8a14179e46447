import type { Span } from "../text/text.js";
import type { SyntaxNode } from "../tree/node.js";
import { trimmedEnd } from "./limited-walk.js";
import { holds, outwardFrom, tagsOf } from "./pairs.js";

/** Ever larger spans around the cursor, each holding the one before. */
export function selectionsAt(root: SyntaxNode, offset: number): Span[] {
  const [after, before] = [root.nodeAt(offset), root.nodeAt(Math.max(0, offset - 1))];
  // At the end of a name, the name is meant and not the punctuation after it.
  const innermost = before.to === offset && before.from >= after.from ? before : after;
  const spans: Span[] = [];
  const widenTo = (from: number, to: number) => {
    const last = spans.at(-1) ?? { from: offset, to: offset };
    const span = { from, to };
    if (holds(span, last.from) && holds(span, last.to) && to - from > last.to - last.from) spans.push(span);
  };
  for (const node of outwardFrom(innermost)) {
    const tags = tagsOf(node);
    if (tags?.closing) widenTo(tags.opening.to, tags.closing.from);
    widenTo(node.from, node.parent ? trimmedEnd(node) : node.to);
  }
  return spans.length > 0 ? spans : [{ from: offset, to: offset }];
}
