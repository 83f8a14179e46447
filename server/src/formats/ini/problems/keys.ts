import { guesses, insertion, quote, replacement } from "../../../authoring.js";
import type { Fix, Problem, Severity, Site } from "../../../authoring.js";
import type { Dialect } from "../dialect.js";
import { commentOut, contentAt, continueLineAbove, indentIntoValue } from "./edits.js";
import { lineBeside, lineRemoval, restOfLineAt } from "./edits.js";

export function missingKey(severity: Severity): Problem {
  return {
    code: "missing-key",
    severity,
    message: "The name of a key is missing before this delimiter.",
    fixes: (site) => [commentOut(site)],
  };
}

function moveFirstHeaderUp({ node, text, from }: Site): Fix[] {
  const header = node.child("Section")?.child("Header");
  if (!header?.text.endsWith("]")) return [];
  const { changes } = lineRemoval("", text, header);
  if (contentAt(text, header.from).text !== header.text) return [];
  const title = `Move the header ${quote(header.text)} above it`;
  // More than one line above it is more likely a section of its own that has lost its header.
  const isSwapped = text.lineAt(header.from).number === text.lineAt(from).number + 1;
  return guesses([{ title, changes: [{ from, to: from, insert: `${header.text}\n` }, ...changes] }], !isSwapped);
}

export function keyOutsideSection({ reader, preambleKey, usualSection }: Dialect, severity: Severity): Problem {
  const message = preambleKey
    ? `Only ${quote(preambleKey)} takes effect above the first [section] header.`
    : severity === "error"
      ? "A key needs a [section] header above it."
      : `This key has no [section] header above it, so it means nothing to ${reader}.`;
  return {
    code: "key-outside-section",
    severity,
    message,
    refine({ node, text, from }) {
      const line = contentAt(text, from);
      return { span: node.nodeAt(line.from).closest("Entry")?.name ?? line };
    },
    fixes: (site) => [
      ...(usualSection ? [insertion(`Add the header [${usualSection}]`, site.from, `[${usualSection}]\n`)] : []),
      ...moveFirstHeaderUp(site),
    ],
  };
}

const lostIndent: Problem = {
  code: "lost-indent",
  severity: "warning",
  message: "This looks like a requirement that has lost its indent: it is read as a key of its own.",
  refine: (site) => ({ span: restOfLineAt(site) }),
  // Below a value of one line, it is as likely a key that has lost its delimiter: `python_requires >=3.9`.
  fixes: (site) => guesses(indentIntoValue(site), /^\S.*=.*[^=,]$/.test(lineBeside(site, -1))),
};

/** `Topic :: Utilities` is the key `Topic` with the value `: Utilities`. */
export const lostClassifierIndent: Problem = {
  ...lostIndent,
  message: "This looks like a classifier that has lost its indent: it is read as a key of its own.",
  refine: ({ text, from }) => ({ span: contentAt(text, from) }),
};

/** `pytest>=8` is the key `pytest>` with the value `8`. */
export function judgePythonKey(key: string): Problem | undefined {
  return /[<>~!]$/.test(key) && /^\w[\w.[\], -]*.$/.test(key) ? lostIndent : undefined;
}

function invalidKey(severity: Severity, message: string, fixes: (site: Site) => Fix[]): Problem {
  return { code: "invalid-key", severity, message, lookalikes: " -#=[]", fixes };
}

/** Offers a key in another spelling, if that is one. */
function respell(site: Site, change: (key: string) => string): Fix[] {
  const key = site.text.slice(site.from, site.to);
  const better = change(key);
  // After a blank may come the start of a value whose "=" is lost.
  return better === key || better === ""
    ? []
    : guesses([replacement(`Write it as ${quote(better)}`, site, better)], / [^[]/.test(key));
}

const withHyphens = (key: string) => key.replaceAll("\\", "").replace(/^_+/, "").replace(/[_ ]+/g, "-");

/** Where a backslash continues values, a line that is no key has often lost the one before it. */
function mendOrContinue(site: Site): Fix[] {
  const isNearlyKey = /^[A-Za-z\\][\w\\-]*$/.test(site.text.slice(site.from, site.to));
  const section = `${site.node.closest("Section")?.name?.value}.`.toLowerCase();
  // As on git's command line, where a key follows its section and a dot.
  const alone = respell(site, (key) => (key.toLowerCase().startsWith(section) ? key.slice(section.length) : key));
  return [...(isNearlyKey ? respell(site, withHyphens) : alone), ...continueLineAbove(site), commentOut(site)];
}

const gitKey = invalidKey("error", 'The name of a key is a letter, then letters, digits and "-".', mendOrContinue);

export function judgeGitKey(): Problem {
  return gitKey;
}

const systemdKey = invalidKey(
  "warning",
  "This cannot be the name of a setting, so systemd ignores the line. Does the line above lack a backslash?",
  mendOrContinue,
);

export function judgeSystemdKey(key: string): Problem | undefined {
  return key.startsWith("X-") ? undefined : systemdKey;
}

export const kdeOption: Problem = {
  code: "kde-option",
  severity: "warning",
  message: 'Only KDE reads an option such as "[$e]". Other desktops may refuse the whole file.',
  fixes(site) {
    const plain = site.text.slice(site.from, site.to).replace(/\[\$[a-z]+\]/gi, "");
    return guesses([replacement("Remove the option", site, plain)]);
  },
};

/** `Name[de`, `Namede]` and `Name [de]`, as they were meant. */
function withLocale(key: string): string {
  return key.replace(/^([^[\]]*[^[\] ]) *\[ *([^[\] ]+) *\]?$/, "$1[$2]").replaceAll("\\", "");
}

const brokenLocale = invalidKey(
  "error",
  "Brackets in a key must hold a locale and end the key, as in Name[de].",
  (site) => (site.to - site.from > 500 ? [] : respell(site, withLocale)),
);

const desktopKey = invalidKey("warning", 'The name of a key should have only letters, digits and "-".', (site) =>
  site.text.slice(site.from, site.from + 1) === ";"
    ? [commentOut(site)]
    : respell(site, (key) => key.replace(/^[^[]*/, withHyphens)),
);

/** GLib refuses only misplaced brackets. The specification asks for more. */
export function judgeDesktopKey(key: string): Problem | undefined {
  if (/^[A-Za-z0-9-]+(?:\[[\w.@-]+\])?$/.test(key)) return undefined;
  if (/^[^[\]]+(?:\[[\w.@-]+\])?\[\$[a-z]+\](?:\[[\w.@-]+\])?$/i.test(key)) return kdeOption;
  return /^[^[\]]*[^[\] ](?:\[[\p{L}\p{N}_.@-]*\])?$/u.test(key) ? desktopKey : brokenLocale;
}
