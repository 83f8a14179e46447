// Every value in our formats is text. These are the JSON values that a text may stand for.
import type { Data } from "../../grammar/vocabulary.js";
import { isList, isObject } from "./schema.js";
import type { Json, Type } from "./schema.js";

export type Scalar = string | number | boolean | null;
export type TextData = Data & { readonly kind: "text" };

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$|^0x[\da-f]+$|^0o[0-7]+$|^0b[01]+$/i;

/** `isLoose`: the format is one of those whose readers also take `yes`, `on` and `1`. The text itself comes last. */
export function readingsOf(text: string, isLoose: boolean): Scalar[] {
  const readings: Scalar[] = [];
  const bare = text.trim();
  if (NUMBER.test(bare) && Number.isFinite(Number(bare))) readings.push(Number(bare));
  if ((isLoose ? /^(true|yes|on|1)$/i : /^true$/i).test(bare)) readings.push(true);
  if ((isLoose ? /^(false|no|off|0)$/i : /^false$/i).test(bare)) readings.push(false);
  if (/^(null)?$/i.test(bare)) readings.push(null);
  return [...readings, text];
}

export function isOfType(value: Scalar, type: Type): boolean {
  if (value === null) return type === "null";
  return type === "integer" ? Number.isInteger(value) : typeof value === type;
}

export function isScalar(json: Json): json is Scalar {
  return json === null || typeof json !== "object";
}

/** Whether a list, a map or a text can be read as this JSON. */
export function readsAs(data: Data, json: Json | undefined, isLoose: boolean): boolean {
  switch (data.kind) {
    case "text":
      return readingsOf(data.text.value, isLoose).some((reading) => reading === json);
    case "list":
      return (
        isList(json) &&
        json.length === data.items.length &&
        data.items.every((item, index) => readsAs(item, json[index], isLoose))
      );
    case "map":
      return (
        isObject(json) &&
        Object.keys(json).length === data.members.size &&
        [...data.members].every(([name, member]) => readsAs(member, json[name], isLoose))
      );
  }
}

/** The same for two values only if they are written the same, but for the order of their keys. */
export function fingerprintOf(data: Data): string {
  if (data.kind === "text") return JSON.stringify(data.text.value);
  if (data.kind === "list") return `[${data.items.map(fingerprintOf).join()}]`;
  const members = [...data.members].map(([name, member]) => JSON.stringify(name) + fingerprintOf(member));
  return `{${members.sort().join()}}`;
}

/** A text as a list: one item for each of its lines that is not blank. */
export function linesOf({ text, name }: TextData): Data[] {
  const offsetAt = (index: number) => text.offsetAt?.(index) ?? text.from + index;
  return [...text.value.matchAll(/\S(.*\S)?/g)].map(({ 0: value, index }) => {
    const span = { from: offsetAt(index), to: offsetAt(index + value.length - 1) + 1 };
    return { kind: "text", ...span, name, text: value === text.value ? text : { ...span, value } };
  });
}
