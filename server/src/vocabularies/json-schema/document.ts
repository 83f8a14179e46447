// A document's data, as a schema should see it.
import type { Data } from "../../grammar/vocabulary.js";
import type { Schema } from "./schema.js";

/** Their readers ignore the case of keys, so their data has all keys in lower case. */
const IGNORE_CASE = ["python-cfg", "gitconfig", "editorconfig", "ssh-config", "sshd-config"];

/** For a name in lower case, how these schemas spell it, if that is in another way. */
export function spellingsIn(schemas: Iterable<Schema>): Map<string, string> {
  const names = new Set(
    [...schemas].flatMap(({ properties, required = [] }) => [...(properties?.keys() ?? []), ...required]),
  );
  return new Map([...names].filter((name) => !names.has(name.toLowerCase())).map((name) => [name.toLowerCase(), name]));
}

function respelt(data: Data, spellings: ReadonlyMap<string, string>, ignoresCase: boolean): Data {
  if (data.kind === "text") return data;
  if (data.kind === "list") return { ...data, items: data.items.map((item) => respelt(item, spellings, ignoresCase)) };
  const members = [...data.members].map(([key, member]) => {
    const isFolded = ignoresCase || key !== member.name?.value;
    return [(isFolded && spellings.get(key)) || key, respelt(member, spellings, ignoresCase)] as const;
  });
  return { ...data, members: new Map(members) };
}

export function rootFor(schema: Schema, spellings: ReadonlyMap<string, string>, data: Data, format: string): Data {
  const isEmpty = data.kind === "text" ? data.text.value === "" : data.kind === "map" && data.members.size === 0;
  if (!isEmpty) return spellings.size > 0 ? respelt(data, spellings, IGNORE_CASE.includes(format)) : data;
  // A file with nothing in it is whichever the schema wants.
  const wantsList = (schema.type ?? schema.$ref?.type)?.[0] === "array";
  return wantsList ? { from: 0, to: 0, kind: "list", items: [] } : { from: 0, to: 0, kind: "map", members: new Map() };
}
