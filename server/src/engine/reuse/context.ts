import type { Slot } from "../../grammar/op.js";
import { INDEPENDENT, joinQuestions, sameBindings } from "../../tree/dependencies.js";
import type { Binding, Dependencies, Question } from "../../tree/dependencies.js";

/** One value of a register. `outer` is the cell that a local binding hides. */
interface Cell {
  readonly slot: Slot;
  readonly value: unknown;
  readonly outer: Cell | undefined;
  readonly level: number;
  readAt: number;
  /** In the cell that a parse starts with: whether it has ever given the register another value. */
  mayBeHidden: boolean;
}

function createCell(slot: Slot, value: unknown, outer: Cell | undefined, level: number): Cell {
  return { slot, value, outer, level, readAt: -1, mayBeHidden: false };
}

/** The cells in force, one for each register that has been bound. Immutable, so backtracking only restores a pointer. */
export type Env = { readonly cell: Cell; readonly next: Env } | undefined;

function cellIn(env: Env, slot: object): Cell | undefined {
  while (env !== undefined && env.cell.slot !== slot) env = env.next;
  return env?.cell;
}

function without(env: Env, cell: Cell | undefined): Env {
  if (env === undefined || cell === undefined) return env;
  return env.cell === cell ? env.next : { cell: env.cell, next: without(env.next, cell) };
}

/** The state of the context at the start or the end of a leaf. */
export interface Moment {
  readonly env: Env;
  readonly asked: number;
}

/**
 * The registers of a parse, and a record of which were read and asked about. What a stretch of text depends on is
 * observed rather than declared, so it is as little as can be: a register that it bound itself does not count.
 */
export class Context {
  env: Env = undefined;
  /** Advances at the start of each leaf. A cell whose `readAt` is as late as that was read by the leaf. */
  clock = 0;
  /** The same for the last look at an absolute position, which makes a leaf unfit for reuse. */
  pinnedAt = -1;
  /** Questions to scopes, each with the level that answered it, or 0. */
  readonly questions: (Binding & { readonly level: number })[] = [];
  #initial: Env = undefined;
  /** Stands for it on slots, which must not keep the whole parse alive. */
  readonly id: object = {};

  /** Leaves the cell on the slot, where generated code finds it without a call. */
  read(slot: Slot): unknown {
    if (slot.owner !== this.id) this.#claim(slot);
    else if (!slot.isFixed && slot.env !== this.env)
      this.#keep(slot, cellIn(this.env, slot) ?? this.#initialCell(slot));
    const cell = slot.cell as Cell;
    cell.readAt = this.clock;
    return cell.value;
  }

  write(slot: Slot, value: unknown): void {
    this.#unfix(slot);
    const old = cellIn(this.env, slot);
    const cell = createCell(slot, value, old?.outer, old?.level ?? 0);
    this.env = { cell, next: without(this.env, old) };
    this.#keep(slot, cell);
  }

  bind(slot: Slot, value: unknown): void {
    this.#unfix(slot);
    const outer = cellIn(this.env, slot);
    const cell = createCell(slot, value, outer, (outer?.level ?? 0) + 1);
    this.env = { cell, next: without(this.env, outer) };
    this.#keep(slot, cell);
  }

  unbind(slot: Slot): void {
    const cell = cellIn(this.env, slot);
    const others = without(this.env, cell);
    this.env = cell?.outer ? { cell: cell.outer, next: others } : others;
  }

  ask(scope: object, value: unknown): boolean {
    const level = this.#levelOf(scope, value);
    this.questions.push({ register: scope, value, level });
    return level > 0;
  }

  pin(): void {
    this.pinnedAt = this.clock;
  }

  /** What the parse between two moments depended on. Gives `likely` itself if it says the same, to share it. */
  dependenciesBetween(start: Moment, end: Moment, since: number, likely: Dependencies = INDEPENDENT): Dependencies {
    const reads: Binding[] = [];
    const writes: Binding[] = [];
    for (let env = start.env; env; env = env.next) if (env.cell.readAt >= since) reads.push(bindingOf(env.cell));
    for (let env = this.#initial; env; env = env.next) {
      if (env.cell.readAt >= since && !cellIn(start.env, env.cell.slot)) reads.push(bindingOf(env.cell));
    }
    for (let env = end.env; env; env = env.next) {
      if (cellIn(start.env, env.cell.slot) !== env.cell) writes.push(bindingOf(env.cell));
    }
    const asked: Question[] = [];
    for (let index = start.asked; index < end.asked; index++) {
      const { register, value, level } = this.questions[index];
      const answeredInside = level > (cellIn(start.env, register)?.level ?? 0);
      if (!answeredInside) asked.push({ register, value, answer: level > 0 });
    }
    const asksNothing = asked.length === 0 && likely.questions?.length === 0;
    if (asksNothing && sameBindings(reads, likely.reads) && sameBindings(writes, likely.writes)) return likely;
    return { reads, writes, questions: joinQuestions(INDEPENDENT.questions, asked) };
  }

  /** Whether a parse with these dependencies would go the same way here. */
  satisfies({ reads, questions }: Dependencies): boolean {
    for (const { register, value } of reads) {
      const cell = cellIn(this.env, register);
      if (!Object.is(value, cell ? cell.value : (register as Slot).initial)) return false;
    }
    return questions?.every(({ register, value, answer }) => this.#levelOf(register, value) > 0 === answer) ?? false;
  }

  /** Reads and writes what a reused run did. */
  replay({ reads, writes }: Dependencies): void {
    for (const { register } of reads) this.read(register as Slot);
    for (const { register, value } of writes) this.write(register as Slot, value);
  }

  /** Asks a finished repetition's questions again, each once, for the leaves around it to record. */
  repeatQuestions({ questions }: Dependencies): void {
    if (!questions) return this.pin();
    for (const { register, value } of questions) this.ask(register, value);
  }

  #levelOf(scope: object, value: unknown): number {
    let cell = cellIn(this.env, scope);
    while (cell && !Object.is(cell.value, value)) cell = cell.outer;
    return cell?.level ?? 0;
  }

  #keep(slot: Slot, cell: Cell): void {
    slot.cell = cell;
    slot.env = this.env;
  }

  /** Takes a slot's cache over from whichever parse had it. A register that was never given a value needs no search. */
  #claim(slot: Slot): void {
    const initial = this.#initialCell(slot);
    slot.owner = this.id;
    slot.isFixed = !initial.mayBeHidden;
    this.#keep(slot, cellIn(this.env, slot) ?? initial);
  }

  #unfix(slot: Slot): void {
    if (slot.owner === this.id && !slot.isFixed) return;
    this.#initialCell(slot).mayBeHidden = true;
    this.#claim(slot);
  }

  #initialCell(slot: Slot): Cell {
    const known = cellIn(this.#initial, slot);
    if (known) return known;
    const cell = createCell(slot, slot.initial, undefined, 0);
    this.#initial = { cell, next: this.#initial };
    return cell;
  }
}

function bindingOf(cell: Cell): Binding {
  return { register: cell.slot, value: cell.value };
}
