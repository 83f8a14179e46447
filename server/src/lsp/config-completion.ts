// Completion in sectional.json of what its schema cannot know: the names of a description's own rules.
import { findNodeAtLocation, findNodeAtOffset, getNodePath, parseTree } from "jsonc-parser";
import type { Node } from "jsonc-parser";
import { PROSE } from "../formats/described/description/model.js";
import { MAX_CONFIG_SIZE } from "../workspace/limits.js";

export interface ConfigCompletion {
  readonly from: number;
  readonly to: number;
  readonly label: string;
  readonly detail: string;
}

const PROSE_DETAILS: Readonly<Record<(typeof PROSE)[number], string>> = {
  text: "any line",
  paragraph: "any lines, up to a blank one",
};

/** `formats.ID.document[N]` or `formats.ID.rules.NAME.children[N]`. */
function isSlot(path: readonly (string | number)[]): boolean {
  const [top, , field, , ruleField] = path;
  if (top !== "formats" || typeof path.at(-1) !== "number") return false;
  return path.length === 4 ? field === "document" : path.length === 6 && field === "rules" && ruleField === "children";
}

function rulesIn(rules: Node | undefined): [name: string, detail: string][] {
  if (rules?.type !== "object") return [];
  return (rules.children ?? []).flatMap(({ children: [key, rule] = [] }): [string, string][] => {
    const match = rule && findNodeAtLocation(rule, ["match"]);
    return key ? [[String(key.value), match?.type === "string" ? match.value : "a rule"]] : [];
  });
}

function treeOf(text: string): Node | undefined {
  try {
    return text.length > MAX_CONFIG_SIZE ? undefined : parseTree(text, [], { allowTrailingComma: true });
  } catch (error) {
    // The parser recurses, and the text may nest without end.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The rules that can be named at `offset`, inside a slot such as `"step|note*"`. Each replaces the name there. */
export function configCompletions(text: string, offset: number): ConfigCompletion[] {
  const root = treeOf(text);
  const slot = root && findNodeAtOffset(root, offset - 1);
  if (!root || slot?.type !== "string") return [];
  const path = getNodePath(slot);
  const isClosed = slot.length > 1 && text[slot.offset + slot.length - 1] === '"';
  const end = slot.offset + slot.length - (isClosed ? 1 : 0);
  if (!isSlot(path) || offset > end) return [];

  const before = text.slice(slot.offset + 1, offset).split("|");
  const after = text.slice(offset, end).split("|");
  const from = offset - (before.pop() ?? "").trimStart().length;
  const to = offset + (after.shift() ?? "").search(/[\s*+?,\]]|$/);
  if (/[*+?]/.test(text.slice(from, offset))) return [];
  const named = [...before, ...after].map((name) => name.replace(/[\s*+?]/g, ""));
  const rules = rulesIn(findNodeAtLocation(root, ["formats", path[1], "rules"]));
  return Array.from(new Map([...rules, ...Object.entries(PROSE_DETAILS)]))
    .filter(([name]) => !named.includes(name))
    .map(([label, detail]) => ({ from, to, label, detail }));
}
