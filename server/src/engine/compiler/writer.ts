import type { Op, OpKind, OpOf, Slot } from "../../grammar/op.js";
import { ASKS_IF_TRIAL, EMITS, MAY_BE_FATAL, WRITES, effectsOf, firstOf } from "../analysis/properties.js";
import type { CharTable } from "../analysis/char-set.js";

/**
 * Where the code for an operation goes. That code moves `pos` and falls through on success; on failure it breaks out
 * of the block labelled `fail`, with `pos` after what it consumed.
 */
export interface Target {
  /** The variable for its value, if anything reads that. */
  readonly into: string | undefined;
  readonly fail: string;
  /** A variable that already holds the unit at `pos`. */
  readonly peeked?: string;
}

export type Emitters<Kind extends OpKind> = { readonly [K in Kind]: (w: Writer, op: OpOf<K>, to: Target) => string };

/** What was saved before a parser that may have to be undone. */
export interface Snapshot {
  readonly start: string;
  readonly save: string;
  /** Puts nodes and registers back, after a failure that consumed nothing. */
  readonly restore: string;
  /** Puts the position back too. */
  readonly rewind: string;
}

const PEEK = "(c = pos - frame.start) >>> 0 < frame.size ? units[c] : m.peek(pos)";

/** Up to this many characters are compared one by one, and more are looked up in a table. */
const MAX_COMPARISONS = 3;

/** Writes the source of one function. No text of the grammar's enters it: only numbers and names of constants. */
export class Writer {
  readonly constants: unknown[] = [];
  #names = 0;

  constructor(
    readonly document: boolean,
    private readonly emitOp: (w: Writer, op: Op, to: Target) => string,
  ) {}

  emit(op: Op, to: Target): string {
    return this.emitOp(this, op, to);
  }

  name(prefix: string): string {
    return prefix + this.#names++;
  }

  constant(value: unknown): string {
    // A search cannot tell 0 from -0.
    const known = value === 0 ? -1 : this.constants.indexOf(value);
    return `k${known >= 0 ? known : this.constants.push(value) - 1}`;
  }

  /** Assigns the operation's value, if anything reads it. */
  give(to: Target, value: string): string {
    return to.into ? `${to.into} = ${value};` : "";
  }

  /** Code that uses the value of `op`, which is held in the variable that `use` is given. */
  withValue(op: Op, to: Target, use: (value: string) => string): string {
    const value = this.name("value");
    return `{ let ${value};\n${this.emit(op, { ...to, into: value })}\n${use(value)} }`;
  }

  /** Code that uses the unit at `pos`, as an index of a `CharTable`. */
  withUnit(to: Target, use: (unit: string) => string): string {
    if (to.peeked) return use(to.peeked);
    const unit = this.name("unit");
    return `{ const ${unit} = ${PEEK};\n${use(unit)} }`;
  }

  /** Runs `op`, then `onSuccess` or `onFailure`. Both fall through to what follows unless they break. */
  branchOn(op: Op, to: Omit<Target, "fail">, onSuccess: string, onFailure: string): string {
    const done = this.name("done");
    const fail = this.name("failed");
    return `${done}: { ${fail}: {\n${this.emit(op, { ...to, fail })}\n${onSuccess} break ${done}; }\n${onFailure} }`;
  }

  /** Calls a `Step`. */
  call(step: string, to: Target, after = ""): string {
    return `pos = ${step}(m, pos); ${after} if (pos < 0) { pos = ~pos; break ${to.fail}; } ${this.give(to, "m.value")}`;
  }

  isIn(table: CharTable, unit: string): string {
    const members = [];
    for (let at = -1; members.length <= MAX_COMPARISONS && (at = table.indexOf(1, at + 1)) >= 0;) members.push(at);
    if (members.length > MAX_COMPARISONS) return `(${this.constant(table)}[${unit}] === 1)`;
    return `(${members.map((index) => `${unit} === ${index}`).join(" || ") || "false"})`;
  }

  /** The value of a register. `Context.read` leaves its cell on the slot, for as long as nothing has changed it. */
  read(slot: Slot): string {
    const name = this.constant(slot);
    return `(${name}.owner === context.id && (${name}.isFixed || ${name}.env === context.env) ? (cell = ${name}.cell, cell.readAt = context.clock, cell.value) : context.read(${name}))`;
  }

  /** The characters outside which `op` is sure to fail without consuming, if those are known. */
  guardOf(op: Op): CharTable | undefined {
    const first = firstOf(op);
    return first && !first.mayPass ? first.table : undefined;
  }

  /** Saves only what `ops` can change. */
  snapshot(...ops: Op[]): Snapshot {
    const effects = ops.reduce((all, op) => all | effectsOf(op), 0);
    const start = this.name("start");
    let save = `const ${start} = pos;`;
    let restore = "";
    for (const [effect, field] of [
      [EMITS, "tree.size"],
      [WRITES, "context.env"],
    ] as const) {
      if (!(effects & effect)) continue;
      const saved = this.name("saved");
      save += ` const ${saved} = ${field};`;
      restore += ` ${field} = ${saved};`;
    }
    return { start, save, restore, rewind: `if (pos > m.far) m.far = pos; pos = ${start};${restore}` };
  }

  isFatal(op: Op): string {
    return effectsOf(op) & MAY_BE_FATAL ? "m.fatal !== 0" : "false";
  }

  /** The statements that turn recovery off around `op` and back on, if anything in it cares. */
  trial(op: Op): readonly [begin: string, end: string] {
    if (!(effectsOf(op) & ASKS_IF_TRIAL)) return ["", ""];
    return ["m.trials++;", "m.trials--;"];
  }
}
