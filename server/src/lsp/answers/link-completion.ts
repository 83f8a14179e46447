// The names of partials and parents, where one is being typed.
import { CompletionItemKind, TextEdit } from "vscode-languageserver";
import type { CompletionItem } from "vscode-languageserver";
import { linkAt } from "../../features/links.js";
import { pathWithin } from "../../workspace/files/path-within.js";
import { MAX_NAMES_OFFERED } from "../project/limits.js";
import { foldersAbove } from "../project/link-targets.js";
import { affixesOf, hasLinks, lastStepOf, nameFor } from "../project/links.js";
import type { Affixes } from "../project/links.js";
import { BestMatches } from "./matching.js";
import { unlessCancelled } from "./requests.js";
import type { Subject } from "./requests.js";

/** It stands in for the name, which may still be empty. No path holds it by itself. */
const PROBE = "\ue000";

/** What turns a name into a file of the format's own extension, or else of the document's. */
function affixesAmong(name: string, paths: readonly string[], document: string): (file: string) => Affixes | undefined {
  const plain = paths.flatMap((path) => affixesOf(name, path) ?? []).filter(({ prefix }) => prefix === "");
  const own = /\.[^./]+$/.exec(document)?.[0];
  const forOwn = plain.find(({ suffix }) => suffix === own) ?? plain.find(({ suffix }) => suffix === "");
  return (file) =>
    plain[0] && file.endsWith(plain[0].suffix) ? plain[0] : own && file.endsWith(own) ? forOwn : undefined;
}

/** `undefined` where no such name can stand. */
export async function linkCompletions(subject: Subject, offset: number): Promise<CompletionItem[] | undefined> {
  const { session, project, open, parsed, token } = subject;
  if (!hasLinks(parsed.format)) return undefined;
  const probed = parsed.edit([{ from: offset, to: offset, insert: PROBE }]);
  const link = linkAt(probed.tree, offset);
  if (!link || link.from > offset || link.to <= offset || link.paths.length === 0) return undefined;
  const range = parsed.text.rangeOf({ from: link.from, to: link.to - PROBE.length });
  if (range.start.line !== range.end.line) return undefined;

  const { paths } = session;
  const affixesFor = affixesAmong(probed.text.slice(link.from, link.to), link.paths, open.name ?? "");
  const folders = [...(open.path === undefined ? [] : foldersAbove(session, open.path)), ...session.folders];
  const starts = folders.map((folder) => paths.join(folder, paths.sep));
  /** The files, by the index of the nearest folder that holds them. Last come their bare names. */
  const byDistance = [...folders, undefined].map((): { name: string; path: string }[] => []);
  for (const path of project.withOpen(await unlessCancelled(token, project.list.around(open.path)))) {
    const affixes = affixesFor(path);
    if (!affixes) continue;
    await session.pacer.pause();
    const distance = starts.findIndex((start) => path.startsWith(start));
    const way = path.slice(starts[distance]?.length).replaceAll(paths.sep, "/");
    const name = distance < 0 ? undefined : nameFor(way, affixes);
    if (name === undefined) continue;
    // A template may include itself, but seldom does.
    byDistance[path === open.path ? folders.length : distance].push({ name, path });
    // Most renderers are given a folder of partials, and know them by these.
    byDistance[folders.length].push({ name: lastStepOf(name), path });
  }

  const best = new BestMatches<{ name: string; path: string }>(parsed.text.slice(link.from, offset), MAX_NAMES_OFFERED);
  const seen = new Set<string>();
  for (const file of byDistance.flat()) if (seen.size < seen.add(file.name).size) best.offer(file.name, () => file);
  return best.items.map(({ name, path }, index) => ({
    label: name,
    kind: CompletionItemKind.File,
    detail: pathWithin(paths, session.folderOf(path) ?? folders[0], path),
    sortText: String(index).padStart(4, "0"),
    textEdit: TextEdit.replace(range, name),
  }));
}
