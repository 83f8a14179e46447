import { describe, expect, it } from "vitest";
import { parseDocument } from "../../../server/src/index.js";
import type { Diagnostic } from "../../../server/src/index.js";
import { describeWithData } from "../../support/data.js";
import { damaged } from "./damage.js";
import { configparser, desktopFileValidate, git, glib, iniconfig, systemdAnalyze } from "./readers.js";
import type { Reader } from "./readers.js";
import { realTexts, soundTexts, syntaxOf } from "./samples.js";

const isError = ({ severity }: Diagnostic) => severity === "error";

/** A kind of file to which we object on purpose, though the reader does not. Gives which of these texts are such. */
type Difference = (texts: string[]) => boolean[];

const having = (pattern: RegExp) => (texts: string[]) => texts.map((text) => pattern.test(text));

/** The validator takes anything between a key's brackets for a locale. GLib refuses the whole file. */
const oddLocale = having(/^[^#[=\n]+\[[^\]\n]*[^\w.@\]\n-][^\]\n]*\] *=/m);

/** A backslash joins two headers into one of an unknown name, whose keys are lost. We call that an error. */
const joinedHeaders = having(/^\s*\[.*\\\n/m);

/** systemd says nothing of the lines in a section that it does not know, or of those after a value that ends its work. */
const unread: Difference = (texts) =>
  systemdAnalyze(/Unknown section|will not be started|bad unit file setting/).objects(texts);

/** After a backslash and a blank, systemd reads the next line by itself, and that may happen to be well-formed. */
const brokenOff = having(/\\[ \t]+(?:[#;].*)?\n/);

interface Comparison {
  readonly about?: string;
  /** Which of our diagnostics are objections. */
  readonly counts?: (diagnostic: Diagnostic) => boolean;
  readonly differences?: Difference[];
}

const SYSTEMD_REFUSES = /Invalid section header|Bad characters in section header/;
// A name that no key or section can have is "unknown" to it.
const SYSTEMD_IGNORES =
  /Missing '='|Missing key name|Assignment outside of section|Unknown key (?:name )?'(?![A-Za-z][\w.-]*' in)/;
const DESKTOP_SYNTAX = new RegExp(
  "which is not a comment|starts with a space|ends with a space|key names must|group names may|multiple (keys|groups)|before the first group",
);

function compareWithReaders(textsOf: (id: string) => string[]) {
  /** Asserts that we object to the same damaged files as the reader. */
  function agreesWith(reader: Reader, dialect: string, count: number, comparison: Comparison = {}) {
    const { about = "what is refused", counts = isError, differences = [] } = comparison;
    const title = `${dialect} agrees with ${reader.name} on ${about}`;
    if (!reader.isInstalled) console.warn(`Skipping "${title}": it is not installed.`);
    it.skipIf(!reader.isInstalled)(title, () => {
      const format = syntaxOf(dialect);
      const texts = damaged(textsOf(format.id), count);
      const theirs = reader.objects(texts);
      const ours = texts.map((text) => parseDocument(format, text).diagnostics().some(counts));
      const missed = texts.filter((_, index) => theirs[index] && !ours[index]);
      let extra = texts.filter((_, index) => ours[index] && !theirs[index]);
      for (const difference of differences) {
        const isKept = extra.length > 0 ? difference(extra) : [];
        extra = extra.filter((_, index) => !isKept[index]);
      }
      const shortest = (some: string[]) => some.toSorted((a, b) => a.length - b.length).slice(0, 3);
      expect({ missed: shortest(missed), extra: shortest(extra) }).toEqual({ missed: [], extra: [] });
      expect(new Set(theirs)).toEqual(new Set([true, false]));
    });
  }

  agreesWith(configparser(), "python-cfg", 600);
  agreesWith(configparser("", "parser.optionxform = str"), "setup.cfg", 150);
  agreesWith(configparser("inline_comment_prefixes=('#', ';')"), "pylintrc", 200);
  agreesWith(configparser(), "tox.ini", 150);
  agreesWith(iniconfig(), "pytest.ini", 300);
  agreesWith(git(), "gitconfig", 300);
  agreesWith(glib(), "desktop", 1000);
  agreesWith(desktopFileValidate(DESKTOP_SYNTAX), "desktop", 500, {
    about: "what is bad syntax",
    counts: ({ code }) => code !== "trailing-note",
    differences: [oddLocale],
  });
  agreesWith(systemdAnalyze(SYSTEMD_REFUSES), "systemd", 300, { differences: [joinedHeaders, unread] });
  agreesWith(systemdAnalyze(new RegExp(`${SYSTEMD_REFUSES.source}|${SYSTEMD_IGNORES.source}`)), "systemd", 300, {
    about: "what is refused or ignored",
    counts: (found) => isError(found) || /^(missing-|key-outside|unopened|invalid-key|blank-after)/.test(found.code),
    differences: [joinedHeaders, brokenOff, unread],
  });
}

describe("On damaged examples", () => compareWithReaders(soundTexts));
describeWithData("On damaged real files", () => compareWithReaders(realTexts));
