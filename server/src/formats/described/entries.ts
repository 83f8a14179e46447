// How the items of a described format become data, for `doc.value()` and users' schemas.
import { joinPieces } from "../../authoring.js";
import type { Decoded, EntryRole, Name, SyntaxNode } from "../../authoring.js";
import { hasGroup, isProse, rulesIn } from "./description/model.js";
import type { Description, Rule } from "./description/model.js";
import { groupsOf, unquoted } from "./groups.js";

/** The lines of a body that holds only text, after `first`. */
function withText(first: Decoded | undefined, node: SyntaxNode): Decoded {
  const lines = node.children.slice(1).filter(({ type }) => ["Text", "Paragraph", "StringToken"].includes(type));
  const start = first?.value
    ? [...first.value.split("")].map((text, index) => ({ text, from: first.offsetAt?.(index) ?? first.from + index }))
    : [];
  const pieces = lines.flatMap(({ from, text }, index) => [
    ...(index > 0 || start.length > 0 ? [{ text: "\n", from: from - 1 }] : []),
    { text, from },
  ]);
  const from = (first ?? lines[0])?.from ?? node.firstChild?.to ?? node.to;
  return joinPieces({ from, to: (lines.at(-1) ?? first)?.to ?? from }, [...start, ...pieces]);
}

export function entryOf(rule: Rule, description: Description): EntryRole {
  const { document, rules } = description;
  const has = (group: string) => rule.body !== "record" && hasGroup(rule, group);
  const holdsRules = rule.body !== undefined && !rulesIn(rule.children).every(isProse);
  const keyGroup = has("key") ? "key" : has("name") && has("value") ? "name" : undefined;
  const groups = (node: SyntaxNode) => groupsOf(node, rule, description);

  // `task build` with a body is the "build" among the tasks, and `location /a {` the "/a" among the locations.
  const idGroup = ["name", ...(holdsRules ? ["value"] : [])].find((group) => group !== keyGroup && has(group));
  const isNamedByLine = !keyGroup && !idGroup && holdsRules && rule.body !== "record" && !rule.match[0].literal;
  const hasId = rule.body !== undefined && (idGroup !== undefined || isNamedByLine);
  const mayRepeat = [document, ...rules.map(({ children }) => children)]
    .flat()
    .some((slot) => slot.repeats && slot.rules.includes(rule.number));

  return {
    kind: holdsRules ? "section" : "key",
    name(node): Name {
      const key = keyGroup && groups(node).get(keyGroup);
      if (key) return unquoted(key, description);
      const { from, to } = node.firstChild?.firstChild ?? node;
      return { from, to, value: rule.name };
    },
    path(name, node) {
      const id = !hasId ? undefined : idGroup ? groups(node).get(idGroup) : groups(node).whole;
      return id?.value ? [name, unquoted(id, description).value] : [name];
    },
    value(node) {
      if (holdsRules) return "map";
      const found = groups(node);
      if (rule.body !== undefined) return withText(found.get("value"), node);
      const { whole } = found;
      const own = keyGroup
        ? (found.get("value") ?? (idGroup && found.get(idGroup)))
        : (found.get("value") ?? found.get("name") ?? whole);
      return own ? unquoted(own, description) : { from: whole.to, to: whole.to, value: "" };
    },
    write: (name) =>
      (keyGroup && rule.match[0].spell({ [keyGroup]: name, value: "1" })?.replace(/1(\W*)$/, "")) || name,
    repeats: !keyGroup && !hasId && mayRepeat ? "always" : "list",
  };
}
