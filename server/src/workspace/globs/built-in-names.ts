import { formats } from "../../registry.js";
import type { Matcher } from "./glob-matcher.js";
import { floatingGlob } from "./globs.js";

interface Claim {
  readonly id: string;
  readonly glob: string;
  /** Nearly every path fails on this, and then the glob need not even be compiled. */
  readonly ending: string;
  matches?: Matcher;
}

const claims: Claim[] = Object.values(formats).flatMap(({ id, files = [] }) =>
  files.map((glob) => ({ id, glob, ending: /[\w.-]*$/.exec(glob)?.[0] ?? "" })),
);

/** The first built-in format that claims a path from `fromRoot`. */
export function builtInClaimOn(path: string): { readonly id: string; readonly glob: string } | undefined {
  // SETUP.INI is an INI file, but App.Service is no systemd unit.
  const folded = /\.[A-Z]+$/.test(path) ? path.replace(/[^/]*$/, (name) => name.toLowerCase()) : path;
  return claims.find((claim) => folded.endsWith(claim.ending) && (claim.matches ??= floatingGlob(claim.glob))(folded));
}
