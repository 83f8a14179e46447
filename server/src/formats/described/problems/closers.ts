// What can be wrong with the end of an `until` or `delimited` body.
import { filledLinesFrom, indentationOf, lastLineUnder, quote, removal, standsAlone } from "../../../authoring.js";
import type { Fix, Problem, Site, SyntaxNode } from "../../../authoring.js";
import type { Rule } from "../description/model.js";
import { bare, explained, filledSpan, headSpan } from "./items.js";
import { closerFor } from "./sample-text.js";

export function closingText({ end }: Rule, head: SyntaxNode | undefined): string | undefined {
  return end && closerFor(end, head?.child("Title") ? undefined : head?.name?.value);
}

function subject(rule: Rule, { node }: Site): string {
  const name = node.firstChild?.name;
  return name ? `the ${bare(rule.label)} ${quote(name.value)}` : `this ${bare(rule.label)}`;
}

/** Where the author probably meant a body to end: after its indented lines, with its last item, or at once. */
function additions(rule: Rule, { text, node }: Site, closer: string): Fix[] {
  const line = text.lineAt(node.from);
  const indent = indentationOf(text, line);
  const last = rule.inline ? line : lastLineUnder(text, line, node.to);
  const places = new Set([last === line ? node.to : last.to, node.to, node.firstChild?.to ?? node.to]);
  return [...places].map((from) => ({
    title: `Add ${quote(closer)} on line ${text.lineAt(from).number + (rule.inline ? 1 : 2)}`,
    changes: [{ from, to: from, insert: rule.inline ? closer : `\n${indent}${closer}` }],
  }));
}

/** Where closers have no names, a block takes its parent's. The indentation tells which one really lacks its own. */
function culpritOf(site: Site): Site {
  const { text, node } = site;
  const line = text.lineAt(node.from);
  const indent = indentationOf(text, line);
  for (const next of filledLinesFrom(text, line, 1)) {
    const own = indentationOf(text, next);
    if (own.length > indent.length) continue;
    const closed = own === indent ? node.nodeAt(next.from + own.length).closest("Closer")?.parent : undefined;
    const isDeeper = closed?.type === node.type && indentationOf(text, text.lineAt(closed.from)).length > own.length;
    return isDeeper && closed.from > node.from ? culpritOf({ ...site, node: closed }) : site;
  }
  return site;
}

/** `delimiter` is what would end a `delimited` body. */
export function unclosed(rule: Rule, delimiter?: string): Problem {
  const closerAt = ({ node }: Site) => delimiter ?? closingText(rule, node.firstChild);
  return {
    code: "unclosed-block",
    message: `This ${bare(rule.label)} is never closed.`,
    refine(reported) {
      const site = culpritOf(reported);
      const closer = closerAt(site);
      const wanted = closer === undefined ? `a line that matches ${quote(rule.end?.source ?? "")}` : quote(closer);
      const message = `Nothing closes ${subject(rule, site)}. It needs ${wanted}.`;
      return { span: headSpan(site), message: explained(message, rule) };
    },
    fixes(reported) {
      const site = culpritOf(reported);
      const closer = closerAt(site);
      return closer === undefined ? [] : additions(rule, site, closer);
    },
  };
}

export function mismatchedCloser(rule: Rule): Problem {
  return {
    code: "mismatched-closer",
    message: `This does not close the ${bare(rule.label)} that is open here.`,
    refine(site) {
      const span = filledSpan(site.text, site.from, site.to);
      const closer = closingText(rule, site.node.firstChild);
      const typed = quote(site.text.slice(span.from, Math.min(span.to, span.from + 100)));
      const message = `${typed} does not close ${subject(rule, site)}.${closer ? ` Write ${quote(closer)}.` : ""}`;
      const related = [{ ...headSpan(site), message: `The ${bare(rule.label)} opens here.` }];
      return { span, message: explained(message, rule), related };
    },
    fixes({ node, text, from, to }) {
      const closer = closingText(rule, node.firstChild);
      const [opened, closed] = [node.firstChild?.name, node.lastChild?.name];
      const fixes: Fix[] = [];
      if (closer) {
        fixes.push({
          title: `Change this to ${quote(closer)}`,
          changes: [{ ...filledSpan(text, from, to), insert: closer }],
        });
      }
      if (opened && closed) {
        const changes = [{ from: opened.from, to: opened.to, insert: closed.value }];
        fixes.push({ title: `Rename the ${bare(rule.label)} to ${quote(closed.value)}`, changes });
      }
      return fixes;
    },
  };
}

function removeCloser(site: Site): Fix[] {
  const title = standsAlone(site.text, site) ? "Remove this line" : "Remove this closer";
  return [{ title, changes: [removal(site.text, site)] }];
}

export function strayCloser(rule: Rule, name: string | undefined): Problem {
  const message = `This closes nothing: no ${bare(rule.label)}${name ? ` named ${quote(name)}` : ""} is open.`;
  return {
    code: "stray-closer",
    message: explained(message, rule),
    refine: ({ text, from, to }) => ({ span: filledSpan(text, from, to) }),
    fixes: removeCloser,
  };
}
