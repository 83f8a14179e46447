// The Static Analysis Results Interchange Format, version 2.1.0.
import paths from "node:path";
import { pathToFileURL } from "node:url";
import type { ArtifactLocation, Location, Message, Notification, Result, Run } from "sarif";
import type { Diagnostic } from "../../features/diagnostics.js";
import type { Range } from "../../text/text.js";
import type { Host } from "../host.js";
import { pathWithin } from "../../workspace/files/path-within.js";
import { printableJson } from "../printable.js";
import { VERSION } from "../version.js";
import { LIMIT_FOR_PROGRAMS } from "./reporter.js";
import type { Reporter } from "./reporter.js";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
const LEVELS = { error: "error", warning: "warning", info: "note" } as const;
const ROOT = "%SRCROOT%";

/** A single brace would start a placeholder. Brackets are escaped only around a link: viewers show others as they are. */
function plain(message: string): Message {
  const text = message.replace(/[{}]/g, "$&$&");
  return { text: text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text };
}

function artifactAt(path: string, cwd: string): ArtifactLocation {
  const steps = pathWithin(paths, cwd, path)?.split("/");
  return steps ? { uri: steps.map(encodeURIComponent).join("/"), uriBaseId: ROOT } : { uri: pathToFileURL(path).href };
}

function locationOf(artifactLocation: ArtifactLocation, { start, end }: Range): Location {
  const region = {
    startLine: start.line + 1,
    startColumn: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
  return { physicalLocation: { artifactLocation, region } };
}

function resultOf(artifact: ArtifactLocation, { code, severity, message, range, related }: Diagnostic): Result {
  const others = related.map(({ range, message }, id) => ({
    id,
    ...locationOf(artifact, range),
    message: plain(message),
  }));
  return {
    ruleId: code,
    level: LEVELS[severity],
    message: plain(message),
    locations: [locationOf(artifact, range)],
    relatedLocations: others.length > 0 ? others : undefined,
  };
}

export function sarifReporter({ stdout, cwd }: Host): Reporter {
  const codes = new Set<string>();
  const failures: Notification[] = [];
  // The results come first, so that none has to be kept.
  const opening = `{"version":"2.1.0","$schema":"${SCHEMA}","runs":[{"results":[`;
  return {
    limit: LIMIT_FOR_PROGRAMS,
    file({ path, diagnostics }) {
      for (const diagnostic of diagnostics) {
        const result = resultOf(artifactAt(path, cwd), diagnostic);
        stdout.write(`${codes.size === 0 ? opening : ","}\n  ${printableJson(result)}`);
        codes.add(diagnostic.code);
      }
    },
    failure: (message) => void failures.push({ level: "error", message: plain(message) }),
    end() {
      const run: Run = {
        tool: { driver: { name: "Sectional", version: VERSION, rules: [...codes].sort().map((id) => ({ id })) } },
        invocations: [{ executionSuccessful: failures.length === 0, toolExecutionNotifications: failures }],
        originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(cwd + paths.sep).href } },
        columnKind: "utf16CodeUnits",
        newlineSequences: ["\r\n", "\n", "\r"],
      };
      stdout.write(`${codes.size === 0 ? opening : ""}\n],${printableJson(run).slice(1)}]}\n`);
    },
  };
}
