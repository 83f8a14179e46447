// Paths. Nothing here looks at this machine's files.
import { char, judged, listOf, optional, quote, skip } from "../../../authoring.js";
import type { Mistake, Parser, ValueType } from "../../../authoring.js";
import { refusal, typeOf } from "./parts.js";
import { UNKNOWN, withoutSpecifiers } from "./specifiers.js";
import { anyWord, meaningOf, textUntil } from "./words.js";

const CLIMBS = /(?:^|\/)\.\.(?:\/|$)/;

/** A specifier may give the root, and so may what an installer puts in the place of `__DIR__`, `{dir}` or `<dir>`. */
export function isRooted(path: string): boolean {
  return path.startsWith(UNKNOWN) || /^(?:\/|__\w+__|[#%]?\{\w+\}|<[\w -]+>|%\w+%)/.test(path);
}

function judgeSteps(path: string): Mistake | undefined {
  if (CLIMBS.test(path)) return refusal('A path here may not have ".." in it. Write the path that it leads to.');
  return /[^/]{256}/.test(path) ? refusal("A name in a path may have at most 255 characters.") : undefined;
}

/** `path` is what `written` means. */
export function judgeAbsolutePath(written: string, path = withoutSpecifiers(written)): Mistake | undefined {
  if (isRooted(path)) return judgeSteps(path);
  const [, , inner] = /^(["'])([/%].*)\1$/.exec(written) ?? [];
  if (inner) return refusal("Quotes are read as part of this path. Remove them: it may have blanks as it is.", inner);
  if (/^~(?:\/|$)/.test(written)) {
    const message = `Only a shell reads "~". Write the full path, or "%h" for the home folder in a user's own unit.`;
    return refusal(message, { insert: `%h${written.slice(1)}`, lossy: true });
  }
  const message = `${quote(written)} is not an absolute path: it must start with "/".`;
  return /^\w.*\//.test(written) ? refusal(message, { insert: `/${written}`, lossy: true }) : refusal(message);
}

export function judgeRelativePath(written: string, path = meaningOf(written)): Mistake | undefined {
  if (!path.startsWith("/")) return judgeSteps(path);
  const message = `${quote(written)} must be relative: systemd puts the folder that it belongs in before it.`;
  const below = written.replace(/^\/(?:var\/)?(?:run|lib|cache|log|etc)\/(?=.)/, "");
  return below === written ? refusal(message) : refusal(message, { insert: below, lossy: true });
}

/** All that is left of a value, blanks and quotes too. */
export const wholePath: Parser<string> = judged(textUntil().label("a path"), (text) => judgeAbsolutePath(text));

/** A word that is an absolute path after what `prefix` matches. */
export function pathWord(prefix = /^/): Parser<string> {
  return judged(anyWord.label("a path"), (written) => {
    const skipped = prefix.exec(written)?.[0].length ?? 0;
    const mistake = judgeAbsolutePath(written.slice(skipped), meaningOf(written).replace(prefix, ""));
    return mistake && { ...mistake, on: { from: skipped, to: written.length } };
  });
}

export const absolutePath: ValueType = { name: "an absolute path", grammar: wholePath, mayBeEmpty: true };

/** A `-` before it says that the file may be absent. */
export const optionalPath: ValueType = typeOf(
  'an absolute path, after "-" if it may be absent',
  () => skip(optional(char("-").hide()), wholePath),
  { mayBeEmpty: true },
);

export function absolutePaths(prefix?: RegExp): ValueType {
  const onBadValue = "systemd leaves it out.";
  return typeOf("a list of absolute paths", () => listOf(pathWord(prefix)), { mayBeEmpty: true, onBadValue });
}

export function judgeLegacyRun(path: string): Mistake | undefined {
  if (!path.startsWith("/var/run/")) return undefined;
  const message = "/var/run is an old name for /run. systemd uses /run in its place, and complains at each load.";
  return { code: "obsolete", severity: "warning", message, on: { from: 0, to: 8 }, replacements: ["/run"] };
}
