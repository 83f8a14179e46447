// What a user sees in the editor. Lines count from 0, and each `expect` waits for the editor to catch up.
import assert from "node:assert/strict";
import { commands, CompletionItemKind, DiagnosticSeverity, languages } from "vscode";
import type { CodeAction, CompletionList, Diagnostic, DocumentSymbol, FoldingRange, TextDocument } from "vscode";
import { open, rangeOf } from "./editor.js";
import { eventually } from "./eventually.js";

export function diagnostics(document: TextDocument): Diagnostic[] {
  return languages.getDiagnostics(document.uri).sort((a, b) => a.range.start.compareTo(b.range.start));
}

/** The outline, as `parent/child` paths in the document's order. */
export async function outline(document: TextDocument): Promise<string[]> {
  const paths = (symbols: DocumentSymbol[] = []): string[] =>
    symbols.flatMap(({ name, children }) => [name, ...paths(children).map((path) => `${name}/${path}`)]);
  return paths(await commands.executeCommand("vscode.executeDocumentSymbolProvider", document.uri));
}

/** The folds, as first and last line. With no answer from a server, these are VS Code's folds by indentation. */
export async function folds(document: TextDocument): Promise<[number, number][]> {
  const ranges = await commands.executeCommand<FoldingRange[]>("vscode.executeFoldingRangeProvider", document.uri);
  return (ranges ?? []).map(({ start, end }) => [start, end]);
}

/** The labels that are offered at a place (text as for `rangeOf`). */
export async function completions(document: TextDocument, place: string): Promise<string[]> {
  const at = rangeOf(document, place).start;
  const { items } = await commands.executeCommand<CompletionList>(
    "vscode.executeCompletionItemProvider",
    document.uri,
    at,
  );
  // The editor's own suggestions, the words of open documents, are of the kind Text.
  return items
    .filter(({ kind }) => kind !== CompletionItemKind.Text)
    .map(({ label }) => (typeof label === "string" ? label : label.label));
}

export function expectCompletions(document: TextDocument, place: string, labels: string[]): Promise<void> {
  return eventually(async () => {
    const offered = await completions(document, place);
    assert.deepEqual(
      labels.filter((label) => offered.includes(label)),
      labels,
      `offered: ${offered.slice(0, 30)}`,
    );
  });
}

export async function fixTitles(document: TextDocument, place: string): Promise<string[]> {
  const [command, range] = ["vscode.executeCodeActionProvider", rangeOf(document, place)];
  return (await commands.executeCommand<CodeAction[]>(command, document.uri, range, "quickfix")).map(
    ({ title }) => title,
  );
}

export function expectText(document: TextDocument, lines: string[]): Promise<void> {
  return eventually(() => assert.equal(document.getText(), lines.join("\n") + "\n"));
}

/**
 * Expects exactly one error for each cause (text as for `rangeOf`), touching it and staying on its lines.
 * Further assertions go in `check`, since the errors of half-typed text can lie in the same places.
 */
export function expectErrors(
  document: TextDocument,
  causes: string[],
  check?: (errors: Diagnostic[]) => void,
): Promise<void> {
  const places = causes.map((cause) => rangeOf(document, cause));
  return eventually(async () => {
    // A request makes the client send the changes that it holds back.
    await outline(document);
    const found = diagnostics(document);
    assert.deepEqual(
      found.map(({ range, severity }) => [range.start.line, range.end.line, DiagnosticSeverity[severity]]),
      places.map(({ start, end }) => [start.line, end.line, "Error"]),
    );
    found.forEach(({ range, code }, index) => {
      assert.ok(range.intersection(places[index]), `the squiggle is on ${JSON.stringify(document.getText(range))}`);
      assert.ok(code, "the diagnostic has no code");
    });
    check?.(found);
  });
}

export function expectOutline(document: TextDocument, paths: string[]): Promise<void> {
  return eventually(async () => assert.deepEqual(await outline(document), paths));
}

/** Expects a fold from line `first` to one of `last`. Choose one that indentation cannot give. */
export function expectFold(document: TextDocument, first: number, ...last: number[]): Promise<void> {
  return eventually(async () => {
    const found = await folds(document);
    const isThere = found.some(([start, end]) => start === first && last.includes(end));
    assert.ok(isThere, `no fold from line ${first} to ${last.join(" or ")} in ${JSON.stringify(found)}`);
  });
}

let probes = 0;

/** Waits until the server has dealt with all that came before, so that silence means something. Opens an editor. */
export async function serverCaughtUp(): Promise<void> {
  await expectErrors(await open(`probes/${++probes}.mustache`, ["{{#open}}"]), ["{{#open}}"]);
}
