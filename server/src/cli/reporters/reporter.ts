import type { Diagnostic } from "../../features/diagnostics.js";
import type { Text } from "../../text/text.js";
import type { Tally } from "../tally.js";
import type { Entry } from "../../workspace/files/walk.js";

export interface FileReport extends Entry {
  readonly format: string;
  readonly text: Text;
  readonly diagnostics: readonly Diagnostic[];
}

/** Writes a run's results to standard output as they come. */
export interface Reporter {
  /** How many of a file's diagnostics it shows unless told otherwise. */
  readonly limit: number;
  file(report: FileReport): void;
  /** Something could not be checked. Standard error has been told already. */
  failure?(message: string): void;
  end(tally: Tally): void;
}

export const LIMIT_FOR_PEOPLE = 100;
export const LIMIT_FOR_PROGRAMS = 1000;
