import { FROM, PROBLEM, RUN, SIZE, WIDTH, nextSibling } from "./records.js";
import type { Roles } from "./roles.js";
import { Leaf } from "./run.js";
import type { Run } from "./run.js";

/** A record, with the offset that its leaf's offsets count from. */
export interface RecordRef {
  readonly leaf: Leaf;
  readonly base: number;
  readonly index: number;
}

/** The first name among the records from `index` up to `end` that is not the name of a symbol among them. */
export function findName(roles: Roles, leaf: Leaf, base: number, index: number, end: number): RecordRef | undefined {
  const { records } = leaf;
  while (index < end) {
    const type = records[index];
    if (type === RUN) {
      const found = findNameInRun(roles, leaf.runs[records[index + SIZE]], base + records[index + FROM]);
      if (found) return found;
    }
    const role = type > PROBLEM && type < roles.length ? roles[type] : undefined;
    if (role?.name) return { leaf, base, index };
    index = role?.symbol || role?.unique ? nextSibling(records, index) : index + WIDTH;
  }
  return undefined;
}

function findNameInRun(roles: Roles, run: Run, base: number): RecordRef | undefined {
  if (run instanceof Leaf) return findName(roles, run, base, 0, run.records.length);
  for (const child of run.children) {
    const found = findNameInRun(roles, child, base);
    if (found) return found;
    base += child.length;
  }
  return undefined;
}
