import fc from "fast-check";
import { expect, it } from "vitest";
import { Text } from "../../server/src/text/text.js";

const piece = fc.string({
  unit: fc.constantFrom("a", "b", "\n", "\r", "\r\n", "😀", "\ud83d", "\ude00"),
  maxLength: 30,
});

function lineStartsOf(content: string) {
  return [0, ...Array.from(content.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
}

it("a text behaves as a string does, through any edits", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(20), piece), { maxLength: 12 });
  fc.assert(
    fc.property(piece, fc.integer({ min: 1, max: 6 }), edits, (content, chunkSize, edits) => {
      let text = Text.of(content, chunkSize);
      for (const [at, length, insert] of edits) {
        const from = at % (content.length + 1);
        const to = Math.min(from + length, content.length);
        text = text.replace({ from, to, insert });
        content = content.slice(0, from) + insert + content.slice(to);
      }
      const starts = lineStartsOf(content);
      expect([text.toString(), text.lineCount]).toEqual([content, starts.length]);
      expect(starts.map((_, line) => text.slice(text.line(line).from, text.line(line).to))).toEqual(
        content.split(/\r\n?|\n/),
      );
      const offsets = Array.from({ length: content.length + 1 }, (_, offset) => offset);
      const lines = offsets.map((offset) => starts.findLastIndex((start) => start <= offset));
      expect(offsets.map((offset) => text.positionAt(offset))).toEqual(
        lines.map((line, offset) => ({ line, character: offset - starts[line] })),
      );
    }),
    { numRuns: 1000, seed: 1 },
  );
});

it("a position past the end of its line, or of the text, means that end", () => {
  const text = Text.of("ab\r\ncd");
  const offsets = [
    [0, 9],
    [1, 1],
    [1, 9],
    [7, 0],
    [-1, 3],
  ].map(([line, character]) => text.offsetAt({ line, character }));
  expect(offsets).toEqual([2, 5, 6, 6, 0]);
});

it("a change outside the text is refused", () => {
  expect(() => Text.of("ab").replace({ from: 1, to: 3, insert: "" })).toThrow(
    "Cannot replace 1 to 3 in a text of 2 characters.",
  );
});
