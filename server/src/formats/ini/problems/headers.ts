import { guesses, insertion, nameOfCharacter, quote, replacement } from "../../../authoring.js";
import type { Fix, Problem, Severity, Site, Span } from "../../../authoring.js";
import type { Dialect } from "../dialect.js";
import { contentAt, lineRemoval, moveNoteUp, restOfLineAt, trimmed } from "./edits.js";

const MAX_HEADER_LENGTH = 2000;

function written({ text }: Site, { from, to }: Span): string {
  return text.slice(from, Math.min(to, from + MAX_HEADER_LENGTH));
}

/** The bracket, after the end of a quote or of a list in braces that is still open. */
function closerOf(header: string): string {
  if (header.split('"').length === 2) return '"]';
  return /^[^{"]+\{[^{}"]*,[^{}"]*\w$/.test(header) ? "}]" : "]";
}

/** Closes a header before any comment, or in place of a bracket of the wrong kind. */
function closeHeader(site: Site): Fix[] {
  const line = restOfLineAt(site);
  const content = written(site, line);
  const comment = content.search(/[ \t][#;]/);
  const { to } = comment < 0 ? line : trimmed(site.text, { from: line.from, to: line.from + comment });
  const header = content.slice(0, to - line.from);
  if (header.endsWith("]")) return [];
  const isMistyped = /^\[[^[{(]*[[})]$/.test(header);
  const closer = closerOf(header);
  const title = `Close the header with ${closer === '"]' ? "a quote and a bracket" : quote(closer)}`;
  // With a "=" it may be a key that has caught a bracket, or a header with a key after it.
  return guesses([replacement(title, { from: isMistyped ? to - 1 : to, to }, closer)], /^[^"]*=/.test(header));
}

export const unclosedHeader: Problem = {
  code: "unclosed-header",
  message: 'This header lacks its closing "]".',
  lookalikes: "]",
  refine: (site) => ({ span: trimmed(site.text, site) }),
  fixes: closeHeader,
};

/** A broken header that the reader takes for something else without a word. */
export function headerReadAs(what: string, { reader }: Dialect): Problem {
  return {
    ...unclosedHeader,
    severity: "warning",
    message: `This line does not end in the "]" of a header, so ${reader} reads it as ${what}.`,
    refine: (site) => ({ span: restOfLineAt(site) }),
  };
}

export function unopenedHeader(severity: Severity): Problem {
  return {
    code: "unopened-header",
    severity,
    message: 'This header does not start with "[".',
    lookalikes: "[] ",
    fixes: ({ from }) => [insertion('Open the header with "["', from, "[")],
  };
}

function invalidHeader(message: string, fixes: Problem["fixes"], more: Partial<Problem> = {}): Problem {
  return { code: "invalid-header", message, fixes, ...more };
}

function emptyHeader(severity: Severity): Problem {
  const removal = (site: Site) => guesses([lineRemoval("Remove the header", site.text, site)]);
  return invalidHeader("This header has no name.", removal, { severity });
}

function rename(title: string, site: Site, change: (name: string) => string): Fix[] {
  const name = { from: site.from + 1, to: site.to - 1 };
  return [replacement(title, name, change(site.text.slice(name.from, name.to)))];
}

/** Judges the name of a section for a reader that refuses the characters of a global pattern. */
export function judgeHeader(ifEmpty: Severity, forbidden?: RegExp): (name: string) => Problem | undefined {
  return (name) => {
    if (name === "") return emptyHeader(ifEmpty);
    const found = forbidden && name.match(forbidden)?.[0];
    if (!found) return undefined;
    const what = nameOfCharacter(found) ?? { '"': "quote", "'": "quote", "\\": "backslash" }[found] ?? quote(found);
    return invalidHeader(`The name of a section cannot hold this character: ${what}.`, (site) =>
      rename(`Remove the ${what}`, site, (name) => name.replace(forbidden, "")),
    );
  };
}

const judgeUnitCharacters = judgeHeader("warning", /["'\\]|(?=\p{ASCII})\p{Cc}/gu);
const NOT_IN_UNIT_SECTION = /[\s[\]]/g;

const unknownUnitSection = invalidHeader(
  "No section of a unit has a blank or a bracket in its name, so systemd ignores this one.",
  (site) => rename("Remove the blanks and brackets", site, (name) => name.replace(NOT_IN_UNIT_SECTION, "")),
  { severity: "warning", lookalikes: " " },
);

export function judgeSystemdHeader(name: string): Problem | undefined {
  const isUnknown = !name.startsWith("X-") && name.search(NOT_IN_UNIT_SECTION) >= 0;
  return judgeUnitCharacters(name) ?? (isUnknown ? unknownUnitSection : undefined);
}

const unclosedSubsection: Problem = {
  code: "unclosed-quote",
  message: "The quote that opens this subsection's name is not closed.",
  lookalikes: '"',
  fixes: (site) => rename("Close the quote", site, (name) => `${name.replace(/\\"$/, "")}"`),
};

function inGitForm(name: string): string {
  const [, section, subsection] = /^([^\s"']*)\s*(.*)$/s.exec(name.trim()) ?? ["", "", ""];
  const bare = subsection.replace(/^["']|["']$/g, "").replace(/\\?"/g, '\\"');
  return section.replaceAll("_", "-").replaceAll("\\", "") + (subsection === "" ? "" : ` "${bare}"`);
}

/** Says what is wrong with a header that git refuses. */
export function judgeGitHeader(name: string): Problem {
  if (name === "") return emptyHeader("error");
  if (/^[\w.-]+[ \t]+"(?:[^"\\]|\\.)*$/.test(name.slice(0, MAX_HEADER_LENGTH))) return unclosedSubsection;
  return invalidHeader(
    'A header is [section] or [section "subsection"], where the section has only letters, digits, "-" and ".".',
    (site) => rename(`Write it as ${quote(`[${inGitForm(name)}]`)}`, site, inGitForm),
    { lookalikes: '" -' },
  );
}

export function textAfterHeader({ reader, commentMarks }: Dialect, severity: Severity): Problem {
  const isNote = (site: Site) => commentMarks.includes(site.text.slice(site.from, site.from + 1) || "none");
  const closesInnerBracket = (site: Site) => /^\[[^\]]*\[/.test(contentAt(site.text, site.from).text);
  const message =
    severity === "error"
      ? 'A header must end its line with "]".'
      : `This text follows the "]" of a header, so ${reader} ignores it.`;
  return {
    code: "text-after-header",
    severity,
    message,
    lookalikes: " #;",
    refine: (site) => ({ message: isNote(site) ? `${message} A comment needs a line of its own.` : message }),
    fixes(site) {
      const { text, from, to } = site;
      const line = contentAt(text, from);
      const tail = { from: trimmed(text, { from: line.from, to: from }).to, to };
      const isStrayMark = !/[\p{L}\p{N}]/u.test(written(site, site));
      const [removal] = guesses([replacement("Remove the text after the header", tail, "")], !isStrayMark);
      if (isNote(site)) return [moveNoteUp(site), removal];
      if (closesInnerBracket(site)) return [insertion('Close the header with "]"', line.to, "]"), removal];
      const below = replacement("Move the text onto its own line", { from: tail.from, to: from }, `\n${line.indent}`);
      return written(site, site).includes("=") ? [below, removal] : [removal];
    },
  };
}
