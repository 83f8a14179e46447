import { build } from "esbuild";
import * as paths from "pathe";
import { expect, it } from "vitest";
import { NODE_BUNDLE } from "../../scripts/support/bundle.js";
import { contentOf } from "../../server/src/workspace/files/content.js";
import { isWalked, walkFolder } from "../../server/src/workspace/files/walk.js";
import type { FileHost } from "../../server/src/workspace/host.js";
import { Workspace } from "../../server/src/workspace/workspace.js";
import type { Notice } from "../../server/src/workspace/workspace.js";

/** A file system that has no disk and answers late, as an editor's does. */
function hostWith(files: Record<string, string>, platform?: string) {
  const read: string[] = [];
  const below = (folder: string) =>
    Object.keys(files).flatMap((path) => (path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : []));
  const kindOf = (path: string) => (path in files ? "file" : "folder");
  const host: FileHost = {
    paths,
    platform,
    stat: async (path) =>
      path in files || below(path).length > 0
        ? { kind: kindOf(path), size: files[path]?.length ?? 0, stamp: "" }
        : undefined,
    list: async (path) =>
      [...new Set(below(path).map((rest) => rest.split("/")[0]))].map((name) => ({
        name,
        kind: kindOf(`${path}/${name}`),
      })),
    read: async (path) => (read.push(path), new TextEncoder().encode(files[path])),
  };
  return { host, read };
}

it("walks and chooses through a host that answers late, and reads only what a format claims", async () => {
  const { host, read } = hostWith({
    "/p/sectional.json": '{ "formats": { "mine": { "files": ["*.m"], "module": "m.mjs" } } }',
    "/p/.gitignore": "out/",
    "/p/a/b.service": "[Unit]\n",
    "/p/a/c.service": "<?xml version='1.0'?>",
    "/p/d.m": "",
    "/p/out/e.nt": "",
  });
  const notices: Notice[] = [];
  const workspace = new Workspace({ host, allowModules: true, notify: (notice) => notices.push(notice) });
  const found: string[] = [];
  for await (const { name, path } of walkFolder(host, { name: "", path: "/p" }, "/p")) {
    const content = contentOf(host, path);
    if ((await workspace.choose({ path, head: () => content.head() })).format) found.push(name);
  }
  expect(found).toEqual(["a/b.service"]);
  expect(read).toEqual(["/p/.gitignore", "/p/sectional.json", "/p/a/b.service", "/p/a/c.service"]);
  expect(notices).toMatchObject([{ kind: "no-modules", message: expect.stringContaining("browser") }]);
});

it.each([
  ["darwin", false],
  ["linux", true],
])("ignores as git does on %s, whatever the case and the spelling of an accent", async (platform, walked) => {
  const { host } = hostWith({ "/p/.gitignore": "caf\u00e9/" }, platform);
  expect(await isWalked(host, "/p", "/p/Cafe\u0301/a.nt")).toBe(walked);
});

it("can be bundled for a browser", async () => {
  const entryPoints = ["server/src/workspace/**/*.ts"];
  const options = { ...NODE_BUNDLE, platform: "browser", format: "esm", splitting: true, write: false, outdir: "none" };
  const { outputFiles } = await build({ ...options, entryPoints });
  expect(outputFiles.length).toBeGreaterThan(20);
});
