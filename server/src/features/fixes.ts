import { indentationOf, lineEndAt } from "../text/lines.js";
import type { Change, Span, Text } from "../text/text.js";
import type { Fix } from "../tree/problem.js";
import { findProblems } from "./diagnostics.js";
import type { Diagnostic, DiagnosticOptions, Finding } from "./diagnostics.js";
import type { Document } from "./document.js";
import { lookalikesOf, nameOfLookalike } from "./lookalikes.js";
import { IGNORE_FILE, IGNORE_LINE } from "../checks/silencing.js";

/** A fix that was tried and removes its diagnostic. Its changes are in order, and in the file's own line ends. */
export interface QuickFix extends Fix {
  readonly diagnostic: Diagnostic;
  /** The best of those that cause no other diagnostic. */
  readonly preferred: boolean;
}

/** Each candidate costs a reparse, and a selection may hold any number of diagnostics. */
const MAX_DIAGNOSTICS_MENDED = 8;
const MAX_CHARACTERS_REPARSED = 1_000_000;

function lookalikeFixes({ problem, diagnostic, site: { text } }: Finding): Fix[] {
  const changes = lookalikesOf(problem, text, diagnostic);
  if (changes.length === 0) return [];
  const [first] = changes;
  const verb = first.insert === "" ? "Remove" : "Replace";
  const one = { title: `${verb} the ${nameOfLookalike(text, first)}`, changes: [first] };
  const all = { title: `Replace the ${changes.length} look-alike characters with plain ones`, changes };
  return changes.length === 1 ? [one] : [one, all];
}

function silencingFixes({ format: { comment }, text }: Document, { code, from }: Diagnostic): Fix[] {
  if (!comment) return [];
  const above = (offset: number, directive: string): Change[] => {
    const line = text.lineAt(offset);
    const start = line.from === 0 && text.slice(0, 1) === "\ufeff" ? 1 : line.from;
    const indent = /^[ \t]*/.exec(indentationOf(text, { ...line, from: start }))?.[0] ?? "";
    const insert = `${indent}${comment.start} ${directive} ${code}${comment.end ? ` ${comment.end}` : ""}\n`;
    return [{ from: start, to: start, insert }];
  };
  const top = text.slice(0, 2) === "#!" ? text.line(1).from : 0;
  return [
    { title: `Ignore ${code} on this line`, changes: above(from, IGNORE_LINE) },
    { title: `Ignore ${code} in this file`, changes: above(top, IGNORE_FILE) },
  ];
}

function inOwnLineEnds(text: Text, { changes, ...fix }: Fix): Fix {
  const convert = ({ from, to, insert }: Change) => ({
    from,
    to,
    insert: insert.replace(/\r\n?|\n/g, lineEndAt(text, from)),
  });
  return { ...fix, changes: changes.map(convert).sort((a, b) => a.from - b.from) };
}

/** Applies changes that all refer to the text as it is. */
export function applyTogether(document: Document, changes: readonly Change[]): Document {
  return document.edit(changes.toReversed());
}

/** Where a span is after ordered changes. It grows to cover the changes that touch it. */
function moved(span: Span, changes: readonly Change[]): Span {
  let { from, to } = span;
  for (const change of changes.toReversed()) {
    const growth = change.insert.length - (change.to - change.from);
    if (change.to < from) [from, to] = [from + growth, to + growth];
    else if (change.from <= to) [from, to] = [Math.min(from, change.from), Math.max(to, change.to) + growth];
  }
  return { from, to };
}

function touches(a: Span, b: Span): boolean {
  return a.from <= b.to && b.from <= a.to;
}

/** A fix that removes its diagnostic. One that `trades` it for another is still offered. */
export interface Cure {
  readonly fix: Fix;
  readonly outcome: "mends" | "trades";
}

/** Tries fixes out on a document whose diagnostics are `before`. */
export class Trial {
  reparsed = 0;

  constructor(
    private readonly document: Document,
    private readonly before: readonly Diagnostic[],
    private readonly options: DiagnosticOptions,
  ) {}

  /** Those of a finding's own fixes that remove it, in order. The preferred one, if there is one, comes first. */
  cures(finding: Finding): (Cure & { readonly preferred: boolean })[] {
    const cures = this.#tried(finding, [...lookalikeFixes(finding), ...(finding.problem.fixes?.(finding.site) ?? [])]);
    const best = cures.find(({ fix, outcome }) => outcome === "mends" && !fix.lossy);
    const ordered = best ? [best, ...cures.filter((cure) => cure !== best)] : cures;
    return ordered.map((cure) => ({ ...cure, preferred: cure === best }));
  }

