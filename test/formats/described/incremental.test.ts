import { describe, expect, it } from "vitest";
import { presets } from "../../../server/src/formats/described/presets/presets.js";
import { parseDocument } from "../../../server/src/index.js";
import type { Format } from "../../../server/src/index.js";
import { checkIncremental } from "../../support/incremental.js";
import { describedFormats, describedPieces } from "./arbitrary.js";
import { braced, bracketed, groups, runbook, starred, tags } from "./support.js";

const LAYOUT = ["\n", "\n", "\t", "  ", "word ", "a\n"];
const formats: Record<string, Format> = { ...presets, runbook, groups, starred, bracketed, tags, braced };

describe("incremental equals fresh", () => {
  it.each([
    ["headlines", ["Part:\n", ":", "text\n"]],
    ["keywords", ["//a", "/", "//", "b_1"]],
    ["indented", ["a\n b\n", "    "]],
    ["cisco-ios", ["interface a\n x\n", "!\n", "banner motd ", "^C", "#", "\x03"]],
    ["ssh-config", ["Host a\n", "match all\n", "Port=1\n", "Host", "# c"]],
    ["taskpaper", ["Home:\n", "- x @a(1)\n", ":", " @b"]],
    ["runbook", ["task a\n\t", "run x\n", "run y\n\t", "rnu", "# c\n"]],
    ["groups", ["begin a\n", "begin b\n", "end a\n", "end b\n", "edn a\n", "begn a\n", "k = v\n"]],
    ["tags", ["<a>", "<b>", "</a>", "</b>", "<", ">"]],
    ["braced", ["zone a {\n", "}\n", "a 1;", "b 2\n", ' "', '";', "/*", "*/", " // c", "{", "\\"]],
    [
      "nginx",
      ["server {\n", "}\n", "root a;\n", "listen 1\n", "map a b {", "rot a;", " '", "a_lua_block {", "[[", " # c"],
    ],
    ["apache", ["<If a>\n", "</If>\n", "<Files b>\n", "</files>\n", "Use a", " \\\n", "# c\n", "<"]],
    ["deb822", ["Package: a\n", "Depend: b\n", " c\n", "-----BEGIN PGP SIGNATURE-----\n", "# c\n", ":"]],
    ["fortios", ["config a\n", "edit 1\n", "next\n", "end\n", "config vdom\n", "set a ", '"', "# c\n"]],
    ["gherkin", ["Feature: a\n", "Scenario: b\n", "Given c\n", '"""\n', "| d |\n", "@e\n", "# language: fr\n"]],
  ])("for %s", (id, pieces) => {
    expect(checkIncremental(formats[id], [...pieces, ...pieces, ...LAYOUT], { runs: 50 })).toBeGreaterThan(0.1);
  });

  it("for random descriptions", () => {
    expect(checkIncremental(describedFormats, describedPieces, { runs: 120 })).toBeGreaterThan(0.1);
  }, 600_000);

  it("at the limit of nesting", () => {
    expect(checkIncremental(describedFormats, describedPieces, { runs: 30, maxDepth: 2 })).toBeGreaterThan(0);
  }, 600_000);
});

const PROSE = "some words to fill a line, with a/b in them, and then some more of the same kind of words";

