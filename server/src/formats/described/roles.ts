// What the nodes of a described format mean to an editor.
import type { NodeRole, SyntaxNode } from "../../authoring.js";
import { PLACEHOLDER, headType, nodeTypeOf } from "./description/model.js";
import type { Description, Rule } from "./description/model.js";
import { entryOf } from "./entries.js";
import { COLOUR_ROLES, wordRolesOf } from "./grammar/colours.js";
import { groupsOf } from "./groups.js";
import { closingText } from "./problems/closers.js";
import { duplicateName } from "./problems/items.js";
import { MAX_JUDGED_LENGTH } from "./statements/units.js";

function firstLineOf(text: string): string {
  return text.split(/[\r\n]/, 1)[0].trim();
}

function hasChildren(node: SyntaxNode): boolean {
  return node.to > (node.firstChild?.to ?? node.to);
}

/** A record has no line of its own. It takes a group from its first line that has it, or the value of that key. */
function lookUpIn(node: SyntaxNode, rule: Rule, description: Description): (group: string) => string | undefined {
  if (rule.body !== "record") {
    const groups = groupsOf(node, rule, description);
    return (group) => groups.get(group)?.value;
  }
  const lines = (node.to - node.from > MAX_JUDGED_LENGTH ? [] : node.children).flatMap((child) => {
    const own = description.rules.find((other) => nodeTypeOf(other) === child.type);
    return own ? [groupsOf(child, own, description)] : [];
  });
  return (group) => {
    const keyed = lines.find(
      (line) => (line.get("key") ?? line.get("name"))?.value.toLowerCase() === group.toLowerCase(),
    );
    return (keyed?.get("value") ?? lines.find((line) => line.get(group))?.get(group))?.value;
  };
}

function titleOf(rule: Rule, description: Description): NodeRole["title"] {
  if (rule.title === undefined && rule.detail === undefined) return undefined;
  return (node) => {
    const lookUp = lookUpIn(node, rule, description);
    const fill = (template = "") => {
      const groups = Array.from(template.matchAll(PLACEHOLDER), ([, group]) => lookUp(group));
      if (groups.length > 0 && !groups.some(Boolean)) return undefined;
      return (
        template
          .replace(PLACEHOLDER, () => groups.shift() ?? "")
          .replace(/\s+/g, " ")
          .trim() || undefined
      );
    };
    return { name: fill(rule.title), detail: fill(rule.detail) };
  };
}

function roleOf(rule: Rule, description: Description): NodeRole {
  const { symbol, ignoreCase } = rule;
  return {
    symbol: symbol && rule.onlyParents ? (node) => (hasChildren(node) ? symbol : undefined) : symbol,
    title: titleOf(rule, description),
    fold: rule.body !== undefined,
    unique: rule.unique
      ? { ignoreCase, code: "duplicate-name", problem: (name) => duplicateName(rule, name) }
      : undefined,
    pair: rule.end && { open: headType(rule), close: "Closer", closingText: (head) => closingText(rule, head) },
    entry: entryOf(rule, description),
  };
}

export function rolesOf(description: Description): Record<string, NodeRole> {
  return Object.fromEntries([
    ...COLOUR_ROLES,
    ["Comment", { token: "comment", fold: "comment" }],
    ["Title", { name: firstLineOf }],
    ...description.rules.flatMap((rule) => [[nodeTypeOf(rule), roleOf(rule, description)], ...wordRolesOf(rule)]),
  ]);
}
