import { startLanguageServer } from "./cli/language-server.js";

if (process.argv[2] === "lsp") startLanguageServer(process.argv.includes("--allow-modules"));
