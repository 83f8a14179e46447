// What the client needs to know of package.json.
import manifest from "../../package.json" with { type: "json" };

function activatedBy(kind: string): string[] {
  return manifest.activationEvents.flatMap((event) => (event.startsWith(kind) ? event.slice(kind.length) : []));
}

/** Those whose comments and indentation the manifest sets. */
export const OUR_LANGUAGES: readonly string[] = manifest.contributes.languages.flatMap(({ id, configuration }) =>
  configuration ? id : [],
);

/** Ours, and those that other extensions give to the same files. */
export const LIKELY_LANGUAGES: readonly string[] = activatedBy("onLanguage:");

/** Globs for sectional.json and for the files that the built-in formats claim. */
export const LIKELY_FILES: readonly string[] = activatedBy("workspaceContains:");
