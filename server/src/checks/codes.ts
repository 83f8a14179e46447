// Every diagnostic code. The schema of sectional.json, SARIF's rules and the reference are held to this table.
import { quote } from "../text/characters.js";
import { Speller } from "../text/nearest-name.js";
import type { Severity } from "../tree/problem.js";

export interface CodeInfo {
  /** The usual one. A format follows its reader, which may be laxer or stricter. */
  readonly severity: Severity;
  readonly summary: string;
  /** The page that explains it, under a heading that is the code. */
  readonly page: string;
}

const error = (page: string, summary: string): CodeInfo => ({ severity: "error", summary, page: `docs/${page}.md` });
const warning = (page: string, summary: string): CodeInfo => ({ ...error(page, summary), severity: "warning" });

export const CODES: Readonly<Record<string, CodeInfo>> = {
  // Keys and values
  "unknown-key": warning("keys", "The program does not know this key."),
  "unknown-section": warning("keys", "The program does not know this section."),
  "wrong-section": warning("keys", "This key belongs in another section or another file."),
  "bad-value": warning("keys", "The value is not of the type that its key takes."),
  obsolete: warning("keys", "This key or value is removed or deprecated."),
  "too-new": warning("keys", "This is newer than the release that the project names."),
  "required-key": error("keys", "A key that must be there is absent."),
  "conflicting-keys": error("keys", "This key is at odds with another."),
  "no-effect": warning("keys", "This is accepted, but cannot take effect as it is written."),
  "shell-syntax": warning("keys", "This command has the syntax of a shell, and no shell reads it."),
  "port-in-host-name": warning("openssh", "A host's name has a port after it."),
  "alias-repeats-git": warning("git", 'An alias starts with "git", which git adds itself.'),
  "alias-cut-short": warning("git", 'An unquoted ";" or "#" ends a shell alias early.'),
  "unmatchable-pattern": warning("editorconfig", "This pattern cannot match what it was meant to."),

  // Mustache
  "unclosed-section": error("formats", "A section has no closing tag."),
  "mismatched-closing-tag": error("formats", "A closing tag has another name than its section."),
  "stray-closing-tag": error("formats", "A closing tag belongs to no open section."),
  "unclosed-tag": error("formats", "A tag does not end."),
  "invalid-delimiters": error("formats", "A tag that sets delimiters does not hold two."),
  "empty-tag": warning("formats", "A tag has no name."),
  "brace-in-name": warning("formats", "A tag's name has caught a brace."),

  // NestedText
  "missing-space": error("formats", 'A ":", "-" or ">" lacks the space after it.'),
  "mixed-items": error("formats", "One value has lines of different kinds."),
  "missing-value": error("formats", "A key of several lines has no value."),
  "unclosed-bracket": error("formats", "An inline list or dictionary does not close on its line."),
  "inline-syntax": error("formats", "An inline list or dictionary is malformed."),

  // Several formats
  "unrecognized-line": error("formats", "The format has no line of this shape."),
  "duplicate-key": error("formats", "A key or a section is repeated."),
  "unexpected-indent": error("formats", "A line is indented under one that takes no block."),
  "unmatched-dedent": error("formats", "A line comes back to a depth at which no level is open."),
  "indent-character": error("formats", "The indentation has a character that the format does not indent with."),
  "too-deep": error("formats", "The nesting passes the limit."),
  "too-large": error("formats", "The file passes the limit on size."),
  "syntax-error": error("formats", "The grammar of a module failed here."),

  // The INI family
  "unclosed-header": error("ini", 'A header lacks its "]".'),
  "unopened-header": error("ini", 'A header lacks its "[".'),
  "invalid-header": error("ini", "A header's name is empty, or has a character that it may not have."),
  "text-after-header": error("ini", "Text follows a header on its line."),
  "key-outside-section": error("ini", "A key stands above the first header."),
  "missing-delimiter": error("ini", "A line is no header, comment or key with a value."),
  "lost-indent": warning("ini", "A line of a value has lost its indent, and is read as a key."),
  "missing-key": error("ini", "A line starts with its delimiter."),
  "invalid-key": error("ini", "A key has a character that no key can have."),
  "trailing-note": warning("ini", "A comment is read as part of the value before it."),
  "unclosed-quote": error("ini", "A quote is not closed."),
  "unknown-escape": error("ini", "A backslash starts no escape that the reader knows."),
  "blank-after-backslash": error("ini", "A blank keeps a backslash from continuing its value."),
  "swallowed-header": warning("ini", "A backslash makes the header below it part of a value."),
  "stray-blank": warning("ini", "A line starts or ends with a blank that it should not have."),
  "kde-option": warning("ini", "Only KDE reads this option."),
  "carriage-return": warning("ini", "A line ends with a carriage return, which its reader does not expect."),

  // Documents of a described format
  "misplaced-item": error("descriptions", "This kind of line cannot stand here."),
  "out-of-order": error("descriptions", "This line belongs before the one above it."),
  "repeated-item": error("descriptions", "Only one line of this kind may stand here."),
  "missing-item": error("descriptions", "A line that must be there is absent."),
  "duplicate-name": error("descriptions", "Two siblings have one name."),
  "unclosed-block": error("descriptions", "A block has no closer."),
  "mismatched-closer": error("descriptions", "A closer does not match its opener."),
  "stray-closer": error("descriptions", "A closer has nothing to close."),
  "missing-terminator": error("descriptions", "A statement lacks the mark that ends it."),
  "unclosed-comment": error("descriptions", "A block comment does not end."),
  "mixed-indentation": error("descriptions", "A line's tabs and spaces differ from those of its siblings."),

  // Descriptions
  "missing-field": error("descriptions", "A description lacks a field that it needs."),
  "conflicting-fields": error("descriptions", "Two fields of a description do not go together."),
  "unknown-value": error("descriptions", "A field of a description does not take this value."),
  "bad-rule-name": error("descriptions", "A rule cannot have this name."),
  "bad-slot": error("descriptions", "A slot is malformed."),
  "unknown-rule": error("descriptions", "A slot names a rule that is not defined."),
  "unused-rule": warning("descriptions", "No slot names this rule."),
  "bad-pattern": error("descriptions", "A pattern is malformed, or uses what is not supported."),
  "never-matches": error("descriptions", "No line can match this pattern."),
  "matches-empty": warning("descriptions", "A pattern matches the empty line."),
  "unknown-group": error("descriptions", "A pattern lacks a group that is asked for."),
  "description-too-large": error("descriptions", "A description passes a limit."),

  // A file's bytes, and sectional.json
  "bad-encoding": error("command", "The bytes are not text in an encoding that the format allows."),
  "refused-encoding": warning("command", "The file's own reader refuses its encoding."),
  "binary-file": error("command", "The file is not text."),
  "json-syntax": error("configuration", "The text is not JSON."),
  "unknown-version": error("configuration", "This release does not read that version of sectional.json."),
  "unknown-field": error("configuration", "There is no such field."),
  "wrong-type": error("configuration", "A value is of the wrong kind."),
  "unknown-format": error("configuration", "There is no such format."),
  "unknown-severity": error("configuration", "There is no such severity."),
  "unknown-code": warning("configuration", "There is no such diagnostic code."),
  "bad-glob": error("configuration", "A glob is malformed."),
  "bad-id": error("configuration", "A format's id is blank."),
  "bad-schema": error("configuration", "A JSON Schema is missing or broken."),
  unreadable: error("configuration", "The file cannot be read."),
};

let speller: Speller | undefined;

/**
 * The message for a code that is a near miss of a known one. Any other may be a module's own, or a word of the
 * comment that it stands in.
 */
export function misspeltCode(code: string): { readonly message: string; readonly meant: string } | undefined {
  const meant = Object.hasOwn(CODES, code)
    ? undefined
    : (speller ??= new Speller(Object.keys(CODES))).nearMisses(code)[0];
  return meant === undefined
    ? undefined
    : { meant, message: `There is no code ${quote(code)}. Did you mean "${meant}"?` };
}
