// What can be wrong with the end of an `until` or `delimited` body.
import { editDistance, indentationOf, insertion, quote, replacement } from "../../../authoring.js";
import type { Fix, Problem, Site, Span, SyntaxNode, Text } from "../../../authoring.js";
import { nodeTypeOf } from "../description/model.js";
import type { Rule } from "../description/model.js";
import { contentOf, depthAt, depthBeside, isSearchable, itemsOf, startsLine, unclosedBlockIn } from "./block-shapes.js";
import { bare, explained, filledSpan, headSpan } from "./items.js";

export function closingText({ end }: Rule, head: SyntaxNode | undefined): string | undefined {
  const name = head?.child("Title") ? undefined : head?.name?.value;
  return end?.spell(name === undefined ? {} : { name })?.trim() || undefined;
}

/** After the lines that are indented under its opener, if the indentation shows where a body was meant to end. */
function intendedEnd(text: Text, node: SyntaxNode): number | undefined {
  if (!isSearchable(node)) return undefined;
  const own = depthAt(text, node.from);
  const headEnd = node.firstChild?.to ?? node.to;
  const isInside = ({ from }: Span) => depthAt(text, from) > own || !startsLine(text, from);
  const items = itemsOf(node);
  const outside = items.find((item) => !isInside(item));
  if (items.length === 1 && text.lineAt(items[0].from).to >= items[0].to && own === 0) return items[0].to;
  // A body that seems empty may only be unindented.
  const isEmpty = items.length === 0 || outside === items[0];
  if (isEmpty && depthBeside(text, headEnd, 1) === own) return undefined;
  // A tab beside spaces shows nothing.
  const indentOf = ({ from }: Span) => indentationOf(text, text.lineAt(from));
  if (outside && !indentOf(node).startsWith(indentOf(outside))) return undefined;
  return contentOf(node).findLast((item) => isInside(item) && item.to <= (outside?.from ?? Infinity))?.to ?? headEnd;
}

/** Only a place that the layout shows is preferred. At the others, the body may lose or gain lines. */
function additions(rule: Rule, text: Text, node: SyntaxNode, closer: string): Fix[] {
  const line = text.lineAt(node.from);
  const headEnd = node.firstChild?.to ?? node.to;
  const isOneLine = text.lineAt(node.to).number <= line.number + 1;
  const isShown = rule.body === "delimited" || rule.inline ? isOneLine && itemsOf(node).length <= 1 : undefined;
  const intended = isShown === undefined ? intendedEnd(text, node) : isShown ? node.to : undefined;
  return [...new Set([intended ?? node.to, node.to, headEnd])].map((offset) => {
    const { number, to } = text.lineAt(offset);
    const staysInLine = rule.inline || (rule.body === "until" && number === line.number && offset > headEnd);
    const fix = staysInLine
      ? insertion(`Add ${quote(closer)} on line ${number + 1}`, offset, rule.inline ? closer : ` ${closer}`)
      : insertion(`Add ${quote(closer)} on line ${number + 2}`, to, `\n${indentationOf(text, line)}${closer}`);
    return { ...fix, lossy: offset !== intended };
  });
}

/** Whether all that was typed is in the closer, but for a slip of the finger. */
function isMistyped(typed: string, closer: string): boolean {
  const [a, b] = [typed.toLowerCase(), closer.toLowerCase()];
  return b.startsWith(a) || editDistance(a, b) <= 1 || [...a].sort().join("") === [...b].sort().join("");
}

export class CloserProblems {
  readonly #byType: ReadonlyMap<string, Rule>;

  constructor(rules: readonly Rule[]) {
    this.#byType = new Map(rules.map((rule) => [nodeTypeOf(rule), rule]));
  }

  /** `delimiter` is what would end a `delimited` body. */
  unclosed(reported: Rule, delimiter?: string): Problem {
    const closerOf = (node: SyntaxNode) => delimiter ?? closingText(this.#ruleOf(node, reported), node.firstChild);
    const culpritOf = ({ text, node }: Site) => {
      const closer = closerOf(node)?.toLowerCase();
      const shares = (inner: SyntaxNode) =>
        this.#ruleOf(inner, reported).end?.source === reported.end?.source && closerOf(inner)?.toLowerCase() === closer;
      const culprit = reported.inline || delimiter ? node : unclosedBlockIn(text, node, shares);
      return { node: culprit, rule: this.#ruleOf(culprit, reported), closer: closerOf(culprit) };
    };
    return {
      code: "unclosed-block",
      message: `This ${bare(reported.label)} is never closed.`,
      refine: (site) => {
        const { node, rule, closer } = culpritOf(site);
        const wanted = closer === undefined ? `a line that matches ${quote(rule.end?.source ?? "")}` : quote(closer);
        const message = `Nothing closes ${this.#subject(node)}. It needs ${wanted}.`;
        return { span: headSpan({ ...site, node }), message: explained(message, this.#byType.get(node.type)) };
      },
      fixes(site) {
        const { node, rule, closer } = culpritOf(site);
        return closer === undefined ? [] : additions(rule, site.text, node, closer);
      },
    };
  }

  mismatched(rule: Rule): Problem {
    const typedAt = ({ text, from, to }: Site) => text.slice(from, filledSpan(text, from, Math.min(to, from + 100)).to);
    return {
      code: "mismatched-closer",
      message: `This does not close the ${bare(rule.label)} that is open here.`,
      refine: (site) => {
        const closer = closingText(rule, site.node.firstChild);
        const advice = closer ? ` Write ${quote(closer)}.` : "";
        const message = explained(`${quote(typedAt(site))} does not close ${this.#subject(site.node)}.${advice}`, rule);
        const related = [{ ...headSpan(site), message: `The ${bare(rule.label)} opens here.` }];
        return { span: filledSpan(site.text, site.from, site.to), message, related };
      },
      fixes(site) {
        const { node, text, from, to } = site;
        const closer = closingText(rule, node.firstChild);
        const [opened, closed] = [node.firstChild?.name, node.lastChild?.name];
        const isListed = (name = "") =>
          rule.words.get("name")?.terms.some((term) => term.name.toLowerCase() === name.toLowerCase());
        const isOpenerWrong = !!isListed(closed?.value) && !isListed(opened?.value);
        const isSlip = closer !== undefined && isMistyped(typedAt(site), closer);
        const fixes: Fix[] = [];
        if (closer) {
          const lossy = !isSlip || isOpenerWrong;
          fixes.push({ ...replacement(`Change this to ${quote(closer)}`, filledSpan(text, from, to), closer), lossy });
        }
        if (opened && closed) {
          const title = `Rename the ${bare(rule.label)} to ${quote(closed.value)}`;
          fixes.push({ ...replacement(title, opened, closed.value), lossy: !(isSlip && isOpenerWrong) });
        }
        return fixes;
      },
    };
  }

  #ruleOf({ type }: SyntaxNode, otherwise: Rule): Rule {
    return this.#byType.get(type) ?? otherwise;
  }

  #subject(node: SyntaxNode): string {
    const label = bare(this.#byType.get(node.type)?.label ?? "block");
    const name = node.firstChild?.name;
    return name ? `the ${label} ${quote(name.value)}` : `this ${label}`;
  }
}
