// The properties of the EditorConfig specification. Editors and linters add their own, so only slips are flagged.
import {
  choice,
  judged,
  matched,
  noneOf,
  oneOf,
  optional,
  quote,
  restOfLine,
  skip,
  skipMany1,
  word,
} from "../../authoring.js";
import type {
  Entry,
  FileContext,
  Fix,
  Mistake,
  Parser,
  SyntaxNode,
  Term,
  TermSet,
  ValueType,
  Vocabulary,
  Word,
} from "../../authoring.js";
import { checkGlob } from "./globs.js";

const link = { title: "EditorConfig specification", url: "https://spec.editorconfig.org/#supported-pairs" };
const unset: Word = { name: "unset", summary: "Takes back what an earlier section or file has set.", rank: -1 };
const hidden = (name: string): Word => ({ name, hidden: true });

/** Many projects write it for `unset`. An editor ignores it, which comes to the same. */
const off = hidden("off");

const token = matched(skipMany1(noneOf(" \t")));
const shaped = (shape: RegExp, label: string) =>
  token.filter((text) => shape.test(text), { failure: "empty" }).label(label);
const columns = shaped(/^\d+$/, "a number");

const note = judged(skip(skipMany1(oneOf(" \t")), oneOf("#;"), restOfLine).hide(), () => ({
  code: "trailing-note",
  message: "A comment needs a line of its own: EditorConfig reads this one as part of the value.",
}));

function type(name: string, words: readonly (string | Word)[], ...others: Parser<unknown>[]): ValueType {
  const value = choice(word([...words, unset], { ignoreCase: true, token }), ...others);
  return { name, grammar: skip(value, optional(note)), mayBeEmpty: true };
}

const boolean = type("a boolean", ["true", "false"]);

/** The commonest first. */
const PROPERTIES: readonly (readonly [name: string, value: ValueType, summary: string])[] = [
  ["indent_style", type("space or tab", ["space", "tab", off]), "Whether lines are indented with spaces or with tabs."],
  ["indent_size", type('a number or "tab"', ["tab", off], columns), "How many columns one level of indentation takes."],
  ["insert_final_newline", boolean, "Whether a saved file ends with a line break."],
  ["trim_trailing_whitespace", boolean, "Whether saving removes the blanks at the ends of lines."],
  [
    "charset",
    type("an encoding", ["utf-8", "utf-8-bom", "latin1", "utf-16le", "utf-16be"]),
    "The encoding in which files are saved.",
  ],
  [
    "end_of_line",
    // Some formatters read the last two. The rest fall back on the system's own, which is what they ask for.
    type("a line end", ["lf", "crlf", "cr", hidden("auto"), hidden("native")]),
    "The line break with which files are saved.",
  ],
  [
    "max_line_length",
    type('a number or "off"', ["off", hidden("none"), hidden("-1")], columns),
    "The column at which to wrap. It is not in the specification, but many editors and formatters read it.",
  ],
  ["tab_width", type("a number", [], columns), "How many columns a tab takes, if that is not indent_size."],
  [
    "spelling_language",
    type('a code such as "en" or "en-US"', [], shaped(/^[a-z]{2}(?:-[a-z]{2})?$/i, "a code")),
    "The language in which spelling is checked.",
  ],
];

/** What other tools call these properties. No reader of this file knows those names. */
const MEANT = new Map([
  ["encoding", "charset"],
  ["eol", "end_of_line"],
  ["indent_type", "indent_style"],
  ["indent_width", "indent_size"],
  ["line_ending", "end_of_line"],
  ["line_endings", "end_of_line"],
  ["tab_size", "tab_width"],
]);

function moveToTop(node: SyntaxNode): Fix[] {
  const section = node.closest("Section");
  const top = section?.parent?.child("Section")?.from;
  if (!section || top === undefined) return [];
  const lineStart = section.from + section.text.lastIndexOf("\n", node.from - section.from) + 1;
  const arrival = { from: top, to: top, insert: `${node.text.trim()}\n\n` };
  const departure = { from: lineStart, to: node.to, insert: "" };
  return [{ title: "Move it above the first header", changes: [arrival, departure] }];
}

function explainKey({ name, node }: Entry): Mistake | undefined {
  if (name.toLowerCase() === "root") {
    return {
      code: "wrong-section",
      message: '"root" takes effect only above the first [section] header.',
      fixes: () => moveToTop(node),
    };
  }
  const meant = MEANT.get(name.toLowerCase());
  if (meant === undefined) return undefined;
  const message = `EditorConfig has no property ${quote(name)}, so editors ignore the line. Did you mean "${meant}"?`;
  return { message, replacements: [{ insert: meant, lossy: true }] };
}

const properties: TermSet = {
  terms: PROPERTIES.map(([name, value, summary], index) => ({ name, value, summary, link, rank: 10 - index })),
  ignoreCase: true,
  others: "near-miss",
  // Visual Studio's own.
  isFree: (name) => name.toLowerCase() === "spelling_languages",
  explain: explainKey,
};

const section: Term = {
  name: "*",
  kind: "section",
  summary: "The properties of the files that this glob matches. Later sections win.",
  link: { ...link, url: "https://spec.editorconfig.org/#glob-expressions" },
  inside: properties,
  checks: [checkGlob],
};

const root: Term = { name: "root", value: boolean, summary: "Stops the search for files in the folders above.", link };

const vocabulary: Vocabulary = {
  program: {
    id: "editorconfig",
    name: "EditorConfig",
    version: "0.17",
    onUnknownKey: "Editors ignore the line.",
    onBadValue: "Editors ignore the line.",
  },
  root: {
    terms: [root, section],
    ignoreCase: true,
    // The format itself objects to any other key above the first header.
    others: "free",
    find: (_, kind) => (kind === "section" ? section : undefined),
  },
  snippets: [
    {
      name: "root",
      summary: "Settings for a whole project",
      body:
        "root = true\n\n[*]\ncharset = utf-8\nend_of_line = lf\nindent_style = ${1|space,tab|}\nindent_size = ${2:2}\n" +
        "insert_final_newline = true\ntrim_trailing_whitespace = true\n",
    },
  ],
};

export const vocabularyFor: (file: FileContext) => Vocabulary = () => vocabulary;
