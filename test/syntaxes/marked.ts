import { expect, test } from "vitest";
import { scopedRanges } from "./scopes.js";

/** One test for each case: the scope must cover exactly the text between « and », with LF and with CRLF. */
export function testScopes(languageId: string, cases: [why: string, scopePrefix: string, marked: string][]): void {
  test.each(cases)(`${languageId}: %s`, (_why, scopePrefix, marked) => {
    for (const expected of [marked, marked.replaceAll("\n", "\r\n")]) {
      const text = expected.replace(/[«»]/g, "");
      const actual = scopedRanges(languageId, text, scopePrefix).reduceRight(
        (result, [from, to]) => `${result.slice(0, from)}«${result.slice(from, to)}»${result.slice(to)}`,
        text,
      );
      expect(actual).toBe(expected);
    }
  });
}
