// The file that the `sectional` command runs: it starts the command's bundle from the cache of compiled code.
import { evaluateCached, loadServer } from "./node/code-cache.js";

/* eslint-disable @typescript-eslint/no-require-imports -- An import of "node:fs" would load its promises and streams. */
const fs = require("node:fs") as typeof import("node:fs");
const path = require("node:path") as typeof import("node:path");

const bundle = path.join(__dirname, "command.cjs");
const [command = "", ...operands] = process.argv.slice(2);
const hasFlags = operands.some((operand) => operand.startsWith("-"));
const purpose = [command, hasFlags, path.extname(operands.at(-1) ?? "")].join(" ");

if (command === "lsp") loadServer();
// The build makes it one function, in ASCII, so that it can be read with no decoding and no copy.
const start = evaluateCached(bundle, fs.readFileSync(bundle).toString("latin1"), purpose);
(start as (...scope: unknown[]) => void)(require, { exports: {} }, bundle);
