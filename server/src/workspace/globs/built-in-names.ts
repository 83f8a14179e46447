import type { Format } from "../../grammar/format.js";
import { formats } from "../../registry.js";
import type { Matcher } from "./glob-matcher.js";
import { floatingGlob } from "./globs.js";

interface NameClaim {
  readonly id: string;
  readonly glob: string;
  matches?: Matcher;
}

export const BUILT_IN: readonly Format[] = Object.values(formats);

const claimsByList = new WeakMap<readonly Format[], NameClaim[]>();

/** The first built-in format that claims a path from `fromRoot`. */
export function builtInClaimOn(path: string, builtIn: readonly Format[] = BUILT_IN): NameClaim | undefined {
  let claims = claimsByList.get(builtIn);
  claims ??= builtIn.flatMap(({ id, files = [] }) => files.map((glob) => ({ id, glob })));
  claimsByList.set(builtIn, claims);
  // SETUP.INI is an INI file, but App.Service is no systemd unit.
  const folded = /\.[A-Z]+$/.test(path) ? path.replace(/[^/]*$/, (name) => name.toLowerCase()) : path;
  return claims.find((claim) => (claim.matches ??= floatingGlob(claim.glob))(folded));
}
