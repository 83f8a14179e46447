// The answers that point somewhere: highlights, hover and definitions.
import { DocumentHighlightKind, MarkupKind, Range } from "vscode-languageserver";
import type {
  DocumentHighlight,
  Hover,
  Location,
  LocationLink,
  TextDocumentPositionParams,
} from "vscode-languageserver";
import { hoverAt } from "../../features/hover.js";
import { linkAt } from "../../features/links.js";
import type { Link } from "../../features/links.js";
import { pairAt } from "../../features/pairs.js";
import { abbreviate } from "../../text/characters.js";
import type { Span } from "../../text/text.js";
import { explained, fenced } from "./markup.js";
import type { Subject } from "./requests.js";
import { statIfAny } from "../../workspace/host.js";
import { LinkTargets, nearTargets } from "../project/link-targets.js";
import { unlessCancelled } from "./requests.js";
import { offsetIn } from "../documents/positions.js";

type Params = TextDocumentPositionParams;

export function highlights({ parsed: { tree, text } }: Subject, { position }: Params): DocumentHighlight[] | null {
  const pair = pairAt(tree, offsetIn(text, position));
  if (!pair) return null;
  const tags = pair.closing ? [pair.opening, pair.closing] : [pair.opening];
  return tags.map((tag) => ({ range: text.rangeOf(tag.name ?? tag), kind: DocumentHighlightKind.Text }));
}

export function hover({ session, open, parsed }: Subject, { position }: Params): Hover | null {
  const { tree, text } = parsed;
  const offset = offsetIn(text, position);
  const word = hoverAt(parsed, offset, open.choice?.checks);
  const pair = pairAt(tree, offset);
  if (word) return { contents: explained(word, session.abilities.markdownHover, true), range: text.rangeOf(word) };
  if (!pair || pair.tag !== pair.closing) return null;
  const lead = `Closes line ${text.positionAt(pair.opening.from).line + 1}:`;
  const opening = abbreviate(pair.opening.text, 200).trim();
  const contents = session.abilities.markdownHover
    ? { kind: MarkupKind.Markdown, value: `${lead}\n\n${fenced(opening)}` }
    : { kind: MarkupKind.PlainText, value: `${lead} ${opening}` };
  return { contents, range: text.rangeOf(pair.tag) };
}

/** A file that is near needs no list of the workspace, and is found even if git ignores it. */
async function filesOf({ session, project, open, token }: Subject, link: Link): Promise<string[]> {
  if (link.paths.length === 0) return [];
  for (const { path } of open.path === undefined ? [] : nearTargets(session, link, open.path)) {
    if ((await statIfAny(session.host, path))?.kind === "file") return [path];
  }
  const files = project.withOpen(await unlessCancelled(token, project.list.around(open.path)));
  return new LinkTargets(session, files).of(link, open.path).map(({ path }) => path);
}

/** From a name to the file that it stands for, or from a closing tag to its opening tag. */
export async function definition(subject: Subject, params: Params): Promise<Location[] | LocationLink[] | null> {
  const { session, open, parsed: { tree, text } } = subject; // prettier-ignore
  const offset = offsetIn(text, params.position);
  const leadTo = (origin: Span, uris: readonly string[], range: Range) => {
    if (uris.length === 0) return null;
    if (!session.abilities.definitionLinks) return uris.map((uri) => ({ uri, range }));
    const originSelectionRange = text.rangeOf(origin);
    return uris.map((targetUri) => ({
      originSelectionRange,
      targetUri,
      targetRange: range,
      targetSelectionRange: range,
    }));
  };
  const link = linkAt(tree, offset);
  if (link) {
    const files = await filesOf(subject, link);
    const uris = files.map((path) => session.documentAt(path)?.uri ?? session.places.uriOf(path));
    return leadTo(link, uris, Range.create(0, 0, 0, 0));
  }
  const pair = pairAt(tree, offset);
  return pair && pair.tag === pair.closing ? leadTo(pair.tag, [open.uri], text.rangeOf(pair.opening)) : null;
}
