// A tree is stored as records of four integers, in prefix order: type, from, to, and size (the integers of the node's
// whole subtree). Two types are not nodes, and hold an index into a side list in place of a size.

export const FROM = 1;
export const TO = 2;
export const SIZE = 3;
export const WIDTH = 4;

/** Stands for the items of a long repetition, which are stored as a run. */
export const RUN = 0;
/** A diagnostic. */
export const PROBLEM = 1;

export type Records = Uint16Array | Int32Array;

const names = ["(run)", "(problem)"];
const ids = new Map<string, number>();

export function typeId(name: string): number {
  let id = ids.get(name);
  if (id === undefined) ids.set(name, (id = names.push(name) - 1));
  return id;
}

export function typeCount(): number {
  return names.length;
}

export function typeName(id: number): string {
  return names[id];
}

export const DOCUMENT: number = typeId("Document");
/** Text that recovery skipped. */
export const ERROR: number = typeId("Error");

/** The index of the record after this one's subtree. */
export function nextSibling(records: Records, index: number): number {
  return index + (records[index] > PROBLEM ? records[index + SIZE] : WIDTH);
}
