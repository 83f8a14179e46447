// Our marks against what `ssh -G` and `sshd -t` say. Neither connects, listens or runs a command.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { formats, parseDocument } from "sectional";
import { describeWithData } from "../../support/data.js";
import { CLIENT_SAMPLE, SERVER_SAMPLE } from "./samples.js";
import { corpusOf, damage, expectAgreement, linesFrom, programNamed } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "sectional-openssh-"));
const file = join(folder, "config");
afterAll(() => rmSync(folder, { recursive: true }));

/** These would run a command, read another file or look up a name. */
const REACHES_OUT = /^\s*(?:Match\b.*\bexec|Include|ListenAddress|HostKey\b|HostCertificate).*/gim;
const NO_LOOKUP = ["-o", "CanonicalizeHostname=no", "-o", "CanonicalizePermittedCNAMEs=none"];
const UNRELATED = /host ?key|Pseudo-terminal|privilege separation|^Disabled method|cannot be satisfied|^\s*$/i;

const KINDS = {
  "a token that fails only when it is used": /when it comes to/,
  "a pattern that can match nothing": /^no-effect: (?:Only blanks|Patterns with)/,
  "a line that an earlier one overrules": /^no-effect: OpenSSH keeps the first/,
  "a host's name with more in it": /^port-in-host-name|looks for a host/,
  "a method or a network that is never matched": /skips a method|cannot match/,
  "a word taken for a socket's path": /agent's socket/,
  "text that the program drops in silence": /not used as one|Write a number above 0|octal mask|not a whole number/,
  "a line that the program skips in silence": /skips the line in silence/,
  'a pattern that starts with a second "="': /^unrecognized-line: This is not a Host line\./,
  "a list that is not read to its end": /no blank beside its commas|in (?:Ciphers|MACs|\w+Algorithms), which/,
  "a keyword that no longer does anything": /^obsolete/,
};

describe.each([
  { name: "ssh", id: "ssh-config", sample: CLIENT_SAMPLE, args: ["-G", "-F", file, ...NO_LOOKUP, "127.0.0.1"] },
  { name: "sshd", id: "sshd-config", sample: SERVER_SAMPLE, args: ["-t", "-f", file, "-h", join(folder, "none")] },
] as const)("$name", ({ name, id, sample, args }) => {
  const program = programNamed(name);
  const path = `${name}_config`;
  const objectionsTo = (text: string) => {
    writeFileSync(file, `${text.replace(REACHES_OUT, "")}\n`);
    return linesFrom(program!, [...args], "stderr").filter((line) => / line \d/.test(line) || !UNRELATED.test(line));
  };

  /** Without the lines that this release lacks, or that have a mark before any damage. */
  function intact(text: string): string {
    const marked = parseDocument(formats[id], text, { path }).diagnostics();
    const refused = objectionsTo(text).flatMap((said) => /line (\d+)/.exec(said)?.[1] ?? []);
    const drop = [...marked.map(({ range }) => range.start.line), ...refused.map((number) => Number(number) - 1)];
    const lines = text.split(/\r?\n/).map((line, number) => (drop.includes(number) ? "" : line));
    return drop.length === 0 ? text : intact(lines.join("\n"));
  }

  function expectAgreementOn(texts: string[]) {
    const files = texts.map((text) => ({ path, text: intact(text.replace(REACHES_OUT, "")) }));
    for (const { text } of files) expect(objectionsTo(text)).toEqual([]);
    const cases = damage(files, 400).map((damaged) => ({ ...damaged, objections: objectionsTo(damaged.text) }));
    expectAgreement(formats[id], cases, KINDS, ['a pattern that starts with a second "="']);
  }

  it.skipIf(!program)("objects to a damaged line where we do", () => expectAgreementOn([sample]));

  describeWithData(`${name}'s real files`, () => {
    it.skipIf(!program)("objects to a damaged line where we do", () => {
      const real = corpusOf("ssh-config", "sshd-config").filter(
        ({ path }) => path.includes("sshd") === (name === "sshd"),
      );
      expectAgreementOn(real.map(({ text }) => text));
    });
  });
});
