// What the nodes of a described format mean to an editor.
import type { NodeRole, SyntaxNode } from "../../authoring.js";
import { closingText } from "./problems/closers.js";
import { COLOUR_ROLES } from "./grammar/colours.js";
import { headType } from "./grammar/openers-and-closers.js";
import type { Description, Rule } from "./description/model.js";
import { duplicateName } from "./problems/items.js";

/** A rule's nodes have its name. The built-in types are capitalised, so a capitalised name is set apart from them. */
export function nodeTypeOf({ name }: Rule): string {
  return /^[A-Z]/.test(name) ? `rule:${name}` : name;
}

function firstLineOf(text: string): string {
  return text.split(/[\r\n]/, 1)[0].trim();
}

function hasChildren(node: SyntaxNode): boolean {
  return node.to > (node.firstChild?.to ?? node.to);
}

function roleOf(rule: Rule): NodeRole {
  const { symbol, ignoreCase } = rule;
  return {
    symbol: symbol && rule.onlyParents ? (node) => (hasChildren(node) ? symbol : undefined) : symbol,
    fold: rule.body !== undefined,
    unique: rule.unique ? { ignoreCase, problem: (name) => duplicateName(rule, name) } : undefined,
    pair: rule.end && { open: headType(rule), close: "Closer", closingText: (head) => closingText(rule, head) },
  };
}

export function rolesOf({ rules }: Description): Record<string, NodeRole> {
  return Object.fromEntries([
    ...COLOUR_ROLES,
    ["Comment", { token: "comment" }],
    ["Title", { name: firstLineOf }],
    ...rules.map((rule) => [nodeTypeOf(rule), roleOf(rule)]),
  ]);
}
