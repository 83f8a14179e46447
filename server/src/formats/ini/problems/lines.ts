// Problems with a line as a whole.
import { guesses, quote, replacement } from "../../../authoring.js";
import type { Fix, Problem, Severity, Site } from "../../../authoring.js";
import type { Dialect } from "../dialect.js";
import { commentOut, contentAt, continueLineAbove, indentIntoValue } from "./edits.js";
import { lineBeside, neighbour, restOfLineAt } from "./edits.js";

const removeBlanks = (site: Site): Fix[] => [replacement("Remove the blanks", site, "")];

export const leadingBlanks: Problem = {
  code: "stray-blank",
  severity: "warning",
  message: "A line of a desktop entry should not start with a blank.",
  fixes: removeBlanks,
};

export const trailingBlanks: Problem = { ...leadingBlanks, message: 'No blank should follow the "]" of a header.' };

export const carriageReturn: Problem = {
  code: "carriage-return",
  severity: "warning",
  message: "A desktop entry should end its lines with LF alone. Save it with LF line ends.",
  refine: ({ from }) => ({ span: { from, to: from } }),
};

export const unexpectedIndent: Problem = {
  code: "unexpected-indent",
  message: "An indented line continues a value in this file, but no key stands above this one.",
  lookalikes: " ",
  refine: ({ text, to }) => ({ span: contentAt(text, to) }),
  fixes: (site) => [replacement("Remove the indent", site, "")],
};

function continuesByIndent({ continuation }: Dialect): boolean {
  return continuation === "deeper" || continuation === "indented";
}

/** Whether the lines around suggest that this one belongs to the value above. */
function looksContinued(dialect: Dialect, site: Site): boolean {
  const above = neighbour(site, -1);
  if (!above || dialect.continuation === "none") return false;
  const own = contentAt(site.text, site.from);
  if (!continuesByIndent(dialect)) {
    const isNextLine = site.text.lineAt(above.from).number + 1 === site.text.lineAt(site.from).number;
    const isDeeper = own.indent.length > above.indent.length || !/^\w/.test(own.text);
    return isNextLine && isDeeper && !above.text.startsWith("[");
  }
  const isDeeper = [above, neighbour(site, 1)].some((line) => line && line.indent.length > own.indent.length);
  return /[=:,]$/.test(above.text) || (isDeeper && !/^[\w.-]+ {2}/.test(own.text));
}

/** Puts `=` after the first word, spaced as on the line above, and in place of a colon that was meant as one. */
function addDelimiter(site: Site): Fix[] {
  const { from, to } = restOfLineAt(site);
  const head = site.text.slice(from, Math.min(to, from + 500));
  const [whole, key] = /^(\w[^\s:]*)[ \t]*:?[ \t]*/.exec(head) ?? [];
  if (whole === undefined) return [];
  const model = [neighbour(site, -1), neighbour(site, 1)].find((line) => line?.text.includes("="));
  const spaced = !model || /^[^=]*\s=/.test(model.text);
  const delimiter = spaced ? (from + whole.length < to ? " = " : " =") : "=";
  const fix = replacement(
    `Add "=" after ${quote(key)}`,
    { from: from + key.length, to: from + whole.length },
    delimiter,
  );
  // One word may be a key run together with its value. Several, or two above a header, may be a comment without its mark.
  const isPair =
    /^\S+\s+\S+$/.test(head) &&
    !lineBeside(site, 1).startsWith("[") &&
    /^[A-Z]/.test(key) === /^[A-Z]/.test(model?.text ?? key);
  return guesses([fix], !/^[\w.-]+(?:\[\w+\])?$/.test(key) || !(isPair || (whole.includes(":") && whole !== head)));
}

/** It may instead be a key that has lost its delimiter, or a comment that has lost its mark. */
function surelyContinues(site: Site): boolean {
  const own = contentAt(site.text, site.from);
  const [above, below] = [lineBeside(site, -1), lineBeside(site, 1)];
  const isDeeper = (line: string) => line.search(/\S/) > own.indent.length;
  if (above.trim() === "" || own.to < site.text.lineAt(site.from).to) return false;
  if (isDeeper(below)) return isDeeper(above) || /[=:,]$/.test(above);
  return !/\w\W*\s\W*\p{L}/u.test(own.text);
}

/** A sign that stands alone, or in front of a header. */
function removeStraySign(site: Site): Fix[] {
  const { from, to } = restOfLineAt(site);
  const [sign] = /^[^\w\s](?=$|\[)/u.exec(site.text.slice(from, Math.min(to, from + 3))) ?? [];
  if (!sign) return [];
  const { text } = contentAt(site.text, from);
  const lacksOpener = text.slice(1).split("]").length > text.split("[").length;
  return guesses([replacement(`Remove the stray ${quote(sign)}`, { from, to: from + sign.length }, "")], lacksOpener);
}

function makeHeader(site: Site): Fix[] {
  const { from, to, text } = contentAt(site.text, site.from);
  if (from !== site.from || site.node.parent?.type !== "Document" || !/^[\w*][\w .*-]*$/.test(text)) return [];
  const changes = [
    { from, to: from, insert: "[" },
    { from: to, to, insert: "]" },
  ];
  return guesses(
    [{ title: "Make it a header", changes }],
    !/^\S+$|^Desktop /.test(text) || !lineBeside(site, 1).includes("="),
  );
}

export function missingDelimiter(dialect: Dialect, severity: Severity): Problem {
  const { delimiters, commentMarks, continuation, blanks, reader } = dialect;
  const byIndent = continuesByIndent(dialect);
  const outcome = severity === "error" ? "" : `, so ${reader} ignores it`;
  const message = `This line has no ${Array.from(delimiters, quote).join(" or ")} after a key${outcome}.`;
  const isForeignComment = ({ text, from }: Site) => /^(?:;|\/\/|rem\s)/i.test(text.slice(from, from + 4));
  return {
    code: "missing-delimiter",
    severity,
    message,
    lookalikes: `${delimiters}${commentMarks}[]${blanks.includes("\xa0") ? "" : " "}`,
    refine(site) {
      const how = byIndent ? "indent it" : "end the line above with a backslash";
      const hint = isForeignComment(site)
        ? ` A comment starts with ${Array.from(commentMarks, quote).join(" or ")} here.`
        : looksContinued(dialect, site)
          ? ` If it continues the value above, ${how}.`
          : "";
      return { span: restOfLineAt(site), message: message + hint };
    },
    fixes(site) {
      if (isForeignComment(site)) return [commentOut(site)];
      const join =
        continuation === "none"
          ? []
          : byIndent
            ? guesses(indentIntoValue(site), !surelyContinues(site))
            : continueLineAbove(site);
      const asKey = [...makeHeader(site), ...addDelimiter(site)];
      const cures = looksContinued(dialect, site) ? [...join, ...guesses(asKey)] : [...asKey, ...guesses(join)];
      return [...cures, ...removeStraySign(site), commentOut(site)];
    },
  };
}
