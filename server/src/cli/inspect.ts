// The commands that show how one document is read.
import { statSync } from "node:fs";
import type { Document } from "../features/document.js";
import type { OutlineSymbol } from "../features/outline.js";
import type { Span, Text } from "../text/text.js";
import { walk } from "../tree/walk.js";
import { EXIT, Refusal } from "./exit.js";
import type { ExitCode } from "./exit.js";
import type { Host, Output } from "./host.js";
import { printable, printableJson } from "./printable.js";
import { PlainListener, say } from "./say.js";
import { reading, Session, STDIN, textOf, withDocument } from "./session.js";
import type { ReadingOptions } from "./session.js";

const INDENT = "  ";
const MAX_QUOTE_LENGTH = 60;

async function inspect(
  host: Host,
  argument: string,
  options: ReadingOptions,
  show: (document: Document) => void,
): Promise<ExitCode> {
  const listener = new PlainListener(host);
  const session = new Session(host, options, listener);
  const input = session.inputFor(argument);
  if (argument !== STDIN && reading(input, () => statSync(input.path)).isDirectory()) {
    throw new Refusal(`${input.name} is a folder. Name one file.`);
  }
  const { format, reason, brokenConfig } = await session.choose(input);
  if (brokenConfig) return EXIT.couldNotRun;
  if (!format) {
    const hint = options.format === undefined ? " To give it a format, pass --format ID." : "";
    throw new Refusal(`Cannot parse ${input.name}: ${reason}.${hint}`);
  }
  const { text, flaw } = textOf(input, format);
  if (text === undefined) throw new Refusal(`${input.name}: ${flaw.message}`);
  withDocument(input, format, text, (document) => {
    if (flaw) say(host, `${input.name}:${document.text.positionAt(flaw.from).line + 1}: ${flaw.message}`);
    show(document);
  });
  return listener.exitCode;
}

function writeSymbols(output: Output, text: Text, symbols: readonly OutlineSymbol[], indent: string): void {
  for (const { name, kind, selection, children } of symbols) {
    if (output.closed) return;
    output.write(`${indent}${printable(name)}  (${kind}, line ${text.positionAt(selection.from).line + 1})\n`);
    writeSymbols(output, text, children, indent + INDENT);
  }
}

function writeTree(output: Output, { text, tree }: Document): void {
  let depth = 0;
  const placeOf = (offset: number) => {
    const { line, character } = text.positionAt(offset);
    return `${line + 1}:${character + 1}`;
  };
  const write = (label: string, { from, to }: Span, detail: string) =>
    output.write(`${INDENT.repeat(depth)}${printable(label)} ${placeOf(from)}-${placeOf(to)}${detail}\n`);
  const quoted = ({ from, to }: Span) =>
    ` ${printableJson(text.slice(from, Math.min(to, from + MAX_QUOTE_LENGTH)))}${to - from > MAX_QUOTE_LENGTH ? "…" : ""}`;

  write(tree.type, tree, "");
  depth++;
  walk(tree, {
    enter(node) {
      if (output.closed) return "stop";
      write(node.type, node, node.firstChild ? "" : quoted(node));
      depth++;
    },
    leave: () => void depth--,
    problem: (problem, site) => write(`! ${problem.code}`, site, ""),
  });
}

export function outline(host: Host, file: string, options: ReadingOptions): Promise<ExitCode> {
  return inspect(host, file, options, (document) => writeSymbols(host.stdout, document.text, document.outline(), ""));
}

export async function parse(
  host: Host,
  file: string,
  options: ReadingOptions & { trace?: boolean },
): Promise<ExitCode> {
  if (!options.trace) return inspect(host, file, options, (document) => writeTree(host.stdout, document));
  const { traceDocument } = await import("../engine/trace.js");
  return inspect(host, file, options, ({ format, text }) => {
    for (const [line] of traceDocument(format, text.toString()).matchAll(/[^\n]+/g)) {
      host.stdout.write(`${printable(line)}\n`);
    }
  });
}
