import { nameOfCharacter } from "../text/characters.js";
import { filledLinesFrom, indentationOf } from "../text/lines.js";
import type { Change, Line, Text } from "../text/text.js";
import type { SyntaxNode } from "../tree/node.js";
import type { Fix, Problem, Refinement, Site } from "../tree/problem.js";
import { guesses } from "./fix-parts.js";

export type IndentPolicy = "spaces" | "tabs" | "any";

const TAB_WIDTH = 4;

function widthOf(indent: string): number {
  return indent.replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
}

function describe(indent: string): string {
  const unit = /^ +$/.test(indent) ? "space" : /^\t+$/.test(indent) ? "tab" : "blank";
  return `${indent.length} ${unit}${indent.length === 1 ? "" : "s"}`;
}

interface Level {
  readonly line: Line;
  readonly indent: string;
}

/** The nearest line above that is no comment and is indented by less than `width`. */
function levelAbove(root: SyntaxNode, text: Text, below: Line, width: number): Level | undefined {
  for (const line of filledLinesFrom(text, below, -1)) {
    const indent = indentationOf(text, line);
    if (widthOf(indent) < width && root.nodeAt(line.from + indent.length).role?.token !== "comment")
      return { line, indent };
  }
  return undefined;
}

/** The line of the nearest node around a level that is indented less. However many siblings lie between, none is read. */
function levelAround(root: SyntaxNode, text: Text, inner: Level): Level | undefined {
  for (let node = root.nodeAt(inner.line.from + inner.indent.length); node.parent; node = node.parent) {
    const line = text.lineAt(node.from);
    const indent = indentationOf(text, line);
    if (widthOf(indent) < widthOf(inner.indent) && line.from + indent.length < line.to) return { line, indent };
  }
  return undefined;
}

/** The lines above that a line could align with, innermost first. */
function* openLevels({ text, node, from }: Site): Generator<Level> {
  const root = node.closest("Document") ?? node;
  let level = levelAbove(root, text, text.lineAt(from), Infinity);
  while (level) {
    yield level;
    if (level.indent === "") return;
    // A grammar need not have a node for each level.
    level = levelAround(root, text, level) ?? levelAbove(root, text, level.line, widthOf(level.indent));
  }
}

/** Gives `line` a new indentation, and with it the lines below that `belongs` accepts. */
function reindent(text: Text, line: Line, indent: string, belongs: (other: string, own: string) => boolean): Change[] {
  const own = indentationOf(text, line);
  const lines = [line];
  for (const next of filledLinesFrom(text, line, 1)) {
    if (!belongs(indentationOf(text, next), own)) break;
    lines.push(next);
  }
  return lines.map(({ from }) => ({ from, to: from + own.length, insert: indent }));
}

function alignments(site: Site): Fix[] {
  const { text } = site;
  const line = text.lineAt(site.from);
  const own = indentationOf(text, line);
  const levels = [...openLevels(site)];
  const targets = [
    ...levels.map(({ line, indent }) => ({ indent, how: `with line ${line.number + 1}` })),
    ...(levels.length === 0 ? [{ indent: "", how: "with the margin" }] : []),
  ].filter(({ indent }) => indent !== own);
  const distance = (indent: string) => Math.abs(widthOf(indent) - widthOf(own));
  const nearest = targets.sort((a, b) => distance(a.indent) - distance(b.indent)).slice(0, 3);
  return nearest.flatMap(({ indent, how }) => {
    const block = reindent(text, line, indent, (other) => other.startsWith(own));
    const alone = { title: `Align this line ${how}`, changes: block.slice(0, 1) };
    const together = { title: `Align these ${block.length} lines ${how}`, changes: block };
    const hasRival = nearest.some((other) => other.indent !== indent && distance(other.indent) <= distance(indent));
    return guesses(block.length === 1 ? [alone] : [together, alone], hasRival);
  });
}

