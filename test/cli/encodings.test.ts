// Each verdict on an encoding is put to the file's own reader, where that is installed.
import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { folderWith } from "../workspace/folder.js";
import { report } from "./run.js";

const WAYS = {
  plain: (text: string) => Buffer.from(text),
  mark: (text: string) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text: string) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "Latin-1 comment": (text: string) => Buffer.from(`# caf\xe9\n${text.replace("é", "e")}`, "latin1"),
  "Latin-1 value": (text: string) => Buffer.from(text, "latin1"),
};
const ALL = Object.keys(WAYS).slice(1);

const configparser = (name: string, encoding: string) => [
  "python3",
  "-c",
  `import configparser; configparser.ConfigParser().read("${name}", "${encoding}")`,
];
const VERIFY = ["systemd-analyze", "verify", "--man=no", "--generators=no", "--recursive-errors=no"];

const FILES: [name: string, text: string, refused: string[], reader?: string[]][] = [
  ["ssh_config", "User café\n", ["mark", "UTF-16"], ["ssh", "-G", "-F", "ssh_config", "example"]],
  [".gitconfig", "[user]\nname = café\n", ["UTF-16"], ["git", "config", "-f", ".gitconfig", "-l"]],
  [
    "a.service",
    "[Unit]\nDescription=café\n[Service]\nExecStart=/bin/true\n",
    ["UTF-16", "Latin-1 value"],
    [...VERIFY, "./a.service"],
  ],
  [
    "a.desktop",
    "[Desktop Entry]\nType=Application\nName=café\nExec=a\n",
    ["mark", "UTF-16", "Latin-1 value"],
    ["desktop-file-validate", "a.desktop"],
  ],
  ["setup.cfg", "[metadata]\nauthor = café\n", ALL, configparser("setup.cfg", "utf-8")],
  [".pylintrc", "[MAIN]\nignore = café\n", ALL.slice(1), configparser(".pylintrc", "utf_8_sig")],
  ["mypy.ini", "[mypy]\nfiles = café\n", ["mark", "UTF-16"]],
  ["a.container", "[Container]\nImage=a\n", ["mark", "UTF-16"]],
  [".editorconfig", "[café]\nindent_size = 2\n", ["UTF-16"]],
  ["a.ini", "[a]\nb = café\n", []],
  ["a.mustache", "café\n", []],
];

describe.each(FILES)("%s", (name, text, refused, reader) => {
  const saved = Object.entries(WAYS).map(([way, save]) => [way, save(text)] as const);

  it("gets refused-encoding only where its reader refuses it", async () => {
    const entries = await report(Object.fromEntries(saved.map(([way, bytes]) => [`${way}/${name}`, bytes])));
    const found = entries.map(({ path, diagnostics }) => [path.split(/[\\/]/)[0], diagnostics]);
    const warning = { code: "refused-encoding", severity: 2, message: expect.stringContaining("Save it as UTF-8") };
    const expected = saved.map(([way]) => [way, refused.includes(way) ? [warning] : []]);
    expect(Object.fromEntries(found)).toMatchObject(Object.fromEntries(expected));
  });

  if (!reader) return;
  const [program, ...args] = reader;
  const isInstalled = !spawnSync(program, ["-V"]).error;
  if (!isInstalled) console.warn(`Skipping the encodings of ${program}: it is not installed.`);
  it.skipIf(!isInstalled)(`is refused by ${program} in just those ways`, () => {
    const fails = (bytes: Buffer) => spawnSync(program, args, { cwd: folderWith({ [name]: bytes }) }).status !== 0;
    expect(saved.filter(([, bytes]) => fails(bytes)).map(([way]) => way)).toEqual(refused);
  });
});

it("places a refused byte past good UTF-8 and past comments, and lets severity decide", async () => {
  const unit = Buffer.from("# \xe9\r\n[Unit]\r\nDescription=\xc3\xa9\r\nDescription=a\xff\r\n", "latin1");
  const files = { "sectional.json": { severity: { "refused-encoding": "error" } }, "a.target": unit };
  expect((await report(files))[0].diagnostics).toContainEqual(
    expect.objectContaining({
      severity: 1,
      range: { start: { line: 3, character: 13 }, end: { line: 3, character: 14 } },
      message: expect.stringContaining("0xFF"),
    }),
  );
});
