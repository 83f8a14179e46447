// Our marks against what `desktop-file-validate` says.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { it } from "vitest";
import { formats } from "sectional";
import { describeWithData } from "../../support/data.js";
import { corpusOf, damage, expectAgreement, linesFrom, programNamed } from "../openssh/support.js";
import { SAMPLE } from "./sample.js";

const program = programNamed("desktop-file-validate");

/** A comment that repeats the name is a matter of style. */
const STYLE = /looks the same|looks redundant/;

function objectionsTo(texts: string[]): string[][] {
  const folder = mkdtempSync(join(tmpdir(), "sectional-desktop-"));
  try {
    const files = texts.map((_, index) => join(folder, `${index}.desktop`));
    files.forEach((file, index) => writeFileSync(file, texts[index]));
    const said = linesFrom(program!, ["--no-hints", ...files], "stdout").filter((line) => !STYLE.test(line));
    return files.map((file) =>
      said.filter((line) => line.startsWith(`${file}:`)).map((line) => line.slice(file.length)),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const KINDS = {
  "a key that the specification requires": /^required-key: .*"Exec"/,
  "a field code that is not an argument of its own": /must stand alone|is not a field code/,
  "a backslash that GLib reads in another way": /backslash/,
  "an assignment in place of the program": /Put "env" before it/,
  "a path that no launcher finds": /takes no arguments|expand "~"|quotes are taken/,
  "a shell's mark that a stray quote has left outside the quotes": /specification reserves|^shell-syntax/,
  "a list with another separator": /separates the items/,
  "a name that D-Bus refuses": /D-Bus interface/,
  "a key that GLib refuses": /^invalid-key: Brackets/,
};

function expectAgreementOn(texts: string[]) {
  const before = objectionsTo(texts);
  const files = texts.filter((_, index) => before[index].length === 0).map((text) => ({ path: "tides.desktop", text }));
  const damaged = damage(files, 1500);
  const objections = objectionsTo(damaged.map(({ text }) => text));
  expectAgreement(
    formats.desktop,
    damaged.map((file, index) => ({ ...file, objections: objections[index] })),
    KINDS,
    ["a key that GLib refuses"],
  );
}

it.skipIf(!program)("desktop-file-validate objects to a damaged line where we do", () => expectAgreementOn([SAMPLE]));

describeWithData("desktop-file-validate", () => {
  // A session's key is no part of the specification.
  it.skipIf(!program)("objects to a damaged line of a real file where we do", () =>
    expectAgreementOn(corpusOf("desktop").map(({ text }) => text.replace(/^DesktopNames=.*/m, ""))),
  );
});
