import { join } from "node:path";
import { main, ROOT } from "./support/project.js";
import { MANIFEST, packVsix } from "./support/vsix.js";

await main(() => packVsix(join(ROOT, `${MANIFEST.name}-${MANIFEST.version}.vsix`)));
