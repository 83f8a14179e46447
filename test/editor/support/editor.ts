// What a user does in the editor.
import assert from "node:assert/strict";
import { commands, ConfigurationTarget, Range, Selection, Uri, window, workspace, type TextDocument } from "vscode";
import { eventually } from "./eventually.js";

export function uriOf(path: string): Uri {
  return Uri.joinPath(workspace.workspaceFolders![0].uri, path);
}

/** Writes a file of the throw-away workspace, and its folders. All suites share it: give each test its own path. */
export async function write(path: string, lines: string[]): Promise<void> {
  await workspace.fs.writeFile(uriOf(path), new TextEncoder().encode(lines.join("\n") + "\n"));
}

/** Copies a folder of examples/ into the workspace, which starts empty. */
export async function copyExamples(folder: string): Promise<Uri> {
  await workspace.fs.copy(uriOf(`../examples/${folder}`), uriOf(`examples/${folder}`), { overwrite: true });
  return uriOf(`examples/${folder}`);
}

export async function read(path: string): Promise<string> {
  return new TextDecoder().decode(await workspace.fs.readFile(uriOf(path)));
}

/** Runs `body` with one of the user's settings changed. */
export async function withSetting(name: string, value: unknown, body: () => Promise<void>): Promise<void> {
  await workspace.getConfiguration().update(name, value, ConfigurationTarget.Global);
  try {
    await body();
  } finally {
    await workspace.getConfiguration().update(name, undefined, ConfigurationTarget.Global);
  }
}

/** Shows a file of the workspace, after writing `lines` to it if they are given. */
export async function open(path: string, lines?: string[]): Promise<TextDocument> {
  if (lines) await write(path, lines);
  return (await window.showTextDocument(uriOf(path), { preview: false })).document;
}

/** The range of the only occurrence of `text`, or of its part between « and »: `rangeOf(document, "{{/«»a}}")`. */
export function rangeOf(document: TextDocument, text: string): Range {
  const [, before, marked, after] = /^(.*)«(.*)»(.*)$/s.exec(text) ?? [text, "", text, ""];
  const [whole, sought] = [document.getText(), before + marked + after];
  const found = whole.indexOf(sought);
  assert.ok(found >= 0 && found === whole.lastIndexOf(sought), `${JSON.stringify(sought)} must occur exactly once`);
  const from = found + before.length;
  return new Range(document.positionAt(from), document.positionAt(from + marked.length));
}

/** Selects `rangeOf(document, text)`; with "«»" in the text, that places the cursor. */
export async function select(document: TextDocument, text: string): Promise<void> {
  const { start, end } = rangeOf(document, text);
  (await window.showTextDocument(document)).selection = new Selection(start, end);
}

/** Types key by key over the selection, so brackets close and lines indent as they do for a user. */
export async function type(text: string): Promise<void> {
  for (const key of text) await edit("type", { text: key });
}

/** Runs a command that changes the active document, such as "deleteLeft" or "undo", and waits for the change. */
export async function edit(command: string, ...args: unknown[]): Promise<void> {
  const { document } = window.activeTextEditor!;
  const { version } = document;
  await commands.executeCommand(command, ...args);
  await eventually(() => assert.notEqual(document.version, version, `${command} changed nothing`));
}

/** Replaces `rangeOf(document, text)` in one edit, as a paste does. */
export async function replace(document: TextDocument, text: string, replacement: string): Promise<void> {
  const editor = await window.showTextDocument(document);
  assert.ok(await editor.edit((builder) => builder.replace(rangeOf(document, text), replacement)));
}
