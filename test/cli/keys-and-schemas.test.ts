import { mkdirSync, rmSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { nodeHost } from "../../server/src/node/host.js";
import { MAX_SCHEMA_SIZE } from "../../server/src/workspace/limits.js";
import { Workspace } from "../../server/src/workspace/workspace.js";
import { folderWith, writeFiles } from "../workspace/folder.js";
import type { Files } from "../workspace/folder.js";
import { REPEATED, report, run } from "./run.js";

const CONFIG = "sectional.json";
const codesIn = async (files: string | Files, ...args: string[]) =>
  Object.fromEntries(
    (await report(files, ...args)).map(({ path, diagnostics }) => [
      path.replaceAll("\\", "/"),
      diagnostics.map(({ code }) => code),
    ]),
  );

describe("keys and versions", () => {
  const unit = (line: string) => `[Service]\nExecStart=/bin/true\n${line}\n`;

  it("accepts the keys that are listed for a file's format", async () => {
    const files = { "a.service": unit("BrandNewKey=1") };
    const under = (id: string) => codesIn({ ...files, [CONFIG]: { keys: { [id]: ["Service/BrandNewKey"] } } });
    expect(await under("systemd")).toEqual({ "a.service": [] });
    expect(await under("desktop")).toEqual({ "a.service": ["unknown-key"] });
  });

  it.each([
    ["252", ["too-new"]],
    [252, ["too-new"]],
    ["254", []],
  ])("holds a unit to systemd %j", async (systemd, codes) => {
    const files = { "a.service": unit("Restart=always\nRestartMode=direct"), [CONFIG]: { versions: { systemd } } };
    expect(await codesIn(files)).toEqual({ "a.service": codes });
  });

  it("judges a file by its path: a drop-in need not be a whole unit", async () => {
    const text = "[Service]\nUser=a\n";
    expect(await codesIn({ "a.service": text, "a.service.d/b.conf": text })).toEqual({
      "a.service": ["required-key"],
      "a.service.d/b.conf": [],
    });
  });

  it("does not fix a slip where that would bring an error to light", async () => {
    const files = { "a.service": unit("ExecStrat=/bin/false\nRestrat=always") };
    expect(await run(files, "check --diff")).toEqual({ code: 0, out: "", err: expect.stringContaining("Left out") });
    expect((await run({ "a.service": unit("Restrat=always") }, "check --diff")).out).toContain("+Restart=always");
  });
});

describe("schemas", () => {
  const port = { type: "object", properties: { port: { type: "integer" } } };

  it("apply by glob, the last match first, with paths from sectional.json", async () => {
    const files = {
      [`p/${CONFIG}`]: { schemas: { "*.nt": "./s/a.json", "free/*": "s/any.json" } },
      "p/s/a.json": { $ref: "./port.json" },
      "p/s/port.json": port,
      "p/s/any.json": {},
      "p/a.nt": "port: many\n",
      "p/free/b.nt": "port: many\n",
    };
    expect(await codesIn(files)).toEqual({ "p/a.nt": ["bad-value"], "p/free/b.nt": [] });
  });

  it.each([
    ["gone.json", /no such file/],
    ["broken.json", /broken.json/],
    ["folder", /it is a folder/],
    ["huge.json", /limit of 4 MB/],
    ["https://example.com/a.json", /never fetched/],
  ])("%s is an error in sectional.json, and its files get the other checks", async (path, why) => {
    const config = `{\n"schemas": { "*.nt": "${path}" } }`;
    const folder = folderWith({ [CONFIG]: config, "a.nt": REPEATED, "b.ini": "", "broken.json": "{", "huge.json": "" });
    mkdirSync(join(folder, "folder"));
    truncateSync(join(folder, "huge.json"), MAX_SCHEMA_SIZE + 1);
    expect(await codesIn(folder)).toEqual({ [CONFIG]: ["bad-schema"], "a.nt": ["duplicate-key"], "b.ini": [] });
    const [{ diagnostics }] = await report(folder, CONFIG);
    const range = { start: { line: 1, character: 21 }, end: { character: 23 + path.length } };
    expect(diagnostics).toMatchObject([{ severity: 1, range, message: expect.stringMatching(why) }]);
    expect(await run(folder, "check a.nt")).toMatchObject({ code: 2, err: expect.stringMatching(why) });
    expect(await run(folder, "check b.ini")).toMatchObject({ code: 0, err: "" });
  });

  it("are read again when one of their files changes, appears or goes", async () => {
    const folder = folderWith({ [CONFIG]: { schemas: { "*.nt": "a.json" } }, "a.json": { $ref: "b.json" } });
    const workspace = new Workspace({ host: nodeHost, allowModules: false, notify() {} });
    const schema = async () => (await workspace.choose({ path: join(folder, "a.nt"), head: "" })).checks.schema;
    const referred = join(folder, "b.json");
    expect(await schema()).toBeUndefined();
    expect(workspace.dependencies).toEqual([join(folder, "a.json"), referred]);

    writeFiles(folder, { "b.json": port });
    expect([workspace.dependencyChanged(join(folder, "c.json")), workspace.dependencyChanged(referred)]).toEqual([
      false,
      true,
    ]);
    const loaded = await schema();
    expect(loaded).toBeDefined();
    expect(await schema()).toBe(loaded);

    rmSync(referred);
    workspace.dependencyChanged(referred);
    expect(await schema()).toBeUndefined();
  });
});
