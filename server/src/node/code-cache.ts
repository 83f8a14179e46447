// Runs a bundle from V8's cache of its compiled code, since compiling takes longer than checking a small file.
// The cache is only a shortcut: whatever goes wrong with it, the bundle runs as it would without.
import type { Stats } from "node:fs";

/* eslint-disable @typescript-eslint/no-require-imports -- An import of "node:fs" would load its promises and streams. */
const fs = require("node:fs") as typeof import("node:fs");
const path = require("node:path") as typeof import("node:path");
const vm = require("node:vm") as typeof import("node:vm");

/** Each kind of run has a cache with just the code that it needs. Only so many are kept. */
const MAX_CACHES = 24;

/** A server is often killed, so it saves what it has compiled once its first documents are likely to be checked. */
const SAVE_AFTER_MS = 3000;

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

/** The file is a line that says what it was made from and for, and then V8's data. */
function readCache(file: string, origin: string): Buffer | undefined {
  if (!isOwn(fs.statSync(file))) return undefined;
  const bytes = fs.readFileSync(file);
  const data = bytes.subarray(bytes.indexOf("\n") + 1);
  return bytes.toString("utf8", 0, bytes.length - data.length) === headerOf(origin, data) ? data : undefined;
}

function headerOf(origin: string, data: Buffer): string {
  return `${JSON.stringify([origin, data.length])}\n`;
}

function writeCache(file: string, origin: string, data: Buffer): void {
  const draft = `${file}.${process.pid}`;
  const folder = path.dirname(file);
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  try {
    fs.writeFileSync(draft, Buffer.concat([Buffer.from(headerOf(origin, data)), data]), { mode: 0o600 });
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
  const caches = fs.readdirSync(folder).flatMap((name) => (/^code-\d+$/.test(name) ? path.join(folder, name) : []));
  const newestFirst = caches.sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs);
  for (const old of newestFirst.slice(MAX_CACHES)) fs.rmSync(old, { force: true });
}

/** Gives the value of `source`, which was read from `bundle`. Runs of one `purpose` share a cache. */
export function evaluateCached(bundle: string, source: string, purpose: string): unknown {
  const kind = [bundle, process.version, process.arch, process.execArgv, purpose].join(" ");
  const { size, mtimeMs, ctimeMs } = fs.statSync(bundle);
  const origin = [kind, size, mtimeMs, ctimeMs].join(" ");
  let hash = 0;
  for (let index = 0; index < kind.length; index++) hash = (hash * 31 + kind.charCodeAt(index)) >>> 0;
  const folder = cacheFolder(process);
  const file = folder && path.join(folder, `code-${hash}`);
  const cachedData = file ? attempt(() => readCache(file, origin)) : undefined;
  const script = new vm.Script(source, { filename: bundle, cachedData });
  if (file && (!cachedData || script.cachedDataRejected)) {
    const save = () => {
      process.off("exit", save);
      attempt(() => writeCache(file, origin, script.createCachedData()));
    };
    process.on("exit", save);
    setTimeout(save, SAVE_AFTER_MS).unref();
  }
  return script.runInThisContext();
}

/** Loads the server's bundle as `require` would, so that a format module's `import "sectional"` finds this copy. */
export function loadServer(): void {
  const Module = require("node:module") as typeof import("node:module");
  const bundle = path.join(__dirname, "server.cjs");
  const source = `(function (require, module, __filename, __dirname) {${fs.readFileSync(bundle, "utf8")}\n})`;
  const server = Object.assign(new Module(bundle), { filename: bundle, loaded: true });
  require.cache[bundle] = server;
  (evaluateCached(bundle, source, "server") as (...scope: unknown[]) => void)(require, server, bundle, __dirname);
}
