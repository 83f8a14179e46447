import { groupEvenly } from "../text/arrays.js";
import { joinDependencies } from "./dependencies.js";
import type { Dependencies } from "./dependencies.js";
import type { Problem } from "./problem.js";
import type { Records } from "./records.js";

const FAN_OUT = 16;
/** A thinner branch is taken apart when it is joined, or a root that is reused whole would grow a level each time. */
const MIN_FAN_OUT = 4;

/** The conditions under which a run may stand in for parsing its text again. */
export interface Provenance {
  /** The repetition whose items these are. Without one the run is never reused whole. */
  readonly loop: object | undefined;
  /** How far past its end, and before its start, the parser looked. */
  readonly ahead: number;
  readonly behind: number;
  /** How many levels of rules it nests. */
  readonly depth: number;
  readonly dependencies: Dependencies;
}

/** Consecutive items of one repetition. Offsets in it are relative, so versions of a document can share it. */
abstract class RunBase implements Provenance {
  readonly loop: object | undefined;
  readonly ahead: number;
  readonly behind: number;
  readonly depth: number;
  readonly dependencies: Dependencies;

  // Caches: each follows from the run's own text, and is filled when first needed.
  /** One bit for each search that is known to find nothing here. */
  barren = 0;
  tally: { readonly type: number; readonly count: number } | undefined = undefined;
  /** What the checks know of it. Their shapes are the checks' own business. */
  audit: object | undefined = undefined;
  survey: object | undefined = undefined;
  /** On the root of a repetition: the last known duplicates among its items, perhaps from an earlier version. */
  keyIndex: object | undefined = undefined;

  constructor(
    readonly length: number,
    readonly height: number,
    provenance: Provenance,
  ) {
    this.loop = provenance.loop;
    this.ahead = provenance.ahead;
    this.behind = provenance.behind;
    this.depth = provenance.depth;
    this.dependencies = provenance.dependencies;
  }
}

export class Leaf extends RunBase {
  constructor(
    length: number,
    provenance: Provenance,
    readonly records: Records,
    /** The long repetitions inside its items, and where each starts. */
    readonly runs: readonly Run[],
    readonly runStarts: readonly number[],
    readonly problems: readonly Problem[],
  ) {
    super(length, 0, provenance);
  }
}

export class Branch extends RunBase {
  readonly children: readonly Run[];

  constructor(children: readonly Run[]) {
    let { loop, dependencies } = children[0];
    let length = 0;
    let reach = 0;
    let behind = 0;
    let depth = 0;
    for (const child of children) {
      behind = Math.max(behind, child.behind - length);
      length += child.length;
      reach = Math.max(reach, length + child.ahead);
      depth = Math.max(depth, child.depth);
      dependencies = joinDependencies(dependencies, child.dependencies);
      if (child.loop !== loop) loop = undefined;
      // A former root would keep its old version of the tree alive.
      child.keyIndex = undefined;
    }
    super(length, children[0].height + 1, { loop, ahead: reach - length, behind, depth, dependencies });
    this.children = children;
  }
}

export type Run = Leaf | Branch;

/** Joins runs of any heights, in order, into one B-tree. The runs themselves are shared, not copied. */
export function joinRuns(pieces: readonly Run[]): Run {
  // Higher levels hold earlier text, so the lower ones are closed before a higher piece is added.
  const levels: Run[][] = [[]];
  const raise = (height: number) => {
    const above = (levels[height + 1] ??= []);
    if (levels[height].length === 0) return;
    for (const group of groupEvenly(levels[height], FAN_OUT)) above.push(new Branch(group));
    levels[height] = [];
  };
  const add = (piece: Run): void => {
    if (piece instanceof Branch && piece.children.length < MIN_FAN_OUT) return piece.children.forEach(add);
    for (let height = 0; height < piece.height; height++) raise(height);
    levels[piece.height].push(piece);
  };
  pieces.forEach(add);
  let top = 0;
  while (top < levels.length - 1 || levels[top].length > 1) raise(top++);
  let root = levels[top][0];
  while (root instanceof Branch && root.children.length === 1) root = root.children[0];
  return root;
}
