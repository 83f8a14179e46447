import { formats } from "../../registry.js";
import type { Matcher } from "./glob-matcher.js";
import { floatingGlob } from "./globs.js";

const claims: { id: string; glob: string; matches?: Matcher }[] = Object.values(formats).flatMap(({ id, files = [] }) =>
  files.map((glob) => ({ id, glob })),
);

/** The first built-in format that claims a path from `fromRoot`. */
export function builtInClaimOn(path: string): { readonly id: string; readonly glob: string } | undefined {
  // SETUP.INI is an INI file, but App.Service is no systemd unit.
  const folded = /\.[A-Z]+$/.test(path) ? path.replace(/[^/]*$/, (name) => name.toLowerCase()) : path;
  return claims.find((claim) => (claim.matches ??= floatingGlob(claim.glob))(folded));
}
