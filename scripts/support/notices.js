import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { ROOT } from "./project.js";

/** The licence texts of the packages that esbuild's `metafiles` list, which must travel with the bundles. */
export function thirdPartyNotices(metafiles) {
  const inputs = metafiles.flatMap((metafile) => Object.keys(metafile.inputs));
  const folders = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  return [...new Set(folders)].sort().map(notice).join("\n\n");
}

function notice(folder) {
  const read = (file) => readFileSync(resolve(ROOT, folder, file), "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json"));
  const texts = readdirSync(resolve(ROOT, folder)).filter((file) => /^licen[cs]e/i.test(file));
  return [`== ${name} ${version} (${license}) ==`, ...texts.map(read)].join("\n\n") + "\n";
}
