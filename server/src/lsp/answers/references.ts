import { MessageType } from "vscode-languageserver";
import type { Location, ReferenceParams } from "vscode-languageserver";
import { linkAt } from "../../features/links.js";
import { offsetIn } from "../documents/positions.js";
import { MAX_USES_FOUND } from "../project/limits.js";
import { LinkTargets } from "../project/link-targets.js";
import { baseNamesOf, hasLinks, linksIn } from "../project/links.js";
import type { NamedLink } from "../project/links.js";
import type { Summary } from "../project/summary.js";
import { unlessCancelled } from "./requests.js";
import type { Subject } from "./requests.js";

/** The uses of the file that the name at the cursor stands for. Anywhere else, those of the document itself. */
export async function references(subject: Subject, { position }: ReferenceParams): Promise<Location[] | null> {
  const { session, project, open, parsed, token } = subject;
  if (!hasLinks(parsed.format)) return null;
  const asked = linkAt(parsed.tree, offsetIn(parsed.text, position));
  if (asked ? asked.paths.length === 0 : open.path === undefined) return null;
  const listing = await unlessCancelled(token, project.list.around(open.path));
  const targets = new LinkTargets(session, project.withOpen(listing));
  const files = new Set(asked ? targets.of(asked, open.path).map(({ path }) => path) : [open.path as string]);
  const baseNames =
    asked && files.size === 0 ? baseNamesOf(asked) : [...files].map((file) => session.paths.basename(file));
  const wanted = [...new Set(baseNames)];

  // A partial that has no file, as a renderer may be given it in code, is used wherever it has the same name.
  const isUse = (link: NamedLink, document: string | undefined) =>
    files.size === 0
      ? link.paths[0] === asked?.paths[0]
      : baseNamesOf(link).some((name) => wanted.includes(name)) &&
        targets.of(link, document).some(({ path }) => files.has(path));
  const mayMatter = (summary: Summary) => wanted.some((name) => summary.mayLinkTo(name));
  const uses: Location[] = [];
  for await (const { uri, path, parsed } of project.linking(listing, mayMatter, token)) {
    for (const link of linksIn(parsed.tree)) {
      if (!isUse(link, path)) continue;
      if (uses.length < MAX_USES_FOUND) uses.push({ uri, range: parsed.text.rangeOf(link) });
      else return (session.tell(MessageType.Info, `Only the first ${MAX_USES_FOUND} uses are listed.`), uses);
    }
  }
  return uses;
}
