// A file's text, and what is wrong with its bytes. An editor hides those, so only what reads the disk can tell.
import type { Diagnostic } from "../../features/diagnostics.js";
import type { Format } from "../../grammar/format.js";
import type { Text } from "../../text/text.js";
import type { Severities } from "../config/settings.js";
import { plainDiagnostic } from "../plain-diagnostic.js";
import { decode, isAllNull } from "./decode.js";
import type { Flaw } from "./decode.js";
import { refusedEncoding } from "./refused-encodings.js";

/** Bytes that hold no text have a flaw that says why, unless they are simply those of some binary file. */
export interface FileText {
  readonly text: string | undefined;
  readonly flaws: readonly Flaw[];
}

const ALL_NULL: Flaw = {
  from: 0,
  to: 0,
  code: "binary-file",
  message:
    "This file holds nothing but NUL bytes, as a crash or a power cut leaves one that was being written. Restore it from version control or a backup.",
};

export function readText(bytes: Uint8Array, format: Format, path: string): FileText {
  if (isAllNull(bytes)) return { text: undefined, flaws: [ALL_NULL] };
  const { text, flaw } = decode(bytes, format);
  if (text === undefined) return { text, flaws: flaw.code === "binary-file" ? [] : [flaw] };
  const found = flaw ?? refusedEncoding(bytes, text, format.id, path.replace(/^.*[\\/]/s, ""));
  return { text, flaws: found ? [found] : [] };
}

export function problemsOfBytes(text: Text, flaws: readonly Flaw[], severity: Severities): Diagnostic[] {
  return flaws.flatMap((flaw) => {
    const level = severity[flaw.code] ?? (flaw.code === "refused-encoding" ? "warning" : "error");
    return level === "off" ? [] : [plainDiagnostic(text, flaw, flaw.code, flaw.message, level)];
  });
}
