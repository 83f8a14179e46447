import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { describe, expect, it } from "vitest";
import { formats } from "../../../server/src/index.js";
import { builtInClaimOn } from "../../../server/src/workspace/globs/built-in-names.js";
import { describeWithData } from "../../support/data.js";
import { corpusPaths, describeWithSystemd, diagnose, installedPaths } from "./support.js";

const isFound = (path: string, text: string) =>
  builtInClaimOn(path)?.id === "systemd" && !formats.systemd.disowns!(basename(path), text);

const findingsIn = (paths: string[]) =>
  paths.flatMap((path) =>
    diagnose(path, readFileSync(path, "utf8")).map((found) => ({ ...found, name: basename(path) })),
  );

describe("finding the files", () => {
  it.each([
    ["a.container", "[Container]\nImage=a\n"],
    ["a.container", ""],
    ["a.container", "[Contaner]\nImage=a\n"],
    ["a.pod", "[Pod]\n"],
    ["a.volume", "[Volume]\nLabel=a=b\n"],
    ["a.kube", "[Kube]\nYaml=a.yaml\n"],
    ["a.image", "# Pulled at boot\n[Image]\nImage=a\n"],
    ["a.build", "[Unit]\nDescription=a\n[Build]\nImageTag=a\n"],
    ["10-a.link", "[Match]\nOriginalName=*\n"],
    ["a.target", "[Unit]\nDescription=a\n"],
    ["a.path", "[Path]\nPathExists=/a\n"],
    ["service.d/10-all.conf", "[Service]\nNice=1\n"],
    ["container.d/10-all.conf", "[Container]\nPull=never\n"],
    ["a.container.d/10-a.conf", "[Container]\nPull=never\n"],
    ["a-.slice.d/10-a.conf", "[Slice]\nTasksMax=5\n"],
  ])("claims %s with %j", (path, text) => expect(isFound(`/etc/${path}`, text)).toBe(true));

  it.each([
    ["meson.build", ""],
    ["meson.build", "project('a', 'c')\n"],
    ["zlib.build", 'Sources = ["a.c"]\n'],
    ["Dockerfile.build", "FROM debian\n"],
    ["nant.build", "<project/>\n"],
    ["perlfunc.pod", "=head1 NAME\n\nperlfunc\n"],
    ["squeak.image", "\u0001\u0002 bytes"],
    ["site.link", "[InternetShortcut]\nURL=https://example.org\n"],
    ["eclipse.target", '<?xml version="1.0"?>\n'],
    ["a.container", "FROM debian\n"],
    ["service.d/site.conf", "server {\n  listen 80;\n}\n"],
  ])("leaves %s with %j alone", (path, text) => expect(isFound(`/etc/${path}`, text)).toBe(false));

  it("judges no keys in another program's INI file of such a name", () => {
    expect(diagnose("mount.d/a.conf", "[volume]\nsize=1\nkind=a\n")).toEqual([]);
    expect(diagnose("a.service", "[Provider]\nName=a\nExec=a\n")).toEqual([]);
  });

  it.each(["gitconfig", "git/gitconfig.symlink", ".gitconfig.local", ".gitconfig-work"])("claims %s for git", (path) =>
    expect(builtInClaimOn(`/home/a/${path}`)?.id).toBe("gitconfig"),
  );
});

describeWithData("the public systemd files", () => {
  it("are all found by name", () => {
    expect(corpusPaths().length).toBeGreaterThan(180);
    expect(corpusPaths().filter((path) => !isFound(path, readFileSync(path, "utf8")))).toEqual([]);
  });

  it("get no error, and the units one warning, which systemd gives too", () => {
    const found = findingsIn(corpusPaths());
    expect(found.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(
      found
        .filter(({ name }) => !/\.(?:container|pod|volume|kube|network|link)$/.test(name))
        .map(({ name, severity, code, marked }) => `${name} ${severity} ${code} ${marked}`),
    ).toEqual(["coreos-fix-selinux-labels.service warning wrong-section Before"]);
  });
});

describeWithSystemd("systemd's own units", () => {
  it("get nothing but warnings of what is obsolete", () => {
    expect(installedPaths().length).toBeGreaterThan(100);
    const own = installedPaths().filter((path) => /\/systemd-[^/]*$|\.target$/.test(path));
    expect(findingsIn(own).filter(({ code }) => code !== "obsolete")).toEqual([]);
  });
});
