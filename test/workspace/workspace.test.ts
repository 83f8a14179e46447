import { rmSync } from "node:fs";
import { join, win32 } from "node:path";
import { describe, expect, it } from "vitest";
import { nodeHost } from "../../server/src/node/host.js";
import { Workspace } from "../../server/src/workspace/workspace.js";
import type { ModuleConsent, Notice } from "../../server/src/workspace/workspace.js";
import { folderWith, writeFiles } from "./folder.js";
import type { Files } from "./folder.js";

const CONFIG = "sectional.json";

function open(files: Files = {}, allowModules: ModuleConsent = false) {
  const folder = folderWith(files);
  const notices: Notice[] = [];
  const workspace = new Workspace({ host: nodeHost, allowModules, notify: (notice) => notices.push(notice) });
  const choose = (name: string, more = {}) => workspace.choose({ path: join(folder, name), head: "", ...more });
  const idOf = async (name: string, more = {}) => (await choose(name, more)).format?.id;
  const saveConfig = (content: string | object | undefined) => {
    if (content === undefined) rmSync(join(folder, CONFIG));
    else writeFiles(folder, { [CONFIG]: content });
    workspace.configChanged(join(folder, CONFIG));
  };
  return { folder, notices, workspace, choose, idOf, saveConfig };
}

describe("choosing a format", () => {
  it.each([
    ["a.tpl", "nestedtext", "mustache"],
    ["vendor/a.nt", "nestedtext", undefined],
    ["vendor/keep.tpl", undefined, "nestedtext"],
    ["a.nt", "mustache", "mustache"],
    ["a.nt", "plaintext", "nestedtext"],
    ["A.NT", undefined, "nestedtext"],
    ["tox.ini", "ini", "python-cfg"],
    ["a.conf", "ini", "ini"],
    ["redis.conf", "properties", undefined],
    [".git/config", undefined, "gitconfig"],
    ["a.service.d/b.conf", undefined, "systemd"],
    ["a", "constructor", undefined],
    ["a.conf", "systemd-conf", "systemd"],
    ["a.conf", "dosini", "ini"],
    ["sshd_config", "ssh_config", "sshd-config"],
  ])("gives %s in the language %s the format %s", async (name, languageId, id) => {
    const associations = { "*.tpl": "mustache", "vendor/**": null, "keep.tpl": "nestedtext" };
    expect(await open({ [CONFIG]: { associations } }).idOf(name, { languageId })).toBe(id);
  });

  it("leaves alone a file whose name collides, unless it is associated", async () => {
    const { choose, idOf } = open({ [CONFIG]: { associations: { "mine.service": "systemd" } } });
    const head = '<?xml version="1.0"?>\n<service-group/>';
    expect(await choose("a.service", { head })).toMatchObject({
      format: undefined,
      reason: expect.stringContaining("its content is not"),
    });
    expect(await idOf("mine.service", { head })).toBe("systemd");
  });

  it("takes only the nearest sectional.json, with globs from its own folder", async () => {
    const { idOf } = open({
      [CONFIG]: { associations: { "*.a": "mustache" } },
      [`sub/${CONFIG}`]: { associations: { "x/*.b": "mustache" } },
    });
    const ids = await Promise.all(["x/y/1.a", "sub/1.a", "sub/x/1.b", "x/1.b"].map((name) => idOf(name)));
    expect(ids).toEqual(["mustache", undefined, "mustache", undefined]);
  });

  it("applies the user's settings outside projects, and leaves out what is wrong in them", async () => {
    const { workspace, idOf } = open({ [`project/${CONFIG}`]: {} });
    const problems = await workspace.setUserSettings({ associations: { "*.a": "mustache", "*.b": "nothing" } });
    expect(problems).toEqual([expect.stringContaining('no format "nothing"')]);
    expect([await idOf("1.a"), await idOf("project/1.a")]).toEqual(["mustache", undefined]);
  });

  it("matches a document that is not a file by its name, and reads no sectional.json for it", async () => {
    const { workspace, folder } = open({ [CONFIG]: { associations: { "*.nt": null } } });
    await workspace.setUserSettings({ associations: { "notes/*.a": "mustache" } });
    const idOf = async (name?: string) => (await workspace.choose({ name, head: "" })).format?.id;
    const ids = await Promise.all([`${folder}/a.nt`, "/x/notes/1.a", undefined].map(idOf));
    expect(ids).toEqual(["nestedtext", "mustache", undefined]);
  });

  it("matches an accent however the glob, the folder and the file spell it", async () => {
    const [composed, decomposed] = ["caf\u00e9", "cafe\u0301"];
    const config = { associations: { [`${composed}/*.a`]: "mustache", [`${decomposed}/*.b`]: "ini" } };
    const { workspace, folder, idOf } = open({
      [`${composed}/${CONFIG}`]: config,
      [`${decomposed}/${CONFIG}`]: config,
    });
    const ids = (name: string) =>
      Promise.all([composed, decomposed].flatMap((a) => [composed, decomposed].map((b) => idOf(join(a, b, name)))));
    expect(await ids("1.a")).toEqual(Array(4).fill("mustache"));
    expect(await ids("1.b")).toEqual(Array(4).fill("ini"));
    writeFiles(folder, { [`${composed}/${CONFIG}`]: {}, [`${decomposed}/${CONFIG}`]: {} });
    workspace.configChanged(join(folder, composed, CONFIG));
    expect(await ids("1.a")).toEqual(Array(4).fill(undefined));
  });

  it("understands Windows paths", async () => {
    const workspace = new Workspace({ host: { ...nodeHost, paths: win32 }, allowModules: false, notify() {} });
    expect((await workspace.choose({ path: "C:\\code\\.git\\config", head: "" })).format?.id).toBe("gitconfig");
  });
});

