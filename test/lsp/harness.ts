import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, onTestFinished } from "vitest";
import type { Position, Range, TextEdit } from "vscode-languageserver";
import { Text } from "../../server/src/text/text.js";
import { unmark } from "../support/documents.js";
import { Client, bundleServer } from "../support/lsp-client.js";
import { folderWith } from "../workspace/folder.js";
import type { Files } from "../workspace/folder.js";

export const server = await bundleServer();
afterAll(server.remove);

/** A server that lasts as long as the test. */
export function spawnServer(flags: string[] = [], nodeFlags: string[] = []) {
  const client = new Client([...nodeFlags, server.file, "--stdio", ...flags]);
  onTestFinished(() => client.stop());
  return client;
}

interface Setup {
  files?: Files;
  flags?: string[];
  nodeFlags?: string[];
  capabilities?: object;
  initializationOptions?: object;
}

/** An initialized server, with a workspace that holds `files`. */
export async function startServer({ files = {}, flags, nodeFlags, ...params }: Setup = {}) {
  const folder = folderWith(files);
  const uriOf = (name: string) => pathToFileURL(join(folder, name)).href;
  const client = spawnServer(flags, nodeFlags);
  const { capabilities } = await client.initialize({ workspaceFolders: [{ uri: uriOf(""), name: "test" }], ...params });

  /** Opens a text, and gives the ranges of its «marks». `position` is where the first starts. */
  const open = async (name: string, marked: string) => {
    const { text, spans } = unmark(marked);
    const ranges = spans.map((span) => Text.of(text).rangeOf(span));
    const uri = uriOf(name);
    await client.open(uri, text);
    const position = ranges[0]?.start;
    const ask = (method: string, more: object = {}) => client.ask(method, uri, { position, range: ranges[0], ...more });
    return { uri, text, ranges, ask };
  };
  return { client, capabilities, folder, uriOf, open };
}

export const at = (line: number, character: number): Position => ({ line, character });
export const between = (start: Position, end: Position): Range => ({ start, end });

export function applyEdits(source: string, edits: TextEdit[]) {
  const text = Text.of(source);
  return edits.reduceRight(
    (result, { range, newText }) =>
      result.slice(0, text.offsetAt(range.start)) + newText + result.slice(text.offsetAt(range.end)),
    source,
  );
}
