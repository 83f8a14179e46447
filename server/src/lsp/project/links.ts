// Names that stand for files, such as Mustache's partials: where they lead, and what a file would be called in one.
import type { Link } from "../../features/links.js";
import { namesOf, tagsOf } from "../../features/pairs.js";
import type { Format } from "../../grammar/format.js";
import type { Span } from "../../text/text.js";
import type { SyntaxNode } from "../../tree/node.js";
import { Search } from "../../tree/walk.js";

/** Its span is that of its name. */
export interface NamedLink extends Link {
  readonly name: string;
  /** Where the name is written: a closing tag repeats it. */
  readonly spans: readonly Span[];
}

const linking = new Search((node) => node.role?.link !== undefined);

export function hasLinks(format: Format | undefined): boolean {
  return Object.values(format?.nodes ?? {}).some(({ link }) => link !== undefined);
}

/** In the order of the text. */
export function linksIn(parent: SyntaxNode): NamedLink[] {
  return linking.nearest(parent, Infinity).flatMap((node) => {
    const [{ name }, tags] = [node, tagsOf(node)];
    const paths = node.role?.link?.(node) ?? [];
    if (!name || paths.length === 0) return linksIn(node);
    const spans = tags ? namesOf(tags).filter(({ value }) => value === name.value) : [name];
    return [{ from: name.from, to: name.to, name: name.value, paths, spans }, ...linksIn(node)];
  });
}

export function lastStepOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function baseNamesOf({ paths }: Link): string[] {
  return paths.map(lastStepOf);
}

/** What a format puts around the last step of a name to get a file's name, such as `_` and `.mustache`. */
export interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
}

/** A format says only how to get from a name to files. One such answer shows the way back. */
export function affixesOf(name: string, path: string): Affixes | undefined {
  const [stem, base] = [lastStepOf(name), lastStepOf(path)];
  const at = base.indexOf(stem);
  return at < 0 ? undefined : { prefix: base.slice(0, at), suffix: base.slice(at + stem.length) };
}

/** The name that leads to a relative path, if the path has these affixes. */
export function nameFor(path: string, affixes: Affixes | undefined): string | undefined {
  if (!affixes) return undefined;
  const [{ prefix, suffix }, base] = [affixes, lastStepOf(path)];
  if (base.length <= prefix.length + suffix.length || !base.startsWith(prefix) || !base.endsWith(suffix))
    return undefined;
  return path.slice(0, -base.length) + base.slice(prefix.length, base.length - suffix.length);
}