describe("a sectional.json that changes", () => {
  const description = (match: string) => ({ files: ["*.a"], document: ["line*"], rules: { line: { match } } });

  it("takes effect when created, edited and deleted, and keeps its last good state while broken", async () => {
    const { choose, idOf, saveConfig, notices } = open();
    expect(await idOf("1.a")).toBeUndefined();
    saveConfig({ formats: { mine: description("a") } });
    const { format } = await choose("1.a");
    expect(format?.id).toBe("mine");

    for (const broken of ["{ oops", { formats: { mine: description("(") } }]) {
      saveConfig(broken);
      expect((await choose("1.a")).format).toBe(format);
      expect((await choose("2.a")).brokenConfig?.diagnostics).toHaveLength(1);
    }
    expect(notices.map(({ kind }) => kind)).toEqual(["broken-config", "broken-config"]);

    saveConfig({ formats: { mine: description("b") } });
    expect((await choose("1.a")).format).not.toBe(format);
    saveConfig(undefined);
    expect(await idOf("1.a")).toBeUndefined();
  });

  it("keeps a format whose description is the same, so that its documents are not parsed again", async () => {
    const { choose, saveConfig } = open({ [CONFIG]: { formats: { mine: description("a") } } });
    const { format } = await choose("1.a");
    saveConfig({ severity: { x: "off" }, formats: { mine: description("a") } });
    const after = await choose("1.a");
    expect(after.format).toBe(format);
    expect(after.severity).toEqual({ x: "off" });
  });
});

describe("consent to modules", () => {
  const files = {
    [CONFIG]: { formats: { mine: { files: ["*.a"], module: "./mine.mjs" } } },
    "mine.mjs": 'throw new Error("it ran");',
  };

  it("is missed once, and can be given later", async () => {
    const { idOf, notices, workspace } = open(files);
    expect([await idOf("1.a"), await idOf("2.a"), await idOf("3.nt")]).toEqual([undefined, undefined, "nestedtext"]);
    expect(notices).toMatchObject([{ kind: "skipped-module" }]);
    workspace.setAllowModules(true);
    expect(await idOf("3.nt")).toBe("nestedtext");
    expect(notices[1]).toMatchObject({ kind: "module-failed", message: expect.stringContaining("it ran") });
  });

  it("is asked of a function, with the module and the file that names it", async () => {
    const asked: unknown[] = [];
    const { folder, idOf, notices, workspace } = open(files, (...paths) => (asked.push(paths), paths[1] === undefined));
    const module = join(folder, "mine.mjs");
    await workspace.setUserSettings({ formats: { own: { module } } });
    await idOf("1.a");
    await workspace.choose({ head: "" });
    expect(asked).toEqual([
      [module, join(folder, CONFIG)],
      [module, undefined],
    ]);
    expect(notices.map(({ kind }) => kind)).toEqual(["skipped-module", "module-failed"]);
  });
});
