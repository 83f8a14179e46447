import { pathToFileURL } from "node:url";
import { toProtocolDiagnostic } from "../../features/protocol-shapes.js";
import type { Host } from "../host.js";
import { printableJson } from "../printable.js";
import { LIMIT_FOR_PROGRAMS } from "./reporter.js";
import type { Reporter } from "./reporter.js";

export function jsonReporter({ stdout }: Host): Reporter {
  let entries = 0;
  return {
    limit: LIMIT_FOR_PROGRAMS,
    file({ name, path, format, diagnostics }) {
      const uri = pathToFileURL(path).href;
      const entry = { path: name, format, diagnostics: diagnostics.map((found) => toProtocolDiagnostic(found, uri)) };
      stdout.write(`${entries++ === 0 ? "[" : ","}\n  ${printableJson(entry)}`);
    },
    end: () => stdout.write(entries === 0 ? "[]\n" : "\n]\n"),
  };
}
