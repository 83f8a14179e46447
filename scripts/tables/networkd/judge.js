// Asks networkd's and udev's own parsers what they make of some files.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const FOLDER = "/etc/systemd/network";
const PARSERS = ["usr/lib/systemd/tests/unit-tests/test-network", "usr/lib/systemd/tests/test-network"];

/** A program of `root`, which is "/" or a folder of unpacked packages, with the libraries that lie beside it. */
export function commandFor(root, program) {
  if (root === "/") return [join(root, program)];
  const triple = readdirSync(join(root, "usr/lib")).find((name) => name.endsWith("-linux-gnu"));
  const libraries = join(root, "usr/lib", triple);
  const loader = readdirSync(libraries).find((name) => name.startsWith("ld-linux"));
  return [join(libraries, loader), "--library-path", `${libraries}:${libraries}/systemd`, join(root, program)];
}

/** In namespaces of its own the program sees no network, and only our files. */
function logOf(folder, command) {
  const script = `mount --bind "$0" ${FOLDER} && exec "$@"`;
  const env = { PATH: process.env.PATH, SYSTEMD_LOG_LEVEL: "info", SYSTEMD_LOG_TARGET: "console" };
  const options = { encoding: "utf8", env, maxBuffer: 2 ** 29 };
  return spawnSync("unshare", ["-rnm", "sh", "-c", script, folder, ...command], options).stderr ?? "";
}

/** For each name in `files`, what is logged of it: `{ line, message }`, where line 0 is the file as a whole. */
export function complaintsOf(root, files) {
  const folder = mkdtempSync(join(tmpdir(), "networkd-"));
  const complaints = new Map([...files.keys()].map((name) => [name, []]));
  try {
    for (const [name, text] of files) writeFileSync(join(folder, name), text);
    const links = [...files.keys()].filter((name) => name.endsWith(".link"));
    const parser = PARSERS.find((path) => existsSync(join(root, path)));
    const commands = [
      parser && links.length < files.size && commandFor(root, parser),
      links.length > 0 && [
        ...commandFor(root, "usr/bin/udevadm"),
        "test-builtin",
        "net_setup_link",
        "/sys/class/net/lo",
      ],
    ];
    for (const message of commands.flatMap((command) => (command ? logOf(folder, command).split("\n") : []))) {
      const [, name, line = 0] =
        /\/etc\/systemd\/network\/([\w.-]+\.(?:network|netdev|link))(?::(\d+))?/.exec(message) ?? [];
      if (!/^(Parsed conf|Skipping file)/.test(message)) complaints.get(name)?.push({ line: Number(line), message });
    }
    return complaints;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Whether the parser is installed, and this user may make namespaces. */
export function canJudge(root) {
  return complaintsOf(root, new Map([["a.network", "[Network]\nNoSuchKey=1\n"]])).get("a.network").length > 0;
}
