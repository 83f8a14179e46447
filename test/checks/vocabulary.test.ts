import { describe, expect, it, vi } from "vitest";
import { parseDocument } from "sectional";
import type { DiagnosticOptions } from "sectional";
import { EntryView } from "../../server/src/checks/vocabulary/entry.js";
import { findProblems } from "../../server/src/features/diagnostics.js";
import { expectProblems } from "../support/documents.js";
import { harbour } from "../support/harbour.js";
import { checkIncremental } from "../support/incremental.js";

const BOAT = "[Boat]\nMode=moored\n";
const codesOf = (text: string, options?: DiagnosticOptions) =>
  parseDocument(harbour, text)
    .diagnostics(options)
    .map(({ code }) => code);

describe("a wrong key or value", () => {
  it.each([
    ["«Grew»=2", "unknown-key", 'harbour 3 has no key "Grew" in [Boat]. Did you mean "Crew"? It skips the line.'],
    ["«Depth»=2", "wrong-section", '"Depth" belongs in [Port], not in [Boat]. It skips the line.'],
    ["[«Prot»]\nAnything=1", "unknown-section", "harbour 3 has no section [Prot]. Did you mean [Port]?"],
    ["Mode=«mored»", "bad-value", 'Mode does not take "mored". Did you mean "moored"? It skips the line.'],
    [
      "Mode=«flying»",
      "bad-value",
      'Mode does not take "flying". Use "moored", "anchored" or "adrift". It skips the line.',
    ],
    ["«Mode»=", "bad-value", 'Mode needs a value. Use "moored", "anchored" or "adrift". It skips the line.'],
    [
      "Stay=5 «minuts»",
      "bad-value",
      '"minuts" is not valid in Stay, which takes a time span. Did you mean "minutes"? It skips the line.',
    ],
    [
      "Stay=5\\\n# why\n  «hour»",
      "bad-value",
      '"hour" is not valid in Stay, which takes a time span. Did you mean "hours"? It skips the line.',
    ],
    [
      "Stay=«soon»",
      "bad-value",
      '"soon" is not valid in Stay, which takes a time span, such as "5 minutes". It skips the line.',
    ],
    ["Stay=«5»", "bad-value", '"5" is incomplete: Stay takes a time span, such as "5 minutes". It skips the line.'],
    ["Crew=«12»", "bad-value", "This number may be at most 9. It skips the line."],
    ["Greeting=hello there«!»", "bad-value", "Do not shout. It skips the line."],
    ["«Skipper»=Ann", "obsolete", '"Skipper" is obsolete. Write "Captain" in its place.'],
    ["Mode=«tied»", "obsolete", '"tied" is obsolete. Write "moored" in its place.'],
    ["Captain=a\n«Captain»=b", "conflicting-keys", "One captain is enough."],
    [
      "[Notes]\n«wether»=fine\nother=1\nWEATHER=2",
      "unknown-key",
      'harbour 3 has no key "wether" in [Notes]. Did you mean "weather"? It skips the line.',
    ],
  ])("%j is marked at its cause", (lines, code, message) => {
    expect(expectProblems(harbour, `${BOAT}${lines}\n`, [code])[0].message).toBe(message);
  });

  it.each([
    [`${BOAT}Grew=2\n`, `${BOAT}Crew=2\n`],
    [`${BOAT}Stay=5 minuts\n`, `${BOAT}Stay=5 minutes\n`],
    [`${BOAT}Skipper=Ann\n`, `${BOAT}Captain=Ann\n`],
    [`[Port]\n${BOAT}Depth=2\n`, `[Port]\nDepth=2\n${BOAT}`],
    [`[Port]\nExcuse=a\n\n${BOAT}Depth=2`, `[Port]\nExcuse=a\nDepth=2\n\n${BOAT}`],
    [`${BOAT}Depth=2\n`, `[Port]\nDepth=2\n\n${BOAT}`],
    [`[Port]\nCrew=2\n${BOAT.trim()}`, `[Port]\n${BOAT}Crew=2`],
    ["[Baot]\nMode=moored\nGrew=1\n", "[Boat]\nMode=moored\nGrew=1\n"],
  ])("%j has a preferred fix", (text, mended) => {
    for (const lineEnd of ["\n", "\r\n"]) {
      const document = parseDocument(harbour, text.replaceAll("\n", lineEnd));
      const [fix] = document.fixes(document.diagnostics()[0]);
      expect([fix.preferred, document.edit(fix.changes).text.toString()]).toEqual([
        true,
        mended.replaceAll("\n", lineEnd),
      ]);
    }
  });

  it.each([`[Port]\nDepth=1\n${BOAT}Depth=2\n`, `${BOAT}Mode=anchor\n`, `${BOAT}Grew=many\n`])(
    "%j has only a guess",
    (text) => {
      const document = parseDocument(harbour, text);
      expect(document.fixes(document.diagnostics()[0]).map(({ preferred }) => preferred)).toEqual([false]);
    },
  );
});

