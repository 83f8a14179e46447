// The file that the extension runs: it starts the server's bundle from the cache of compiled code.
import { startLanguageServer } from "./cli/language-server.js";
import { loadServer } from "./node/code-cache.js";

loadServer();
startLanguageServer(process.argv.includes("--allow-modules"));
