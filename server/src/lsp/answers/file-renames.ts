// When templates are renamed or moved, the names that stand for them follow.
import { MessageType } from "vscode-languageserver";
import type { CancellationToken, RenameFilesParams, TextDocumentEdit, WorkspaceEdit } from "vscode-languageserver";
import type { Document } from "../../features/document.js";
import { applyTogether } from "../../features/fixes.js";
import type { Change } from "../../text/text.js";
import { pathWithin } from "../../workspace/files/path-within.js";
import { statIfAny } from "../../workspace/host.js";
import { editsOf, workspaceEditOf } from "../documents/positions.js";
import { walk } from "../project/file-list.js";
import { MAX_USES_FOUND } from "../project/limits.js";
import { LinkTargets, foldersAbove } from "../project/link-targets.js";
import type { Target } from "../project/link-targets.js";
import { affixesOf, linksIn, nameFor } from "../project/links.js";
import type { NamedLink } from "../project/links.js";
import type { Summary } from "../project/summary.js";
import type { WholeProject } from "../project/whole-project.js";
import type { Session } from "../session.js";
import { dropIfCancelled } from "./requests.js";

/** Where a file or a folder will be. */
type Move = (path: string) => string;

const RELATIVE = /^\.\.?\//;

/** The way to a file from `start`, where the old name started, or else from the nearest folder that holds it. */
function wayTo(session: Session, link: NamedLink, start: string, file: string, document: string | undefined): string {
  const { paths } = session;
  if (RELATIVE.test(link.name))
    return paths
      .relative(start, file)
      .replaceAll(paths.sep, "/")
      .replace(/^(?!\.\.\/)/, "./");
  const folders = [start, ...(document === undefined ? [] : foldersAbove(session, document)), ...session.folders];
  const way = folders.map((folder) => pathWithin(paths, folder, file)).find((way) => way !== undefined);
  return (link.name.startsWith("/") ? "/" : "") + (way ?? paths.basename(file));
}

function nameAfter(
  session: Session,
  link: NamedLink,
  target: Target,
  document: string | undefined,
  move: Move,
): string {
  const { paths } = session;
  const [file, moved] = [move(target.path), document && move(document)];
  // Only a name that says so depends on where its document is. Most renderers start from one folder.
  const isRelative = RELATIVE.test(link.name) && document !== undefined && paths.dirname(document) === target.folder;
  const start = isRelative && moved ? paths.dirname(moved) : move(target.folder);
  if (paths.join(start, target.candidate) === file) return link.name;
  const way = wayTo(session, link, start, file, moved);
  const spellings = [target.candidate, ...link.paths].map((path) => nameFor(way, affixesOf(link.name, path)));
  return spellings.find((name) => name !== undefined) ?? link.name;
}

/** `undefined` if the format would read one of the names as something else, as Mustache would `a}}b`. */
function changesFor(document: Document, links: readonly NamedLink[], names: readonly string[]): Change[] | undefined {
  const changes = links
    .flatMap(({ name, spans }, index) =>
      names[index] === name ? [] : spans.map(({ from, to }) => ({ from, to, insert: names[index] })),
    )
    .sort((a, b) => a.from - b.from);
  if (changes.length === 0) return changes;
  const after = linksIn(applyTogether(document, changes).tree);
  return after.length === names.length && after.every(({ name }, index) => name === names[index]) ? changes : undefined;
}

/** Most renames have nothing to do with us, and must not wait for an index. */
async function movesTemplate(project: WholeProject, moved: string, token: CancellationToken): Promise<boolean> {
  const { session } = project;
  if ((await statIfAny(session.host, moved))?.kind !== "folder") return project.hasLinks(moved);
  for await (const path of walk(session, [moved])) {
    dropIfCancelled(token);
    if (await project.hasLinks(path)) return true;
  }
  return false;
}

export async function willRenameFiles(
  project: WholeProject,
  params: RenameFilesParams | undefined,
  token: CancellationToken,
): Promise<WorkspaceEdit | null> {
  const { session } = project;
  const { paths, places } = session;
  const moves: { from: string; to: string }[] = [];
  for (const { oldUri, newUri } of params?.files ?? []) {
    const [from, to] = [places.locate(oldUri).path, places.locate(newUri).path];
    if (from && to && (await movesTemplate(project, from, token))) moves.push({ from, to });
  }
  if (moves.length === 0) return null;
  const move: Move = (path) => {
    const found = moves.find(({ from }) => path === from || path.startsWith(from + paths.sep));
    return found ? found.to + path.slice(found.from.length) : path;
  };

  const listing = await project.list.around(moves[0].from);
  const files = project.withOpen(listing);
  const targets = new LinkTargets(session, files);
  const baseNames = [...new Set([...files].filter((path) => move(path) !== path).map((path) => paths.basename(path)))];
  const mayMatter = (summary: Summary, path: string) =>
    move(path) !== path || baseNames.some((name) => summary.mayLinkTo(name));
  const edited: TextDocumentEdit[] = [];
  let count = 0;
  for await (const { uri, path, version, parsed } of project.linking(listing, mayMatter, token)) {
    const links = linksIn(parsed.tree);
    const names = links.map((link) => {
      // A name that several files answer to changes only if all of them ask for the same.
      const asked = new Set(targets.of(link, path).map((target) => nameAfter(session, link, target, path, move)));
      return asked.size === 1 ? [...asked][0] : link.name;
    });
    const changes = changesFor(parsed, links, names);
    if (!changes) return refuse(session, "the new name cannot be written in a tag");
    if ((count += changes.length) > MAX_USES_FOUND) return refuse(session, `there are more than ${MAX_USES_FOUND}`);
    if (changes.length > 0) edited.push(editsOf({ uri, version, text: parsed.text }, changes));
  }
  return edited.length > 0 ? workspaceEditOf(edited, session.abilities.versionedEdits) : null;
}

function refuse(session: Session, reason: string): null {
  session.tell(MessageType.Warning, `The uses of the renamed file stay as they are, because ${reason}.`);
  return null;
}
