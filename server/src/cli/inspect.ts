// The commands that show how one document is read.
import type { Document } from "../features/document.js";
import { treeListing } from "../features/listing.js";
import { outlineOf } from "../features/outline.js";
import type { OutlineSymbol } from "../features/outline.js";
import type { Text } from "../text/text.js";
import { decode } from "../workspace/files/decode.js";
import { EXIT, Refusal } from "./exit.js";
import type { ExitCode } from "./exit.js";
import type { Host, Output } from "./host.js";
import { counted, printable } from "./printable.js";
import { PlainListener, say } from "./say.js";
import { bytesOf, isFolder, Session } from "./session.js";
import type { ReadingOptions } from "./session.js";

const INDENT = "  ";
const MAX_NODES = 200_000;

async function inspect(
  host: Host,
  argument: string,
  options: ReadingOptions,
  show: (document: Document) => void,
): Promise<ExitCode> {
  const listener = new PlainListener(host);
  const session = new Session(host, options, listener);
  const input = session.inputFor(argument);
  if (!input.isStdin && (await isFolder(input))) {
    throw new Refusal(`${input.name} is a folder. Name one file.`);
  }
  const { format, reason, brokenConfig } = await session.choose(input);
  if (brokenConfig) return EXIT.couldNotRun;
  if (!format) {
    const hint = options.format === undefined ? " To give it a format, pass --format ID." : "";
    throw new Refusal(`Cannot parse ${input.name}: ${reason}.${hint}`);
  }
  const { text, flaw } = decode(await bytesOf(input), format);
  if (text === undefined) throw new Refusal(`${input.name}: ${flaw.message}`);
  session.withDocument(input, format, text, (document) => {
    if (flaw) say(host, `${input.name}:${document.text.positionAt(flaw.from).line + 1}: ${flaw.message}`);
    show(document);
  });
  return listener.exitCode;
}

function writeSymbols(output: Output, text: Text, symbols: readonly OutlineSymbol[], indent: string): void {
  for (const { name, detail, kind, selection, children } of symbols) {
    if (output.closed) return;
    output.write(
      `${indent}${printable(detail ? `${name}: ${detail}` : name)}  (${kind}, line ${text.positionAt(selection.from).line + 1})\n`,
    );
    writeSymbols(output, text, children, indent + INDENT);
  }
}

function writeLines(output: Output, lines: readonly string[]): void {
  for (const line of lines) if (line !== "") output.write(`${printable(line)}\n`);
}

export function outline(host: Host, file: string, options: ReadingOptions): Promise<ExitCode> {
  return inspect(host, file, options, (document) => {
    const { items, capped } = outlineOf(document.tree, MAX_NODES);
    writeSymbols(host.stdout, document.text, items, "");
    if (capped) say(host, `The outline is cut to ${counted(MAX_NODES, "symbol")}, the shallow ones first.`);
  });
}

export async function parse(
  host: Host,
  file: string,
  options: ReadingOptions & { trace?: boolean },
): Promise<ExitCode> {
  if (!options.trace)
    return inspect(host, file, options, ({ tree }) => writeLines(host.stdout, treeListing(tree, MAX_NODES)));
  const { traceDocument } = await import("../engine/trace/trace.js");
  return inspect(host, file, options, ({ format, text }) =>
    writeLines(host.stdout, traceDocument(format, text.toString()).split("\n")),
  );
}
