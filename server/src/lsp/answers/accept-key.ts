// The quick fix that adds an unknown name to `keys` in sectional.json.
import { CodeActionKind } from "vscode-languageserver";
import type { CodeAction, WorkspaceEdit } from "vscode-languageserver";
import type { Finding } from "../../features/diagnostics.js";
import { quote } from "../../text/characters.js";
import { Text } from "../../text/text.js";
import type { Change } from "../../text/text.js";
import { CONFIG_NAME } from "../../workspace/config/config-files.js";
import { MAX_CONFIG_SIZE } from "../../workspace/limits.js";
import { editsOf, workspaceEditOf } from "../documents/positions.js";
import { diagnosticFor } from "../documents/publisher.js";
import { commandName } from "./commands.js";
import type { Subject } from "./requests.js";

interface Config {
  readonly uri: string;
  readonly version: number | null;
  /** `undefined` if it is yet to be made. */
  readonly text: string | undefined;
}

/** The one that applies, as the editor has it. `undefined` if there is none that this client can be given. */
async function configOf({ session, open: { path } }: Subject): Promise<Config | undefined> {
  const { paths, abilities } = session;
  if (path === undefined) return undefined;
  const saved = await session.workspace.configFor?.(path);
  const place = saved?.path ?? paths.join(session.folderOf(path) ?? paths.dirname(path), CONFIG_NAME);
  const open = session.documentAt(place);
  if (open)
    return {
      uri: open.uri,
      version: open.version,
      text: open.text.slice(0, Math.min(open.text.length, MAX_CONFIG_SIZE + 1)),
    };
  // A broken one may be unreadable, and then its text is not known.
  if (saved ? saved.broken : !(abilities.createsFiles && abilities.versionedEdits)) return undefined;
  return { uri: session.places.uriOf(place), version: null, text: saved?.text };
}

function difference(before: string, after: string): Change {
  let [from, kept] = [0, 0];
  const shorter = Math.min(before.length, after.length);
  while (from < shorter && before[from] === after[from]) from++;
  // No position lies inside a CRLF or a surrogate pair.
  if (/[\r\ud800-\udbff]/.test(before[from - 1] ?? "")) from--;
  while (kept < shorter - from && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  if (kept > 0 && /[\n\udc00-\udfff]/.test(before.at(-kept) ?? "")) kept--;
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) };
}

function editFor({ session }: Subject, { uri, version, text }: Config, edited: string): WorkspaceEdit {
  const edits = editsOf({ uri, version, text: Text.of(text ?? "") }, [difference(text ?? "", edited)]);
  if (text === undefined) return { documentChanges: [{ kind: "create", uri }, edits] };
  return workspaceEditOf([edits], session.abilities.versionedEdits);
}

export async function acceptingFixes(subject: Subject, findings: readonly Finding[]): Promise<CodeAction[]> {
  const { session, open, parsed } = subject;
  const names = new Set(findings.flatMap(({ accepts }) => accepts ?? []));
  const [help, config] = names.size > 0 ? await Promise.all([session.options.configHelp?.(), configOf(subject)]) : [];
  if (!help || !config) return [];
  return [...names].flatMap((name) => {
    let edited: string;
    try {
      edited = help.withAcceptedKey(config.text, parsed.format.id, name);
    } catch {
      // It is too broken to edit, and has squiggles of its own.
      return [];
    }
    if (edited === config.text) return [];
    const own = findings.filter(({ accepts }) => accepts === name);
    return {
      title: `Accept ${quote(name)} in ${CONFIG_NAME}`,
      kind: CodeActionKind.QuickFix,
      diagnostics: own.map(({ diagnostic }) => diagnosticFor(session, open.uri, diagnostic)),
      isPreferred: false,
      edit: editFor(subject, config, edited),
      command: { title: `Save ${CONFIG_NAME}`, command: commandName(session, "acceptKey"), arguments: [config.uri] },
    };
  });
}
