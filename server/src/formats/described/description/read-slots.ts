import { hintFor, quote } from "../../../authoring.js";
import type { Field } from "./field.js";
import type { Slot } from "./model.js";

export const RULE_NAME: RegExp = /^[\p{L}\p{M}\p{N}_.$-]+$/u;

// "call|note+", which starts at `offset` of the field's text
function readSlot(field: Field, text: string, offset: number, names: readonly string[]): Slot | undefined {
  const count = /[?*+]$/.exec(text)?.[0] ?? "";
  const rules: number[] = [];
  for (const part of text.slice(0, text.length - count.length).split("|")) {
    const name = part.trim();
    const within = { offset: offset + part.indexOf(name), length: name.length };
    offset += part.length + 1;
    if (names.includes(name)) rules.push(names.indexOf(name));
    else if (RULE_NAME.test(name)) {
      field.fault("unknown-rule", `There is no rule ${quote(name)}.${hintFor(name, names)}`, { within });
    } else {
      const message =
        'A slot is rule names joined by "|", then one "?", "*" or "+" or nothing, as in "call|note*". ' +
        'Slots that may come in any order are joined by "&".';
      return field.fault("bad-slot", message);
    }
  }
  return { rules, required: count === "" || count === "+", repeats: count === "*" || count === "+" };
}

// "name & version & note*"
function readJoinedSlots(field: Field, names: readonly string[]): Slot[] {
  const slots: Slot[] = [];
  let offset = 0;
  for (const part of field.string()?.split("&") ?? []) {
    const slot = readSlot(field, part.trimEnd(), offset, names);
    if (!slot) return [];
    slots.push({ ...slot, isJoined: slots.length > 0 });
    offset += part.length + 1;
  }
  return slots;
}

/** `names` holds the rules' names by number. */
export function readSlots(field: Field, names: readonly string[]): Slot[] | undefined {
  return field.items('a list of slots, such as ["text*"]')?.flatMap((item) => readJoinedSlots(item, names));
}

export function anyNumberOf(...rules: number[]): Slot {
  return { rules, required: false, repeats: true };
}
