// A closer with nothing to close: it is one too many, or its opener is missing or lacks its brace.
import { indentationOf, insertion, quote, removal, standsAlone } from "../../../authoring.js";
import type { Fix, Problem, Site, Span, Text } from "../../../authoring.js";
import { isBraced } from "../description/model.js";
import type { Rule } from "../description/model.js";
import { depthAt, depthBeside, lineOpening, surplusCloserBefore } from "./block-shapes.js";
import { bare, explained, filledSpan } from "./items.js";

const MAX_COMPARED_LENGTH = 500;

function trimmed(text: Text, { from, to }: Span): string {
  return text.slice(from, Math.min(to, from + MAX_COMPARED_LENGTH)).trim();
}

/** Unless it only repeats the closer above it, or closes nothing at all, it may be the opener that is missing. */
function removalOf(text: Text, closer: Span): Fix {
  const isAlone = standsAlone(text, closer);
  const above = text.line(Math.max(0, text.lineAt(closer.from).number - 1));
  const isRepeat = above.to < closer.from && trimmed(text, above) === trimmed(text, closer);
  const depth = depthAt(text, closer.from);
  const [before, next] = [depthBeside(text, closer.from, -1), depthBeside(text, closer.from, 1)];
  const isSure = isAlone && (isRepeat ? before === depth : before < depth && next < depth);
  return {
    title: isAlone ? "Remove this line" : "Remove this closer",
    changes: [removal(text, closer)],
    lossy: !isSure,
  };
}

/** The line that would open the closer's block if it ended in "{". */
function unbracedOpener(text: Text, closer: Span, rules: readonly Rule[]): Span | undefined {
  const line = rules.some(isBraced) ? lineOpening(text, closer.from) : undefined;
  const written = line ? trimmed(text, line) : "";
  if (!line || /[{};,]$|^#|^\/\//.test(written)) return undefined;
  const isOpener = rules.some(({ match }) => match.at(-1)?.matchWhole(`${written} {`));
  return isOpener ? filledSpan(text, line.from + indentationOf(text, line).length) : undefined;
}

export function strayCloser(rule: Rule, name: string | undefined, rules: readonly Rule[]): Problem {
  const sharing = rules.filter(({ end }) => end?.source === rule.end?.source);
  const isShared = sharing.some(({ label }) => label !== rule.label);
  const message = `This closes nothing: no ${isShared ? "block" : bare(rule.label)}${name ? ` named ${quote(name)}` : ""} is open.`;
  const placesOf = (site: Site) => {
    const earlier = rule.inline ? undefined : surplusCloserBefore(site.text, site.node, site.from);
    const { from, to } = earlier && earlier.name?.value === name ? earlier : site;
    return { closer: { from, to }, opener: unbracedOpener(site.text, { from, to }, sharing) };
  };
  return {
    code: "stray-closer",
    message: isShared ? message : explained(message, rule),
    refine(site) {
      const { closer, opener } = placesOf(site);
      const span = filledSpan(site.text, closer.from, closer.to);
      if (!opener) return { span };
      const line = site.text.lineAt(closer.from).number + 1;
      const related = [{ ...span, message: "This closes nothing." }];
      return {
        span: opener,
        message: `This opens no block for the "}" on line ${line} to close. Is its "{" missing?`,
        related,
      };
    },
    fixes(site) {
      const { closer, opener } = placesOf(site);
      return [
        ...(opener ? [{ ...insertion('Add "{"', opener.to, " {"), lossy: true }] : []),
        removalOf(site.text, closer),
      ];
    },
  };
}
