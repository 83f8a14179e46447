// A document's data, as its reader would have it, with the place of each part.
import type { Data } from "../grammar/vocabulary.js";
import { entriesIn, nameOfEntry, roleOfEntry } from "../tree/entries.js";
import type { Name, SyntaxNode } from "../tree/node.js";
import type { EntryRole } from "../tree/roles.js";

type Members = Map<string, Data>;
type MapData = Data & { readonly kind: "map"; readonly members: Members };

/** The lists that repeated names have made, as against lists that were written as such. */
const gathered = new WeakSet<Data>();

function put(members: Members, key: string, data: Data, repeats: EntryRole["repeats"]): void {
  const earlier = members.get(key);
  if (earlier && gathered.has(earlier) && earlier.kind === "list") (earlier.items as Data[]).push(data);
  else if (earlier ? repeats : repeats === "always") {
    const { from, to, name } = earlier ?? data;
    const list: Data = { kind: "list", from, to, name, items: earlier ? [earlier, data] : [data] };
    members.set(key, list);
    gathered.add(list);
  } else members.set(key, data);
}

function mapAt(members: Members, key: string, { from, to }: SyntaxNode, name: Name): MapData {
  const earlier = members.get(key);
  if (earlier?.kind === "map") return earlier as MapData;
  const map: MapData = { kind: "map", from, to, name, members: new Map() };
  members.set(key, map);
  return map;
}

function addMembers(into: Members, entries: readonly SyntaxNode[]): void {
  let defaults: string | undefined;
  for (const node of entries) {
    const role = roleOfEntry(node);
    const name = nameOfEntry(node);
    if (!name) continue;
    const path = role.path?.(name.value, node) ?? [name.value];
    const key = path.at(-1);
    if (key === undefined) continue;
    const members = path.slice(0, -1).reduce((outer, step) => mapAt(outer, step, node, name).members, into);
    const merges = role.kind === "section" && !role.repeats;
    if (merges) addMembers(mapAt(members, key, node, name).members, entriesIn(node));
    else put(members, key, dataOf(node, name) ?? bare(node, name), role.repeats);
    defaults ??= role.defaults;
  }
  const shared = defaults === undefined ? undefined : into.get(defaults);
  if (shared?.kind !== "map") return;
  for (const section of into.values()) {
    if (section.kind !== "map") continue;
    for (const [key, data] of shared.members)
      if (!section.members.has(key)) (section.members as Members).set(key, data);
  }
}

function bare(node: SyntaxNode, name: Name): Data {
  const { from, to } = name;
  const value = roleOfEntry(node).bare ?? "";
  return { kind: "text", from, to, name, text: { from, to, value } };
}

/** Nothing, if the node has neither a value nor entries. */
export function dataOf(node: SyntaxNode, name?: Name): Data | undefined {
  const role = roleOfEntry(node);
  const value = role.value?.(node);
  const entries = entriesIn(node);
  const { from, to } = node;
  if (typeof value === "object" && entries.length === 0)
    return { kind: "text", from: value.from, to: value.to, name, text: value };
  if (value === "list" || (value !== "map" && entries.length > 0 && roleOfEntry(entries[0]).kind === "item")) {
    const items = entries.flatMap((entry) => (roleOfEntry(entry).kind === "item" && dataOf(entry)) || []);
    return { kind: "list", from, to, name, items };
  }
  if (value === undefined && entries.length === 0 && role.kind !== "section") return undefined;
  const members: Members = new Map();
  addMembers(members, entries);
  return { kind: "map", from, to, name, members };
}

/** A document's data as plain objects, arrays and strings. */
export type Value = string | Value[] | { [key: string]: Value };

export function plainValue(data: Data): Value {
  if (data.kind === "text") return data.text.value;
  if (data.kind === "list") return data.items.map(plainValue);
  // Unlike an assignment, this makes "__proto__" an ordinary key.
  return Object.fromEntries(Array.from(data.members, ([key, member]) => [key, plainValue(member)]));
}
