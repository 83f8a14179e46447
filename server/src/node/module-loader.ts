import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { defineFormat } from "../grammar/format.js";
import type { Format } from "../grammar/format.js";
import { quote } from "../text/characters.js";
import { causeOf, messageOf } from "../workspace/files/error-text.js";
import { importUrl } from "./import-url.js";
import { freshUrlOf } from "./module-resolution.js";

/** A module that awaits for ever must not hold up the other formats for ever. */
const LOAD_TIMEOUT_MS = 10_000;

function withTimeout<T>(work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout;
  const timeout = new Promise<never>((_, reject) => {
    const message = `it did not finish loading in ${LOAD_TIMEOUT_MS / 1000} seconds`;
    timer = setTimeout(() => reject(new Error(message)), LOAD_TIMEOUT_MS);
  });
  return Promise.race([work, timeout]).finally(() => clearTimeout(timer));
}

/** What a module threw, as a clause, with the line of the module where the stack shows one. */
function explain(error: unknown, path: string): string {
  const message = messageOf(error).replace(/\n[^]*/, "");
  if (/^Cannot find (?:package|module) 'sectional['/]/.test(message)) {
    return 'the package "sectional" is not installed there. Install it, or load it with "import" in an .mjs file';
  }
  const afterName = String((error as Error | undefined)?.stack).split(basename(path));
  const line = afterName.map((rest) => /^(?:\?load=\d+)?:(\d+)/.exec(rest)?.[1]).find(Boolean);
  return line ? `${message} (line ${line})` : message;
}

/** The format under the id that sectional.json gives it, with hooks that cannot throw while a format is chosen. */
function adopt(format: Format, id: string, onThrow: (error: unknown) => void): Format {
  const guarded = <T>(hook: () => T, otherwise: T): T => {
    try {
      return hook();
    } catch (error) {
      onThrow(error);
      return otherwise;
    }
  };
  const variants = new WeakMap<Format, Format>();
  const renamed = (variant: Format) => {
    if (!variants.has(variant)) variants.set(variant, defineFormat({ ...variant, id }));
    return variants.get(variant) as Format;
  };
  const plain = renamed(format);
  return {
    ...plain,
    disowns: format.disowns && ((name, head) => guarded(() => !!format.disowns?.(name, head), false)),
    variantFor: (name) => guarded(() => renamed(format.variantFor?.(name) ?? format), plain),
  };
}

async function importFormat(path: string): Promise<Format> {
  delete createRequire(path).cache[realpathSync(path)];
  const exports = (await importUrl(freshUrlOf(path))) as { default?: Format & { default?: Format } };
  // A CommonJS module's whole `exports` arrives as the default.
  const format = exports.default?.default ?? exports.default;
  if (!format?.grammar) throw new Error("its default export must be a format, as defineFormat gives one");
  const { files = [] } = format;
  if (!Array.isArray(files) || files.some((glob) => typeof glob !== "string" || glob === "")) {
    throw new Error('its "files" must be a list of globs');
  }
  return format;
}

/** Runs format modules, each once for as long as its source stays the same. Consent is the caller's business. */
export class ModuleLoader {
  readonly #loaded = new Map<string, { source: string; format: Promise<Format | undefined> }>();

  constructor(private readonly onFailure: (message: string, path: string) => void) {}

  async load(id: string, path: string): Promise<Format | undefined> {
    const refuse = (why: string) =>
      void this.onFailure(`Cannot load the format ${quote(id)} from ${path}: ${why}.`, path);
    let source: string;
    try {
      source = readFileSync(path, "latin1");
    } catch (error) {
      return refuse(causeOf(error));
    }
    const key = JSON.stringify([id, path]);
    const known = this.#loaded.get(key);
    if (known?.source === source) return known.format;

    let hasThrown = false;
    const onThrow = (error: unknown) => {
      if (!hasThrown) this.onFailure(`The format ${quote(id)} from ${path} failed: ${explain(error, path)}.`, path);
      hasThrown = true;
    };
    const format = withTimeout(importFormat(path))
      .then((format) => adopt(format, id, onThrow))
      .catch((error) => {
        // The cause may lie outside the file, such as a package that is not installed yet.
        this.#loaded.delete(key);
        return refuse(explain(error, path));
      });
    this.#loaded.set(key, { source, format });
    return format;
  }
}
