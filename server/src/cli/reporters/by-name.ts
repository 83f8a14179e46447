import type { Host } from "../host.js";
import type { Reporter } from "./reporter.js";

export type ReporterName = "text" | "json" | "github" | "sarif";

/** Each is loaded only when it is asked for. */
export const REPORTERS: Readonly<Record<ReporterName, (host: Host) => Promise<Reporter>>> = {
  text: async (host) => (await import("./text.js")).textReporter(host),
  json: async (host) => (await import("./json.js")).jsonReporter(host),
  github: async (host) => (await import("./github.js")).githubReporter(host),
  sarif: async (host) => (await import("./sarif.js")).sarifReporter(host),
};
