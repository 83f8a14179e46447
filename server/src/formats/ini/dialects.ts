// The dialect table. Each entry follows its reader, also where that is laxer or stricter than its documentation.
import type { Dialect } from "./dialect.js";
import { repeatedKeys, repeatedSections } from "./problems/duplicates.js";
import { judgeGitHeader, judgeHeader, judgeSystemdHeader } from "./problems/headers.js";
import {
  judgeDesktopKey,
  judgeGitKey,
  judgePythonKey,
  judgeSystemdKey,
  lostClassifierIndent,
} from "./problems/keys.js";

/** What Python's `str.strip` removes, less the line ends. */
const UNICODE_BLANKS =
  " \t\v\f\x1c\x1d\x1e\x1f\x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a" +
  "\u2028\u2029\u202f\u205f\u3000";

export const configparser: Dialect = {
  reader: "configparser",
  blanks: UNICODE_BLANKS,
  commentMarks: "#;",
  header: {
    endsAt: "last",
    commentMayFollow: true,
    textAfter: "warning",
    passesFor: "key",
    judge: judgeHeader("error"),
  },
  badLine: "error",
  delimiters: "=:",
  keyPunctuation: "_.-",
  judgeKey: judgePythonKey,
  emptyKey: "error",
  keyOutsideSection: "error",
  continuation: "deeper",
  uniqueKeys: repeatedKeys("error", { inOtherCase: "error" }),
  uniqueSections: repeatedSections("error", "DEFAULT"),
  foldsKeys: true,
  defaults: "DEFAULT",
};

export const setuptools: Dialect = {
  ...configparser,
  doubleColon: lostClassifierIndent,
  uniqueKeys: repeatedKeys("error", { inOtherCase: "warning" }),
  foldsKeys: false,
};

/** Pylint and PlatformIO give configparser `inline_comment_prefixes`. */
export const configparserWithNotes: Dialect = { ...configparser, notes: { marks: "#;" } };

/** tox takes the comments out of the values that configparser gives it. */
export const tox: Dialect = { ...configparser, notes: { marks: "#", inValuesOnly: true } };

export const iniconfig: Dialect = {
  ...configparser,
  reader: "pytest",
  header: { ...configparser.header, cutByComment: true, textAfter: "error", passesFor: "value" },
  emptyKey: "warning",
  continuation: "indented",
  uniqueKeys: repeatedKeys("error"),
  uniqueSections: repeatedSections("error"),
  foldsKeys: false,
  defaults: undefined,
};

export const git: Dialect = {
  reader: "git",
  blanks: " \t",
  commentMarks: "#;",
  header: { endsAt: "unquoted", commentMayFollow: true, textAfter: "statement", judge: judgeGitHeader },
  badLine: "error",
  delimiters: "=",
  keyPunctuation: "-",
  judgeKey: judgeGitKey,
  emptyKey: "error",
  flags: true,
  keyOutsideSection: "warning",
  continuation: "quoted",
  foldsKeys: true,
  keepsRepeats: true,
};

export const systemd: Dialect = {
  reader: "systemd",
  blanks: " \t",
  commentMarks: "#;",
  header: {
    endsAt: "last",
    commentMayFollow: false,
    textAfter: "error",
    judge: judgeSystemdHeader,
  },
  badLine: "warning",
  delimiters: "=",
  keyPunctuation: "_.-",
  judgeKey: judgeSystemdKey,
  emptyKey: "warning",
  keyOutsideSection: "warning",
  foreignPrefix: "X-",
  continuation: "backslash",
  assignment: "=",
  keepsRepeats: true,
};

export const desktop: Dialect = {
  reader: "GLib",
  blanks: " \t\f",
  strictLayout: true,
  commentMarks: "#",
  header: {
    endsAt: "first",
    commentMayFollow: false,
    textAfter: "error",
    judge: judgeHeader("error", /\[|(?=\p{ASCII})\p{Cc}/gu),
  },
  badLine: "error",
  delimiters: "=",
  keyPunctuation: "-",
  judgeKey: judgeDesktopKey,
  emptyKey: "error",
  kdeOptions: true,
  keyOutsideSection: "error",
  usualSection: "Desktop Entry",
  continuation: "none",
  uniqueKeys: repeatedKeys("warning"),
  uniqueSections: repeatedSections("warning"),
  assignment: "=",
};

export const editorconfig: Dialect = {
  reader: "EditorConfig",
  blanks: UNICODE_BLANKS,
  commentMarks: "#;",
  header: {
    endsAt: "last",
    commentMayFollow: false,
    textAfter: "error",
    passesFor: "key",
    judge: judgeHeader("warning"),
  },
  badLine: "error",
  delimiters: "=",
  keyPunctuation: "_.-",
  emptyKey: "error",
  keyOutsideSection: "warning",
  preambleKey: "root",
  usualSection: "*",
  continuation: "none",
  foldsKeys: true,
};

export const lenient: Dialect = {
  reader: "an INI reader",
  blanks: UNICODE_BLANKS,
  commentMarks: "#;",
  header: { endsAt: "before-comment", commentMayFollow: true, textAfter: "fine" },
  badLine: "fine",
  delimiters: "=:",
  colonNeedsBlank: true,
  keyPunctuation: "_.-",
  emptyKey: "fine",
  keyOutsideSection: "fine",
  continuation: "deeper",
};
