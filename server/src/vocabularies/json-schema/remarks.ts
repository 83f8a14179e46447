// Turns faults into diagnostics: their places, words and fixes.
import { listOfAlternatives, nearMissOf, nearestName, quote, replacement } from "../../authoring.js";
import type { Fix, Span } from "../../authoring.js";
import { hasHole } from "../../checks/vocabulary/holes.js";
import type { Data, Remark } from "../../grammar/vocabulary.js";
import { MAX_HINTS } from "./limits.js";
import type { Fault, Outcome } from "./outcome.js";
import { namesIn } from "./schema.js";
import { describe, ruleOf, someOf, wordsOf } from "./wording.js";

type FaultOf<Kind> = Fault & { readonly kind: Kind };

/** Other text could need quotes or escapes, which differ from one format to the next. */
const PLAIN = /^[\p{L}\p{N}_./@+][\p{L}\p{N}_./@+ -]*$/u;

const error = ({ from, to }: Span, code: string, message: string, fixes?: Fix[]): Remark => ({
  from,
  to,
  code,
  severity: "error",
  message,
  fixes,
});

/** Where a whole value is pointed at. A squiggle under all its lines would hide those inside it. */
function headOf(data: Data): Span {
  if (data.name) return data.name;
  if (data.kind === "text") return data.text;
  const [first] = data.kind === "map" ? data.members.values() : data.items;
  return first ? headOf(first) : data;
}

function valueOf(data: Data): Span {
  return data.kind === "text" && data.text.value !== "" ? data.text : headOf(data);
}

const membersOf = (data: Data): ReadonlyMap<string, Data> => (data.kind === "map" ? data.members : new Map());

export class Remarks {
  #hints = 0;
  /** By parent: the absent keys that a misspelt one stands for. */
  readonly #meant = new Map<Data, Set<string>>();

  /** `hasSections`: a key that holds others is called a section. */
  constructor(
    private readonly root: Data,
    private readonly hasSections: boolean,
  ) {}

  /** In the document's order, and at most one for each mistake. */
  of({ faults, notes }: Outcome): Remark[] {
    const remarks = new Map<string, Remark>();
    const add = (remark: Remark | undefined, detail = "") => {
      const key = `${remark?.from} ${remark?.to} ${detail}`;
      if (remark && !remarks.has(key)) remarks.set(key, remark);
    };
    for (const fault of faults) if (fault.kind !== "missing") add(this.#remark(fault));
    for (const fault of faults) if (fault.kind === "missing") add(this.#missing(fault), fault.names.join());
    for (const note of notes) {
      if (!("deprecated" in note)) continue;
      const { data, deprecated, isValue } = note;
      const subject = isValue && data.kind === "text" ? quote(data.text.value) : this.#subject(data);
      const message = `${subject} is deprecated. ${deprecated}`.trim();
      add({ ...error(isValue ? valueOf(data) : headOf(data), "obsolete", message), severity: "warning" });
    }
    return [...remarks.values()].sort((a, b) => a.from - b.from);
  }

  #subject(data: Data): string {
    return data.name ? quote(data.name.value) : data === this.root ? "The file" : "This item";
  }

  #remark(fault: Exclude<Fault, FaultOf<"missing">>, subject = this.#subject(fault.data)): Remark | undefined {
    const { data } = fault;
    switch (fault.kind) {
      case "mismatch":
        return this.#mismatch(fault, subject);
      case "unknown":
        return this.#unknown(fault);
      case "keyword": {
        const remark = error(valueOf(data), "bad-value", `${subject} ${ruleOf(fault.keyword, fault.schema)}.`);
        // The drafts leave it to an application whether it checks formats.
        return fault.keyword === "format" ? { ...remark, severity: "warning" } : remark;
      }
      case "name": {
        const remark = fault.fault.kind === "missing" ? undefined : this.#remark(fault.fault, "A name here");
        return remark && { ...remark, code: `unknown-${this.#nounFor(data)}` };
      }
      case "repeat":
        return error(valueOf(data), "bad-value", "This item is in the list already, and the schema allows each once.");
      case "conflict": {
        const members = fault.names.map((name) => membersOf(data).get(name)!).sort((a, b) => b.from - a.from);
        const [last, ...others] = members.map((member) => this.#subject(member));
        const rule = others.length > 0 ? `together with ${others.reverse().join(" and ")}` : "here";
        return error(headOf(members[0]), "conflicting-keys", `The schema does not allow ${last} ${rule}.`);
      }
    }
  }

  #nounFor(member: Data): string {
    return this.hasSections && member.kind === "map" ? "section" : "key";
  }

