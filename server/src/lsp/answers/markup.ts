// What a vocabulary says, as a client shows it. The words may be a user's or a schema's, and must stay text.
import { MarkupKind } from "vscode-languageserver";
import type { MarkupContent } from "vscode-languageserver";
import type { Explanation } from "../../features/hover.js";
import { abbreviate } from "../../text/characters.js";

const MAX_WORDS_SHOWN = 40;
const MAX_SUMMARY_LENGTH = 4000;

function backticksAround(code: string, least: number): string {
  return "`".repeat((code.match(/`+/g) ?? []).reduce((count, run) => Math.max(count, run.length + 1), least));
}

/** Markdown that shows `code` as it is, whatever it holds. */
export function fenced(code: string): string {
  const fence = backticksAround(code, 3);
  return `${fence}\n${code}\n${fence}`;
}

interface Style {
  text(text: string): string;
  code(code: string): string;
  link(title: string, url: string): string;
}

const PLAIN: Style = { text: (text) => text, code: (code) => `"${code}"`, link: (title, url) => `${title}: ${url}` };

/** No more is escaped than could mean something, since some editors show Markdown much as it is written. */
const MARKDOWN: Style = {
  text: (text) =>
    text
      .replace(/[\\`*[\]<>&~|]|\$(?=\()|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&")
      .replace(/^[ \t]+/gm, "")
      .replace(/^(\d*)([-+=#]|(?<=\d)[.)])/gm, "$1\\$2"),
  code(code) {
    const line = code.replace(/[\r\n]+/g, " ") || '""';
    const ticks = backticksAround(line, 1);
    return ticks.length > 1 ? `${ticks} ${line} ${ticks}` : ticks + line + ticks;
  },
  link(title, url) {
    const target = url.replace(/[\s()<>\\]/g, (mark) =>
      mark === "(" ? "%28" : mark === ")" ? "%29" : encodeURI(mark),
    );
    return `[${MARKDOWN.text(title.replace(/\s+/g, " "))}](${target})`;
  },
};

function valuesOf({ takes, example, words = [] }: Explanation, { text, code }: Style): string {
  const more = words.length > MAX_WORDS_SHOWN ? ` and ${words.length - MAX_WORDS_SHOWN} more` : "";
  const listed =
    words
      .slice(0, MAX_WORDS_SHOWN)
      .map((word) => code(abbreviate(word, 100)))
      .join(", ") + more;
  if (takes === undefined) return listed && `Takes one of ${listed}.`;
  const sample = example === undefined ? "" : `, such as ${code(abbreviate(example, 200))}`;
  return `Takes ${text(takes)}${sample}.${listed && ` Words: ${listed}.`}`;
}

/** A completion's label says its name already, so only a hover is `titled`. */
export function explained(explanation: Explanation, isMarkdown: boolean, titled = false): MarkupContent {
  const style = isMarkdown ? MARKDOWN : PLAIN;
  const { name, summary = "", obsolete, since, link } = explanation;
  const instead = obsolete?.replacement ? ` Use ${style.code(obsolete.replacement)} instead.` : "";
  const paragraphs = [
    titled && (isMarkdown ? fenced(abbreviate(name, 200)) : abbreviate(name, 200)),
    obsolete && `Obsolete.${instead} ${style.text(obsolete.note ?? "")}`.trim(),
    style.text(summary.length > MAX_SUMMARY_LENGTH ? `${summary.slice(0, MAX_SUMMARY_LENGTH)}…` : summary),
    valuesOf(explanation, style),
    since && `Since ${style.text(since)}.`,
    // Any other scheme could run a command, or open a file.
    link && /^https?:\/\//i.test(link.url) && style.link(link.title, link.url),
  ];
  return {
    kind: isMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText,
    value: paragraphs.filter(Boolean).join("\n\n"),
  };
}