describe("one mistake gives one diagnostic", () => {
  it.each([
    ["[Boat]\nCrew=2\n", "required-key"],
    ["[Boat]\nMdoe=moored\n", "unknown-key"],
    ["[Boat]\nMode moored\n", "missing-delimiter"],
    ["[Port]\nMode=moored\n[Boat]\n", "wrong-section"],
    ["[Boat]\nMode=adirft\nCaptain=a\nCaptain=b\n", "bad-value"],
    [`${BOAT}Crew=2 # two\n`, "trailing-note"],
    ["[Boat\nMode=moored\n", "unclosed-header"],
  ])("in %j", (text, code) => expect(codesOf(text)).toEqual([code]));
});

describe("nothing is said", () => {
  it.each(["{{ crew }}", "{% if a %}1{% endif %}", "<%= n %>", "@CREW@", "${CREW}", "$CREW"])(
    "of the hole %s",
    (hole) => {
      expect(codesOf(`[Boat]\nMode=${hole}\nCrew=${hole}\nCaptain=a\nCaptain=b\n`)).toEqual([]);
    },
  );

  it("of free names, hidden words, empty values that may be, and what the file excuses", () => {
    expect(codesOf("[Port]\nExcuse=Fl?g*\n[Boat]\nMode=sunk\nX-Own=1\nGreeting=\nFlagPole=1\n")).toEqual([]);
    expect(codesOf("[Port]\nExcuse=Fl?g*\n[Boat]\nMode=sunk\nPole=1\n")).toEqual(["unknown-key"]);
  });

  it("of a key that the project accepts", () => {
    const text = `${BOAT}Sail=1\n`;
    expect(findProblems(parseDocument(harbour, text).tree, {}).items[0].accepts).toBe("Boat/Sail");
    expect([["Boat/Sail"], ["Sail"], ["Port/Sail"]].map((keys) => codesOf(text, { keys }))).toEqual([
      [],
      [],
      ["unknown-key"],
    ]);
  });

  it("of a new key or word, unless the project names an older release", () => {
    const counts = [undefined, "3", "2.10", "2.1", "2"].map((harbour) =>
      codesOf("[Boat]\nMode=adrift\nCrew=2\n", { versions: harbour ? { harbour } : {} }),
    );
    expect(counts).toEqual([[], [], ["too-new"], ["too-new"], ["too-new", "too-new"]]);
  });
});

it("incremental equals fresh", () => {
  const lines = [
    "[Boat]\n",
    "[Port]\n",
    "[Notes]\n",
    "[Baot]\n",
    "Mode=moored\n",
    "Mode=adrift\n",
    "Mode=x\n",
    "Captain=a\n",
    "Depth=1\n",
    "Excuse=G*\n",
    "Grew=1\n",
    "wether=1\n",
  ];
  const pieces = [
    ...lines,
    ...lines,
    "# sectional-ignore\n",
    "# sectional-ignore-file bad-value\n",
    "\\",
    "=",
    "{{",
    "Stay=5 ",
    "hours",
  ];
  expect(checkIncremental(harbour, pieces, { runs: 200 })).toBeGreaterThan(0.2);
});

it.each([
  ["right keys", "", "Stay=5 hours\n"],
  ["many sections", "", "[Boat]\nStay=5 hours\n"],
  ["silenced keys", "# sectional-ignore-file unknown-key\n", "Sail=5 hours\n"],
  ["keys silenced one by one", "", "# sectional-ignore\nSail=5 hours\n"],
  ["excused keys", "[Port]\nExcuse=Sail\n", "Sail=5 hours\n"],
  ["wrong values", "", "Stay=5 hourz\n"],
])("a keystroke among %s judges as many entries in a large file as in a small one", (_, top, line) => {
  const judgedAmong = (count: number) => {
    const text = `${top}${BOAT}${line.repeat(count)}`;
    const start = parseDocument(harbour, text);
    start.diagnostics({ limit: 20 });
    const at = text.indexOf("5 hour", text.length / 2);
    const child = vi.spyOn(EntryView.prototype, "child");
    start.edit([{ from: at, to: at, insert: "1" }]).diagnostics({ limit: 20 });
    const { length } = child.mock.calls;
    child.mockRestore();
    return length;
  };
  expect(judgedAmong(20_000)).toBeLessThan(3 * judgedAmong(400));
});