describe("a keystroke reparses at most 4,096 characters", () => {
  // The work does not grow with the size, so one format is enough at the full size.
  it.each([
    ["runbook", 10_000_000, `task ${PROSE}\n\trun x\n\ttask b\n\t\trun y\n`, "task z\n\trun z\n"],
    ["groups", 300_000, `begin a\n  k = ${PROSE}\nend a\nk = v\n`, "begin z\n"],
    ["starred", 300_000, `** a\n- ${PROSE}\n*** b\n`, "* z\n"],
    ["starred", 300_000, `- ${PROSE}\n`, "* z\n"],
    ["bracketed", 300_000, `[#]\nk=${PROSE}\n`, "[z]\n"],
    ["tags", 300_000, `<a>${PROSE}</a>`, "<z>"],
    ["headlines", 300_000, `${PROSE}\n\n`, "Top:\n"],
    ["headlines", 300_000, `${PROSE}\n`, "Top:\n"],
    ["headlines", 300_000, `Part:\n${PROSE}\n`, "Top:\n"],
    ["keywords", 300_000, `${PROSE}\n`, "//top "],
    ["keywords", 300_000, `//a ${PROSE}`, "//top "],
    ["keywords", 300_000, PROSE, "//top "],
    ["indented", 300_000, `  a\n    ${PROSE}\n`, "top\n"],
    ["cisco-ios", 300_000, `interface a\n description ${PROSE}\n!\n`, "router z\n"],
    ["ssh-config", 300_000, `SendEnv ${PROSE}\n`, "Host z\n"],
    ["ssh-config", 300_000, `Host a\n  SendEnv ${PROSE}\n`, "Host z\n"],
    ["taskpaper", 300_000, `\t- ${PROSE} @done\n`, "Top:\n"],
    ["nginx", 300_000, `server {\n  return 200 "${PROSE}";\n}\nindex a;\n`, "http {\n"],
    ["nginx", 300_000, `location / { return 200 "${PROSE}"; } `, "http {\n"],
    ["apache", 300_000, `<If a>\n  Header ${PROSE}\n</If>\nListen 80\n`, "<Files a>\n"],
    ["deb822", 300_000, `Package: a\nDescription: b\n ${PROSE}\n\n`, "Source: z\n"],
    ["fortios", 300_000, `config a\n  edit 1\n    set b "${PROSE}"\n  next\nend\n`, "config global\n"],
  ])(
    "in %s of %i characters, made of %j",
    (id, size, unit, opener) => {
      const units = Array.from({ length: Math.ceil(size / unit.length) }, (_, index) =>
        unit.replace("#", String(index)),
      );
      const text = units.join("");
      // The new line is made first: until then, what is typed is part of the first line.
      const [typed, lineEnd] = opener.endsWith("\n") ? [opener.slice(0, -1), "\n"] : [opener, ""];
      let document = parseDocument(formats[id], lineEnd + text);
      const type = (from: number, insert: string) => {
        document = document.edit([{ from, to: from, insert }]);
        expect(document.reparsed, `${JSON.stringify(insert)} at ${from}`).toBeLessThanOrEqual(4096);
      };
      type(text.indexOf("fill", size / 2) + 2, "x");
      [...typed].forEach((character, from) => type(from, character));
    },
    60_000,
  );

  it.each([
    ["runbook", "task #\n\trun x\n"],
    ["headlines", "#:\ntext"],
    ["indented", "#\n  a"],
    ["taskpaper", "- # @done"],
    ["nginx", "server {\n  return #;\n}"],
    ["apache", "Header #"],
    ["deb822", "Package: a\nDescription: #"],
    ["gherkin", "Feature: a\nScenario: b\n  Given #"],
  ])("in one line of a million characters, in %s", (id, frame) => {
    const document = parseDocument(formats[id], frame.replace("#", "some words ".repeat(100_000)));
    const edited = document.edit([{ from: 500_000, to: 500_000, insert: "x" }]);
    expect([edited.diagnostics(), edited.outline().length]).toEqual([[], document.outline().length]);
    expect(edited.reparsed).toBeLessThanOrEqual(4096);
  });

  it("when a closer is taken out of a large file, and when it is put back", () => {
    const text = `http {\n${"  server {\n    location / {\n      root a;\n    }\n  }\n".repeat(6000)}}\n`;
    const from = text.indexOf("}", text.length / 2);
    const broken = parseDocument(formats.nginx, text).edit([{ from, to: from + 1, insert: "" }]);
    const whole = broken.edit([{ from, to: from, insert: "}" }]);
    expect([broken.diagnostics().length, whole.diagnostics().length]).toEqual([1, 0]);
    expect(Math.max(broken.reparsed, whole.reparsed)).toBeLessThanOrEqual(4096);
  });

  it("in the opener of one huge body, while that is broken", () => {
    const cases = [
      [runbook, "task a\n", "\trun x\n"],
      [bracketed, "[a]\n", "k#=1\n"],
    ] as const;
    for (const [format, head, unit] of cases) {
      const body = Array.from({ length: 20_000 }, (_, index) => unit.replace("#", String(index))).join("");
      const broken = parseDocument(format, head + body).edit([{ from: 2, to: 3, insert: "" }]);
      expect(broken.diagnostics()).toHaveLength(1);
      expect(broken.reparsed).toBeLessThanOrEqual(4096);
    }
  });
});

describe("extreme input", () => {
  it.each([
    ["groups", "begin a\n"],
    ["tags", "<a>"],
  ])("stops %s at the limit of nesting", (id, opener) => {
    const diagnostics = parseDocument(formats[id], opener.repeat(200_000)).diagnostics();
    expect(diagnostics.map(({ code }) => code)).toEqual(["too-deep"]);
  });

  it.each(["headlines", "keywords"])(
    "reads a line of 20 MB as %s",
    (id) => {
      const document = parseDocument(formats[id], `${"ab/ cd e ".repeat(2_300_000)}//end:`);
      expect([document.diagnostics(), document.outline().length]).toEqual([[], 1]);
    },
    60_000,
  );

  it.each(Object.keys(formats))("reads random bytes as %s", (id) => {
    let seed = 1;
    const text = Array.from({ length: 50_000 }, () =>
      String.fromCharCode((seed = (seed * 48271) % 2147483647) & 255),
    ).join("");
    const codes = parseDocument(formats[id], text)
      .diagnostics()
      .map(({ code }) => code);
    expect(codes).not.toContain("syntax-error");
  });
});