  /** "Did you mean", with a fix that is preferred only for a slip that has no other reading. */
  #guess(written: string, span: Span, known: readonly string[]): { meant?: string; hint: string; fixes?: Fix[] } {
    const meant = this.#hints++ < MAX_HINTS ? nearestName(written, known) : undefined;
    if (meant === undefined) return { hint: "" };
    const isSlip =
      nearMissOf(written, [meant]) &&
      !nearMissOf(
        written,
        known.filter((other) => other !== meant),
      );
    const fix = { ...replacement(`Change to ${quote(meant)}`, span, meant), lossy: !isSlip || /\d/.test(written) };
    const isPlain = PLAIN.test(meant) && span.to - span.from === written.length;
    return { meant, hint: ` Did you mean ${quote(meant)}?`, fixes: isPlain ? [fix] : undefined };
  }

  #mismatch({ data, schemas }: FaultOf<"mismatch">, subject: string): Remark {
    const text = data.kind === "text" ? data.text.value : undefined;
    const found = data.kind === "list" ? "a list" : text === undefined ? "keys" : text ? quote(text) : "an empty value";
    const words = schemas.flatMap(wordsOf).filter((word) => !/^[\d.+-]+$/.test(word));
    const { hint, fixes } = this.#guess(text ?? "", valueOf(data), words);
    const message = `${subject} takes ${describe(schemas) || "no value at all"}, not ${found}.${hint}`;
    return error(valueOf(data), "bad-value", message, fixes);
  }

  /** Every section inherits what [DEFAULT] has, whether or not it has a use for it. */
  #isDefault(data: Data, name: string): boolean {
    const defaults = this.hasSections ? membersOf(this.root).get("DEFAULT") : undefined;
    return defaults !== undefined && (data === defaults || membersOf(defaults).get(name) === data);
  }

  #unknown({ data, name, parent, schema }: FaultOf<"unknown">): Remark | undefined {
    if (hasHole(name) || this.#isDefault(data, name)) return undefined;
    const noun = this.#nounFor(data);
    const say = (message: string, fixes?: Fix[]) => error(headOf(data), `unknown-${noun}`, message, fixes);
    if (schema.properties?.has(name)) return say(`The schema does not allow the ${noun} ${quote(name)} here.`);
    const start = `The schema has no ${noun} ${quote(name)} ${parent.name ? `in ${quote(parent.name.value)}` : "here"}.`;
    if (this.#hints >= MAX_HINTS) return say(start);
    const known = namesIn([schema]);
    const absent = known.filter((other) => !membersOf(parent).has(other));
    const { meant, hint, fixes } = this.#guess(name, headOf(data), absent);
    if (meant !== undefined) {
      this.#meant.set(parent, (this.#meant.get(parent) ?? new Set<string>()).add(meant));
      return say(start + hint, fixes);
    }
    const homes = [...(schema.properties ?? [])].filter(([, inner]) => namesIn([inner]).includes(name));
    if (homes.length > 0) return say(`${start} It belongs in ${someOf(homes.map(([home]) => quote(home)))}.`);
    const patterns = (schema.patternProperties ?? []).map(([{ source }]) => `a name that matches ${quote(source)}`);
    const allowed = [...known.map(quote), ...patterns];
    return say(allowed.length > 0 ? `${start} It allows ${someOf(allowed)}.` : start);
  }

  #missing({ data, names, schema, because }: FaultOf<"missing">): Remark | undefined {
    if (names.some((name) => this.#meant.get(data)?.has(name))) return undefined;
    const wanted = listOfAlternatives(names.map(quote));
    if (because) return error(headOf(because), "required-key", `${this.#subject(because)} needs ${wanted} beside it.`);
    const message = `${this.#subject(data)} lacks ${wanted}, which the schema requires.`;
    // Where other keys are allowed, a misspelt one shows only by this.
    const known = this.#hints++ < MAX_HINTS ? new Set(namesIn([schema])) : undefined;
    for (const [name, member] of known ? membersOf(data) : []) {
      if (known?.has(name) || !nearMissOf(name, names)) continue;
      const { hint, fixes } = this.#guess(name, headOf(member), names);
      return error(headOf(member), "required-key", message + hint, fixes);
    }
    return error(headOf(data), "required-key", message);
  }
}
