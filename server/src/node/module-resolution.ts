// How the imports of a format module are resolved.
import nodeModule from "node:module";
import { pathToFileURL } from "node:url";

/** Node runs this on a thread of its own, so it must be a source text. */
const HOOKS = String.raw`
let ownURL;
export const initialize = (url) => void (ownURL = url);

export async function resolve(specifier, context, next) {
  const load = /\?load=\d+$/.exec(context.parentURL)?.[0];
  try {
    const resolved = await next(specifier, context);
    return load && specifier[0] === "." && !/[?#]/.test(resolved.url) ? { ...resolved, url: resolved.url + load } : resolved;
  } catch (error) {
    if (error.code !== "ERR_MODULE_NOT_FOUND" || !/^sectional(\/|$)/.test(specifier)) throw error;
    return next(specifier, { ...context, parentURL: ownURL });
  }
}`;

let loads = 0;

/**
 * A URL that imports a module, and the files that it imports by relative path, anew: Node never forgets a URL. Where
 * its project has no copy of "sectional", it gets the one that is running.
 */
export function freshUrlOf(path: string): string {
  // Node has `register` from 20.6.
  if (loads++ === 0) {
    nodeModule.register?.(`data:text/javascript,${encodeURIComponent(HOOKS)}`, {
      data: pathToFileURL(__filename).href,
    });
  }
  return `${pathToFileURL(path).href}?load=${loads}`;
}
