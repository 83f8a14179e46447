// The workflow commands of GitHub Actions, which show as annotations on a pull request.
import paths from "node:path";
import type { Diagnostic } from "../../features/diagnostics.js";
import type { Host } from "../host.js";
import { pathWithin } from "../../workspace/files/path-within.js";
import { printable } from "../printable.js";
import { LIMIT_FOR_PEOPLE } from "./reporter.js";
import type { Reporter } from "./reporter.js";

const COMMANDS = { error: "error", warning: "warning", info: "notice" };

function escapeMessage(text: string): string {
  return printable(text).replaceAll("%", "%25");
}

function escapeProperty(text: string): string {
  return escapeMessage(text).replaceAll(":", "%3A").replaceAll(",", "%2C");
}

function annotation(file: string, { range: { start, end }, severity, code, message, related }: Diagnostic): string {
  // GitHub takes columns only within one line, and counts the last one in.
  const columns =
    start.line === end.line
      ? `,col=${start.character + 1},endColumn=${Math.max(start.character + 1, end.character)}`
      : "";
  const place = `file=${escapeProperty(file)},line=${start.line + 1},endLine=${end.line + 1}${columns}`;
  const lines = [message, ...related.map(({ range, message }) => `Line ${range.start.line + 1}: ${message}`)];
  return `::${COMMANDS[severity]} ${place},title=${escapeProperty(code)}::${lines.map(escapeMessage).join("%0A")}\n`;
}

export function githubReporter({ stdout, env, cwd }: Host): Reporter {
  return {
    limit: LIMIT_FOR_PEOPLE,
    file({ name, path, diagnostics }) {
      // A step may run in a subfolder, but annotations name files from the repository's root.
      const file = pathWithin(paths, env.GITHUB_WORKSPACE || cwd, path) ?? pathWithin(paths, cwd, path) ?? name;
      for (const diagnostic of diagnostics) stdout.write(annotation(file, diagnostic));
    },
    failure: (message) => stdout.write(`::error::${escapeMessage(message)}\n`),
    end: (tally) => stdout.write(`${tally.summary()}\n`),
  };
}
