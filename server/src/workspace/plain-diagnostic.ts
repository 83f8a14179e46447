import type { Diagnostic } from "../features/diagnostics.js";
import type { Span, Text } from "../text/text.js";
import type { Severity } from "../tree/problem.js";

/** A diagnostic that comes from no grammar. */
export function plainDiagnostic(
  text: Text,
  span: Span,
  code: string,
  message: string,
  severity: Severity = "error",
): Diagnostic {
  return { from: span.from, to: span.to, range: text.rangeOf(span), code, severity, message, related: [] };
}
