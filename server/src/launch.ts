// Starts the command from V8's cache of its compiled code, since compiling takes longer than checking a small file.
// The cache is only a shortcut: whatever goes wrong with it, the command runs as it would without.
import type { Stats } from "node:fs";

/* eslint-disable @typescript-eslint/no-require-imports -- An import of "node:fs" would load its promises and streams. */
const fs = require("node:fs") as typeof import("node:fs");
const path = require("node:path") as typeof import("node:path");
const vm = require("node:vm") as typeof import("node:vm");

/** A cache holds the code that earlier runs needed, so it is written again for each new kind of run, up to so many. */
const MAX_KINDS = 40;

/** The user's own folder for caches. A shared one would let others choose the code that runs. */
function cacheFolder({ env, platform }: NodeJS.Process): string | undefined {
  if (env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  const inHome = env.HOME && path.join(env.HOME, platform === "darwin" ? "Library/Caches" : ".cache");
  const base = platform === "win32" ? env.LOCALAPPDATA : env.XDG_CACHE_HOME || inHome;
  return base && path.isAbsolute(base) ? path.join(base, "sectional") : undefined;
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function isOwn({ uid, mode }: Stats): boolean {
  return !process.getuid || (uid === process.getuid() && (mode & 0o022) === 0);
}

/** The file is a line of JSON, which says what it was made from and for, and then V8's data. */
function readCache(file: string, origin: string): { kinds: string[]; data: Buffer } | undefined {
  if (!isOwn(fs.statSync(file))) return undefined;
  const bytes = fs.readFileSync(file);
  const end = bytes.indexOf("\n");
  const [madeFrom, length, ...kinds] = JSON.parse(bytes.toString("utf8", 0, end)) as [string, number, ...string[]];
  return madeFrom === origin && length === bytes.length - end - 1
    ? { kinds, data: bytes.subarray(end + 1) }
    : undefined;
}

function writeCache(file: string, origin: string, kinds: readonly string[], data: Buffer): void {
  const draft = `${file}.${process.pid}`;
  fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
  try {
    fs.writeFileSync(
      draft,
      Buffer.concat([Buffer.from(`${JSON.stringify([origin, data.length, ...kinds])}\n`), data]),
      { mode: 0o600 },
    );
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

const bundle = path.join(__dirname, "server.cjs");
const { size, mtimeMs, ctimeMs } = fs.statSync(bundle);
const origin = [bundle, size, mtimeMs, ctimeMs, process.version, process.arch, ...process.execArgv].join(" ");
const folder = cacheFolder(process);
// A few installations can take turns, and the folder stays small however many there have been.
const slot =
  [...(bundle + process.version)].reduce((hash, character) => (hash * 31 + character.charCodeAt(0)) % 65521, 0) % 8;
const file = folder && path.join(folder, `code-${slot}`);
const cache = file ? attempt(() => readCache(file, origin)) : undefined;

const source = `(function (exports, require, module, __filename, __dirname) {${fs.readFileSync(bundle, "utf8")}\n})`;
const script = new vm.Script(source, { filename: bundle, cachedData: cache?.data });
const known = cache && !script.cachedDataRejected ? cache.kinds : [];
const [command = "", ...operands] = process.argv.slice(2, 10);
const kinds = [
  ...new Set([...known, command.slice(0, 20), ...operands.map((operand) => path.extname(operand).slice(0, 20))]),
];
if (file && kinds.length > known.length && known.length < MAX_KINDS)
  process.once("exit", () => attempt(() => writeCache(file, origin, kinds, script.createCachedData())));

// A format module that imports the library then gets this same copy.
const loaded = Object.assign(new (module.constructor as new (id: string) => NodeJS.Module)(bundle), {
  filename: bundle,
  loaded: true,
});
require.cache[bundle] = loaded;
script.runInThisContext()(loaded.exports, require, loaded, bundle, __dirname);
(loaded.exports as { command(): void }).command();
