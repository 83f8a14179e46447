// The order in which settings, the editor's language and the file's name give a document its format.
import type { Format } from "../grammar/format.js";
import { quote } from "../text/characters.js";
import { builtInClaimOn } from "./globs/built-in-names.js";
import type { Awaitable } from "./host.js";
import { formatOfWeakLanguage } from "./language-ids.js";
import type { Project } from "./project.js";

export interface Question {
  /** Absent for a document that is not a file. */
  readonly path?: string;
  /** For a document that is not a file: the path of its URI, which only globs are matched against. */
  readonly name?: string;
  readonly languageId?: string;
  /** The first HEAD_SIZE characters, or a way to get them that is used only if a format claims the document. */
  readonly head: string | (() => Awaitable<string>);
  /** The user's own choice, which beats every other. */
  readonly formatId?: string;
}

/** A document's path in the forms that are matched, with `/` on every system. All are empty if it has none. */
export interface Names {
  readonly base: string;
  readonly rooted: string;
  /** What the project's globs see. */
  readonly inProject: string;
}

export interface FormatChoice {
  readonly format: Format | undefined;
  /** Why it has this format or none, such as `its name matches "*.nt"`. */
  readonly reason: string;
}

export function headOf({ head }: Question): Awaitable<string> {
  return typeof head === "string" ? head : head();
}

/** `source` is what reasons call the project's settings. */
export async function chooseFormat(
  question: Question,
  names: Names,
  project: Project,
  source: string,
): Promise<FormatChoice> {
  const { languageId = "", formatId } = question;
  const given = (id: string, reason: string): FormatChoice => {
    const found = project.find(id);
    return { format: found.format, reason: found.format ? reason : found.reason };
  };
  const guessed = async (id: string, reason: string): Promise<FormatChoice> => {
    const verdict = given(id, reason);
    const disowned = verdict.format?.disowns?.(names.base, await headOf(question));
    return disowned ? { format: undefined, reason: `${reason}, but its content is not ${id}` } : verdict;
  };
  if (formatId !== undefined) return given(formatId, "it was asked for");

  const claim = project.claimOn(names.inProject);
  if (claim) {
    const reason = `it matches ${quote(claim.glob)} in ${source}`;
    if (claim.id === null) return { format: undefined, reason: `${reason}, which gives it no format` };
    return (claim.tentative ? guessed : given)(claim.id, reason);
  }

  const byLanguage = (id: string) => guessed(id, `its language is ${quote(languageId)}`);
  const weak = formatOfWeakLanguage(languageId);
  if (languageId !== weak && project.has(languageId)) return byLanguage(languageId);
  const named = builtInClaimOn(names.rooted);
  if (named) return guessed(named.id, `its name matches ${quote(named.glob)}`);
  if (weak !== undefined && project.has(weak)) return byLanguage(weak);
  return { format: undefined, reason: "no format claims its name" };
}