/** The whole of the line's indentation, although the parser has passed a part of it. */
function wholeIndentation(site: Site) {
  return { from: site.text.lineAt(site.from).from, to: site.to };
}

function pointToLevelAbove(site: Site): Refinement {
  const [level] = openLevels(site);
  if (!level) return { span: wholeIndentation(site), message: "The first line must not be indented." };
  const message = level.indent
    ? `The line above is indented by ${describe(level.indent)}.`
    : "The line above is not indented.";
  return {
    span: wholeIndentation(site),
    related: [{ from: level.line.from + level.indent.length, to: level.line.to, message }],
  };
}

function trimLineAbove(site: Site): Fix[] {
  const [level] = openLevels(site);
  const line = level?.line;
  const tail = line ? site.text.slice(Math.max(line.from, line.to - 200), line.to) : "";
  const blanks = tail.length - tail.trimEnd().length;
  if (!line || blanks === 0) return [];
  const changes = [{ from: line.to - blanks, to: line.to, insert: "" }];
  return [{ title: `Remove the blanks at the end of line ${line.number + 1}`, changes }];
}

export function unexpectedIndent(reason: string): Problem {
  return {
    code: "unexpected-indent",
    message: `This line is indented too far. ${reason}`,
    refine: pointToLevelAbove,
    fixes: (site) => [...trimLineAbove(site), ...alignments(site)],
  };
}

export const unmatchedDedent: Problem = {
  code: "unmatched-dedent",
  message: "This line's indentation matches no line that it could continue.",
  refine(site) {
    const own = describe(indentationOf(site.text, site.text.lineAt(site.from)));
    const open = Array.from(openLevels(site), ({ indent }) => indent.length);
    const message = `This line is indented by ${own}, which matches no open level (${open.reverse().join(", ")}).`;
    return { ...pointToLevelAbove(site), message };
  },
  fixes: (site) => alignments(site),
};

export const mixedIndentation: Problem = {
  code: "mixed-indentation",
  message: "This line's tabs and spaces differ from those of the lines above, so its level is unclear.",
  refine: pointToLevelAbove,
  fixes: (site) => alignments(site),
};

const FOREIGN: Readonly<Record<IndentPolicy, RegExp>> = { spaces: /[^ ]/, tabs: /[^\t]/, any: /[^ \t]/ };
const ALLOWED: Readonly<Record<IndentPolicy, string>> = { spaces: "spaces", tabs: "tabs", any: "spaces or tabs" };

/** Writes the indentation of this line, and of those below that are wrong in the same way, as the policy wants it. */
function conversion(policy: IndentPolicy, { text, from }: Site): Fix {
  const first = text.lineAt(from);
  const changes: Change[] = [];
  for (const line of [first, ...filledLinesFrom(text, first, 1)]) {
    const indent = indentationOf(text, line);
    if (!FOREIGN[policy].test(indent)) break;
    const width = widthOf(indent);
    const insert = policy === "tabs" ? "\t".repeat(Math.ceil(width / TAB_WIDTH)) : " ".repeat(width);
    changes.push({ from: line.from, to: line.from + indent.length, insert });
  }
  const lines = changes.length === 1 ? "this line" : `these ${changes.length} lines`;
  return { title: `Indent ${lines} with ${policy === "tabs" ? "tabs" : "spaces"}`, changes };
}

/** The problem with an indentation that holds a blank which the policy forbids. */
export function foreignBlank(policy: IndentPolicy, indent: string): Problem | undefined {
  const blank = FOREIGN[policy].exec(indent)?.[0];
  if (blank === undefined) return undefined;
  const name = nameOfCharacter(blank) ?? "blank";
  return {
    code: "indent-character",
    message: `The indentation has ${/^[aeiou]/.test(name) ? "an" : "a"} ${name} in it. Indent with ${ALLOWED[policy]} only.`,
    refine: (site) => ({ span: wholeIndentation(site) }),
    fixes: (site) => [conversion(policy, site), ...alignments(site)],
  };
}
