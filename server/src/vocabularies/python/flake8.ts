import { choice, judged, lazy, quote } from "../../authoring.js";
import type { Mistake, Term, ValueType } from "../../authoring.js";
import { defineTool, keysOf, sectionOf } from "./tool.js";
import { anything, itemsOf, note, scalar, shaped, tokenBefore } from "./values.js";

function judgeCode(code: string): Mistake | undefined {
  const isCode = (text: string) => /^[A-Z]{1,3}\d{0,3}$/.test(text);
  if (isCode(code)) return undefined;
  const meant = code.toUpperCase().replace(/^["'[]+|["'\]]+$/g, "");
  const message = `${quote(code)} is not a code, which is up to three capitals and up to three digits.`;
  return { message, replacements: isCode(meant) && /\d/.test(meant) ? [meant] : [] };
}

// E203, W503
const codes: ValueType = {
  name: "codes with commas between them",
  example: "E203, W503",
  grammar: lazy(() => itemsOf(choice(note, judged(tokenBefore(", \t\n"), judgeCode)), ", \t\n")),
};

/** Files, a colon and codes, again and again. The first word that is no code starts the next list of files. */
function judgeFilesAndCodes(value: string): Mistake | undefined {
  let wantsCodes = false;
  for (const { 0: item, index } of value.matchAll(/[^\s:,]+|:/g)) {
    const isCode = /^[A-Z]+\d*$/.test(item) && value[index + item.length] !== ":";
    if (wantsCodes ? item === ":" : isCode) {
      const message = `${quote(item)} is out of place: each item here is files, a colon and codes, as in "tests/*:E501".`;
      return { message, on: { from: index, to: index + item.length } };
    }
    wantsCodes = item === ":" || isCode;
  }
  if (wantsCodes || value.trim() === "") return undefined;
  const last = /\S.*$/.exec(value.slice(value.lastIndexOf("\n") + 1))?.[0] ?? "";
  const start = value.length - last.length + Math.max(0, last.indexOf("#"));
  const message = last.includes("#")
    ? "A comment needs a line of its own."
    : "A colon and codes must follow these files.";
  return { message, on: { from: start, to: value.length } };
}

const flake8 = defineTool({
  id: "flake8",
  onUnknownKey: "flake8 ignores the line.",
  onBadValue: "flake8 stops with an error.",
  urlOf: (key) => `https://flake8.pycqa.org/en/latest/user/options.html#cmdoption-flake8-${key}`,
  types: {
    ignore: codes,
    "extend-ignore": codes,
    jobs: scalar('a number or "auto"', () => shaped(/^(?:\d+|auto)$/)),
    "per-file-ignores": { name: "files and their codes", grammar: judged(anything, judgeFilesAndCodes) },
  },
});

export const flake8Section: Term = sectionOf(
  flake8,
  "flake8",
  "What flake8 and its plug-ins check.",
  keysOf(flake8, "flake8", {
    // These are read before the options are registered.
    more: "enable-extensions|enable_extensions require-plugins|require_plugins",
    free: "max_line_complexity",
  }),
);
