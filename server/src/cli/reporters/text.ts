import type { Diagnostic } from "../../features/diagnostics.js";
import type { Range, Span } from "../../text/text.js";
import { excerptOf } from "../excerpt.js";
import type { Host } from "../host.js";
import { paletteFor } from "../palette.js";
import type { Paint } from "../palette.js";
import { printable } from "../printable.js";
import { LIMIT_FOR_PEOPLE } from "./reporter.js";
import type { FileReport, Reporter } from "./reporter.js";

export function textReporter(host: Host): Reporter {
  const { stdout } = host;
  const { bold, dim, red, green, yellow, cyan } = paletteFor(host);
  const paints = { error: red, warning: yellow, info: cyan };

  function describe({ name, text }: FileReport, diagnostic: Diagnostic): string[] {
    const { range, severity, message, code, related } = diagnostic;
    const gutter = String(Math.max(...[diagnostic, ...related].map(({ range }) => range.start.line + 1))).length + 2;
    const placeOf = ({ start }: Range) => `${printable(name)}:${start.line + 1}:${start.character + 1}:`;
    const quoted = (place: Span & { range: Range }, mark: string, paint: Paint) => {
      if (text.length === 0) return [];
      const { line, indent, width } = excerptOf(text, place);
      return [
        `${dim(`${String(place.range.start.line + 1).padStart(gutter)} |`)} ${line}`,
        `${dim(`${" ".repeat(gutter)} |`)} ${" ".repeat(indent)}${paint(mark.repeat(width))}`,
      ];
    };
    const paint = paints[severity];
    return [
      `${bold(placeOf(range))} ${paint(`${severity}:`)} ${printable(message)} ${dim(`[${printable(code)}]`)}`,
      ...quoted(diagnostic, "^", paint),
      ...related.flatMap((other) => [
        `  ${placeOf(other.range)} ${printable(other.message)}`,
        ...quoted(other, "-", dim),
      ]),
    ];
  }

  return {
    limit: LIMIT_FOR_PEOPLE,
    file(report) {
      for (const diagnostic of report.diagnostics) stdout.write(`${describe(report, diagnostic).join("\n")}\n\n`);
    },
    end(tally) {
      const paint = tally.counts.error + tally.failures > 0 ? red : tally.counts.warning > 0 ? yellow : green;
      stdout.write(`${paint(tally.summary())}\n`);
    },
  };
}
