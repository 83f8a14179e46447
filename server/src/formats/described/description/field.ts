// What can be wrong with a description, and the reading of its JSON values.
import { hintFor, nearestName, quote } from "../../../authoring.js";
import type { Severity } from "../../../authoring.js";

export type Path = readonly (string | number)[];

/** Something wrong with a description, at the JSON value that `path` leads to. */
export interface DescriptionProblem {
  readonly path: Path;
  /** The fault is in the last key of the path, not in its value. */
  readonly onKey?: boolean;
  /** The part of the decoded string that is at fault. */
  readonly within?: { readonly offset: number; readonly length: number };
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
}

type Details = Partial<Pick<DescriptionProblem, "onKey" | "within" | "severity">>;

/** One value of a description, which may be absent. Each way to read it reports what does not fit. */
export class Field {
  constructor(
    readonly value: unknown,
    readonly path: Path,
    private readonly problems: DescriptionProblem[],
  ) {}

  get isPresent(): boolean {
    return this.value !== undefined;
  }

  get key(): string {
    return String(this.path.at(-1));
  }

  fault(code: string, message: string, details: Details = {}): undefined {
    this.problems.push({ path: this.path, code, severity: "error", message, ...details });
  }

  wrongType(wanted: string): undefined {
    const subject = typeof this.path.at(-1) === "string" ? quote(this.key) : "This";
    if (this.isPresent) this.fault("wrong-type", `${subject} must be ${wanted}.`);
  }

  get(key: string | number): Field {
    const has = typeof this.value === "object" && this.value !== null && Object.hasOwn(this.value, key);
    const value = has ? (this.value as Record<string, unknown>)[key] : undefined;
    return new Field(value, [...this.path, key], this.problems);
  }

  /** The fields of an object. With `known`, any others are reported. */
  members(known?: readonly string[]): Field[] | undefined {
    const { value } = this;
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
      return this.wrongType("an object, in braces");
    }
    const members = Object.keys(value).map((key) => this.get(key));
    for (const member of members) {
      if (!known || known.includes(member.key)) continue;
      const message = `There is no field ${quote(member.key)}.${hintFor(member.key, known)}`;
      member.fault("unknown-field", message, { onKey: true });
    }
    return members;
  }

  /** Whether this object has the field, or what looks like a misspelling of it, which is reported already. */
  mentions(key: string, known: readonly string[]): boolean {
    const keys = Object.keys(this.value as object);
    return keys.includes(key) || keys.some((other) => !known.includes(other) && nearestName(other, known) === key);
  }

  items(wanted: string): Field[] | undefined {
    return Array.isArray(this.value) ? Array.from(this.value, (_, index) => this.get(index)) : this.wrongType(wanted);
  }

  /** The items of a list, or a string as a list of one. */
  oneOrMore(wanted: string): Field[] | undefined {
    if (typeof this.value === "string") return [this];
    const items = this.items(wanted);
    return items?.length === 0 ? this.wrongType(wanted) : items;
  }

  string(): string | undefined {
    return typeof this.value === "string" ? this.value : this.wrongType("a string, in quotes");
  }

  boolean(): boolean | undefined {
    return typeof this.value === "boolean" ? this.value : this.wrongType("true or false");
  }

  oneOf<T extends string>(choices: readonly T[], what: string): T | undefined {
    const text = this.string();
    if (text === undefined || choices.includes(text as T)) return text as T | undefined;
    return this.fault("unknown-value", `${quote(text)} is not ${what}.${hintFor(text, choices)}`);
  }
}