  silencers(finding: Finding): Fix[] {
    const tried = this.#tried(finding, silencingFixes(this.document, finding.diagnostic));
    return tried.flatMap(({ fix, outcome }) => (outcome === "mends" ? fix : []));
  }

  #tried(finding: Finding, candidates: readonly Fix[]): Cure[] {
    return candidates.flatMap((candidate) => {
      const fix = inOwnLineEnds(this.document.text, candidate);
      const outcome = this.#outcome(finding, fix);
      return outcome === "fails" ? [] : { fix, outcome };
    });
  }

  #outcome({ diagnostic: target, isFlaw: mendsFlaw }: Finding, { changes }: Fix): "fails" | Cure["outcome"] {
    const others = this.before.filter((other) => other !== target);
    const known = others.map((other) => ({ code: other.code, ...moved(other, changes) }));
    const place = moved(target, changes);
    // Under a limit, mending one diagnostic brings another into view.
    const horizon = this.before.length === this.options.limit ? Math.max(place.to, known.at(-1)?.to ?? 0) : Infinity;
    let outcome: Cure["outcome"] = "mends";
    const fixed = applyTogether(this.document, changes);
    this.reparsed += fixed.reparsed;
    const written = changes.filter(({ insert }) => insert !== "").map((change) => moved(change, changes));
    const isOnWrittenLine = ({ from }: Span) => written.some((span) => touches(span, fixed.text.lineAt(from)));
    for (const { diagnostic: found, isFlaw } of findProblems(fixed.tree, this.options).items) {
      const index = known.findIndex((other) => other.code === found.code && touches(other, found));
      if (index >= 0) known.splice(index, 1);
      else if (found.code === target.code && touches(found, place)) return "fails";
      // A wrong key or value that the mistake had hidden is not the fix's doing.
      else if (
        found.from <= horizon &&
        (!isFlaw || ((mendsFlaw || found.code === "unknown-key") && isOnWrittenLine(found)))
      )
        outcome = "trades";
    }
    return outcome;
  }
}

/** The fixes for the diagnostics that touch `span`: for each, the preferred one, the others, and those that silence it. */
export function fixesAt(document: Document, span: Span, options: DiagnosticOptions = {}): QuickFix[] {
  const findings = findProblems(document.tree, options).items;
  const trial = new Trial(
    document,
    findings.map(({ diagnostic }) => diagnostic),
    options,
  );
  const chosen = findings.filter(({ diagnostic }) => touches(diagnostic, span)).slice(0, MAX_DIAGNOSTICS_MENDED);
  return chosen.flatMap((finding) => {
    if (trial.reparsed > MAX_CHARACTERS_REPARSED) return [];
    const { diagnostic } = finding;
    return [
      ...trial.cures(finding).map(({ fix, preferred }) => ({ ...fix, diagnostic, preferred })),
      ...trial.silencers(finding).map((fix) => ({ ...fix, diagnostic, preferred: false })),
    ];
  });
}

/** A fix that was tried and removes its diagnostic. */
export interface VerifiedFix {
  readonly title: string;
  /** From the last to the first, so that each refers to the text as it is and they can be passed to `edit`. */
  readonly changes: readonly Change[];
  /** It loses nothing that the author meant and causes no other diagnostic, so it can be applied unseen. */
  readonly preferred: boolean;
}

export function fixesFor(
  document: Document,
  { code, from, to, message }: Diagnostic,
  options: DiagnosticOptions,
): VerifiedFix[] {
  const findings = findProblems(document.tree, options).items;
  const alike = findings.filter(
    ({ diagnostic }) => diagnostic.code === code && diagnostic.from === from && diagnostic.to === to,
  );
  const finding = alike.find(({ diagnostic }) => diagnostic.message === message) ?? alike[0];
  const trial = new Trial(
    document,
    findings.map(({ diagnostic }) => diagnostic),
    options,
  );
  const cures = finding ? trial.cures(finding) : [];
  return cures.map(({ fix: { title, changes }, preferred }) => ({ title, changes: changes.toReversed(), preferred }));
}
