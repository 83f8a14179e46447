// Results in the shapes of the Language Server Protocol, which the server sends and the command's JSON repeats.
import type { Range } from "../text/text.js";
import type { Severity } from "../tree/problem.js";
import type { Diagnostic } from "./diagnostics.js";

export interface ProtocolDiagnostic {
  range: Range;
  severity: 1 | 2 | 3;
  code: string;
  source: string;
  message: string;
  relatedInformation?: { location: { uri: string; range: Range }; message: string }[];
}

const SEVERITIES: Readonly<Record<Severity, 1 | 2 | 3>> = { error: 1, warning: 2, info: 3 };

export function toProtocolDiagnostic(
  { range, severity, code, message, related }: Diagnostic,
  uri: string,
): ProtocolDiagnostic {
  const diagnostic: ProtocolDiagnostic = { range, severity: SEVERITIES[severity], code, source: "sectional", message };
  if (related.length > 0) {
    diagnostic.relatedInformation = related.map(({ range, message }) => ({ location: { uri, range }, message }));
  }
  return diagnostic;
}
