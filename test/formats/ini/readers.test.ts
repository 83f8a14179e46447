import { describe, expect, it } from "vitest";
import { parseDocument } from "../../../server/src/index.js";
import type { Diagnostic } from "../../../server/src/index.js";
import { damaged } from "./damage.js";
import { configparser, desktopFileValidate, git, glib, iniconfig, systemdAnalyze } from "./readers.js";
import type { Reader } from "./readers.js";
import { DIALECTS, soundTexts } from "./samples.js";

const isError = ({ severity }: Diagnostic) => severity === "error";

interface Comparison {
  readonly about?: string;
  /** Which of our diagnostics are objections. */
  readonly counts?: (diagnostic: Diagnostic) => boolean;
  /** The share of files on which we may differ. */
  readonly tolerance?: number;
}

/** Asserts that we object to the same damaged files as the reader. */
function agreesWith(reader: Reader, dialect: string, count: number, comparison: Comparison = {}) {
  const { about = "what is refused", counts = isError, tolerance = 0 } = comparison;
  const title = `${dialect} agrees with ${reader.name} on ${about}`;
  if (!reader.isInstalled) console.warn(`Skipping "${title}": it is not installed.`);
  it.skipIf(!reader.isInstalled)(title, () => {
    const format = DIALECTS[dialect];
    const texts = damaged(soundTexts(format.id), count);
    const theirs = reader.objects(texts);
    const weObject = (text: string) => parseDocument(format, text).diagnostics().some(counts);
    const disputed = texts.filter((text, index) => weObject(text) !== theirs[index]);
    if (process.env.SECTIONAL_RUNS) console.log(`${title}: ${texts.length - disputed.length} of ${texts.length}`);
    const shortest = JSON.stringify(disputed.toSorted((a, b) => a.length - b.length).slice(0, 5), undefined, 1);
    expect(disputed.length, shortest).toBeLessThanOrEqual(tolerance * texts.length);
    expect(new Set(theirs)).toEqual(new Set([true, false]));
  });
}

const SYSTEMD_REFUSES = /Invalid section header|Bad characters in section header/;
const SYSTEMD_IGNORES = /Missing '='|Missing key name|Assignment outside of section/;
const DESKTOP_SYNTAX = new RegExp(
  "which is not a comment|starts with a space|ends with a space|key names must|group names may|multiple (keys|groups)|before the first group",
);

describe("On damaged files", () => {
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
  });
  // systemd lets a backslash join two headers into one of an unknown name. We call that an error.
  agreesWith(systemdAnalyze(SYSTEMD_REFUSES), "systemd", 300, { tolerance: 0.005 });
  // It also says nothing about the lines of a section whose name it does not know.
  agreesWith(systemdAnalyze(new RegExp(`${SYSTEMD_REFUSES.source}|${SYSTEMD_IGNORES.source}`)), "systemd", 300, {
    about: "what is refused or ignored",
    counts: (found) => isError(found) || /^(missing-|key-outside|unopened)/.test(found.code),
    tolerance: 0.05,
  });
});
