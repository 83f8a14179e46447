// The programs that really read these files. Each is asked about a whole batch at once.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface Reader {
  readonly name: string;
  readonly isInstalled: boolean;
  /** For each text, whether the reader objects to it. */
  objects(texts: string[]): boolean[];
}

function run(command: string, args: string[], options: { input?: string; cwd?: string } = {}) {
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  return spawnSync(command, args, { ...options, env, encoding: "utf8", maxBuffer: 2 ** 28 });
}

function withFiles<T>(texts: string[], suffix: string, use: (names: string[], cwd: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "sectional-readers-"));
  try {
    const names = texts.map((_, index) => `case${index}${suffix}`);
    names.forEach((name, index) => writeFileSync(join(folder, name), texts[index]));
    return use(names, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A reader that is a Python statement, which raises `refusal` on a bad `text`. */
function python(name: string, imports: string, statement: string, refusal: string): Reader {
  // A distribution's packages are often installed for its own Python only.
  const command = ["python3", "/usr/bin/python3"].find((command) => run(command, ["-c", imports]).status === 0);
  const program = `${imports}
import json, sys
def objects(text):
    try: ${statement}
    except ${refusal}: return True
    return False
print(json.dumps([objects(text) for text in json.loads(sys.stdin.buffer.read())]))`;
  return {
    name,
    isInstalled: command !== undefined,
    objects: (texts) => JSON.parse(run(command!, ["-c", program], { input: JSON.stringify(texts) }).stdout),
  };
}

/** Some versions trip over a continuation line after a bad one, and raise AttributeError. */
export const configparser = (options = "", setUp = "pass") =>
  python(
    `configparser(${options})`,
    "import configparser",
    `parser = configparser.RawConfigParser(${options}); ${setUp}; parser.read_string(text)`,
    "(configparser.Error, AttributeError)",
  );

export const iniconfig = () =>
  python("iniconfig", "import iniconfig", "iniconfig.IniConfig('pytest.ini', text)", "iniconfig.ParseError");

export const glib = () =>
  python(
    "GLib",
    "from gi.repository import GLib",
    "GLib.KeyFile().load_from_bytes(GLib.Bytes(text.encode()), GLib.KeyFileFlags.KEEP_TRANSLATIONS)",
    "GLib.Error",
  );

export const git = (): Reader => ({
  name: "git config",
  isInstalled: run("sh", ["-c", "git --version"]).status === 0,
  objects: (texts) =>
    withFiles(texts, ".gitconfig", (names, cwd) => {
      const loop = 'while read name; do git config --file "$name" --list >/dev/null 2>&1; echo $?; done';
      const { stdout } = run("sh", ["-c", loop], { cwd, input: `${names.join("\n")}\n` });
      return stdout
        .trim()
        .split("\n")
        .map((status) => status !== "0");
    }),
});

/** A checker that prints its complaints after each file's name. Only those that match `complaint` count. */
function checker(name: string, args: string[], suffix: string, complaint: RegExp): Reader {
  return {
    name,
    isInstalled: run(name, ["--help"]).status === 0,
    objects: (texts) =>
      withFiles(texts, suffix, (names, cwd) => {
        const { stdout, stderr } = run(name, [...args, ...names.map((file) => `./${file}`)], { cwd });
        const lines = `${stdout}\n${stderr}`.split("\n").filter((line) => complaint.test(line));
        const blamed = new Set(lines.map((line) => /case\d+\.\w+/.exec(line)?.[0]));
        return names.map((file) => blamed.has(file));
      }),
  };
}

export const systemdAnalyze = (complaint: RegExp) =>
  checker("systemd-analyze", ["verify", "--man=no", "--recursive-errors=no"], ".service", complaint);

export const desktopFileValidate = (complaint: RegExp) => checker("desktop-file-validate", [], ".desktop", complaint);
