// The condition of [includeIf "…"]. git takes one that it does not understand for false, and says nothing.
import { nearMissOf, quote } from "../../authoring.js";
import type { Entry, Mistake } from "../../authoring.js";

const KEYWORDS = ["gitdir", "gitdir/i", "onbranch", "hasconfig", "worktree", "worktree/i"];

/** What may well be the .git folder itself: that of a bare repository, a worktree or a submodule. */
const GIT_FOLDER = /\.git\b|(?:^|\/)\.[^/]+$|(?:bare|dotfiles|\*\*)$/;

const TEMPLATE = /\$|\{[{%]|<%|@\w+@/;

export function checkCondition({ name }: Entry): Mistake | undefined {
  const [, section, condition] = /^(\S+\s+)"(.*)"$/s.exec(name) ?? [];
  if (condition === undefined || TEMPLATE.test(condition)) return undefined;
  const mistake = (message: string, meant?: string, lossy = false): Mistake => ({
    code: "no-effect",
    message,
    on: "name",
    replacements: meant ? [{ title: `Write ${quote(meant)}`, insert: `${section}"${meant}"`, lossy }] : [],
  });

  const [, keyword, pattern] = /^([\w/-]{2,}) ?:(.*)$/s.exec(condition) ?? [];
  if (keyword === undefined) {
    const path = condition.replace(/^gitdir[ =]*/, "");
    const message = 'A condition starts with a keyword and a colon, such as "gitdir:", so this one never holds.';
    return mistake(message, /^(?:[~./]|\w:)/.test(path) ? `gitdir:${path}` : undefined, true);
  }
  if (!KEYWORDS.includes(keyword) || condition[keyword.length] !== ":") {
    const meant = keyword === "branch" ? "onbranch" : nearMissOf(keyword, KEYWORDS);
    if (meant === undefined) return undefined;
    const message = `git does not know this condition, so it never holds. Did you mean "${meant}:"?`;
    return mistake(message, `${meant}:${pattern}`);
  }
  if (pattern !== pattern.trim()) {
    const message = "The blank is a part of the pattern, so this condition never holds.";
    return mistake(message, `${keyword}:${pattern.trim()}`);
  }
  if (!keyword.startsWith("gitdir") || pattern === "") return undefined;
  if (/^(?:\w:|~)\\/.test(pattern)) {
    const message = 'git compares this with a path that has "/" between its folders, on Windows too.';
    return mistake(message, `${keyword}:${pattern.replace(/\\+/g, "/")}`);
  }
  if (pattern.endsWith("/") || GIT_FOLDER.test(pattern)) return undefined;
  if (pattern.endsWith("/*")) {
    const message = '"*" does not match "/", so this misses the .git folders of the repositories further down.';
    return mistake(`${message} End it with "/".`, condition.slice(0, -1), true);
  }
  const message = `git compares this with the path of a .git folder, so it matches no repository in ${quote(pattern)}.`;
  return mistake(`${message} End it with "/".`, `${condition}/`, true);
}
