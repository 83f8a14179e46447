// The entry of the server in Node.
import { BUILT_IN } from "./built-in.js";
import { serveFromProcess } from "./node-connection.js";

export function start({ allowModules }: { readonly allowModules: boolean }): void {
  serveFromProcess({ ...BUILT_IN, allowModules });
}

// The launchers call `start`. The bundle can also be run by itself.
if (require.main === module) start({ allowModules: process.argv.includes("--allow-modules") });
