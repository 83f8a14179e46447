// What the tests of git, EditorConfig and Python's tools share.
import { basename } from "node:path";
import { expect, test } from "vitest";
import { completionsAt } from "../../server/src/features/completion.js";

import { hoverAt } from "../../server/src/features/hover.js";
import { parseDocument } from "../../server/src/index.js";
import type { Format } from "../../server/src/index.js";
import { realFiles } from "../support/data.js";
import { unmark } from "../support/documents.js";

/**
 * A text with its one mistake «marked», and the code. Then what the preferred fix puts in place of the marked part,
 * or `null` if no fix may be preferred.
 */
export type Case = readonly [marked: string, code: string, mended?: string | null];

export function filesOf(format: Format, path: string) {
  const parse = (text: string) => parseDocument(format, text, { path });
  const messagesOf = (text: string) =>
    parse(text)
      .diagnostics()
      .map(({ message }) => message);

  function mend(text: string): string | undefined {
    const document = parse(text);
    const fix = document.fixes(document.diagnostics()[0]).find(({ preferred }) => preferred);
    return fix && document.edit(fix.changes).text.toString();
  }

  return {
    parse,
    messagesOf,
    mend,
    completions: (marked: string) =>
      completionsAt(parse(marked.replace("‸", "")), marked.indexOf("‸")).map(({ label }) => label),
    hover: (marked: string) => hoverAt(parse(marked.replace("‸", "")), marked.indexOf("‸")),
    accepts(...texts: string[]) {
      test.each(texts)(`${path} accepts %j`, (text) => expect(messagesOf(text)).toEqual([]));
    },
    flags(...cases: Case[]) {
      test.each(cases.map((row) => [row[0], row] as const))(`${path} flags %j`, (_, [marked, code, mended]) => {
        const { text, spans } = unmark(marked);

        expect(parse(text).diagnostics()).toMatchObject([{ code, ...spans[0] }]);
        if (mended === undefined) return;
        const expected = mended === null ? undefined : marked.replace(/«.*»/s, () => mended);
        expect(mend(text)).toBe(expected);
        if (expected) expect(messagesOf(expected)).toEqual([]);
      });
    },
  };
}

/** What the real files of a format get, as `file: code on text`. */
export function findingsInRealFiles(format: Format): string[] {
  return realFiles(format.id).flatMap(({ name, text }) =>
    parseDocument(format, text, { path: name })
      .diagnostics()
      .map(({ severity, code, from, to }) => `${basename(name)}: ${severity} ${code} on ${text.slice(from, to)}`),
  );
}
