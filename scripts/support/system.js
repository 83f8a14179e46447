import { existsSync } from "node:fs";
import { run, ScriptError, which } from "./project.js";

const CHROMIUM_COMMANDS = ["chromium", "chromium-browser", "google-chrome"];

/** By command: the packages that provide it. Without `brew`, the tool exists only on Linux. */
const TOOLS = {
  chromium: { apt: ["chromium", "fonts-dejavu-core"], brew: "chromium", commands: CHROMIUM_COMMANDS },
  rg: { apt: ["ripgrep"], brew: "ripgrep" },
  nvim: { apt: ["neovim"], brew: "neovim" },
  git: { apt: ["git"], brew: "git" },
  python3: { apt: ["python3"], brew: "python" },
  make: { apt: ["make"], brew: "make" },
  "g++": { apt: ["g++"], brew: "gcc" },
  "systemd-analyze": { apt: ["systemd"] },
  udevadm: { apt: ["udev"] },
  "test-network": { apt: ["systemd-tests"], folders: ["/usr/lib/systemd/tests", "/usr/lib/systemd/tests/unit-tests"] },
  ssh: { apt: ["openssh-client"] },
  sshd: { apt: ["openssh-server"] },
  "desktop-file-validate": { apt: ["desktop-file-utils"] },
};

export function findTool(name) {
  // A server's program is not on every user's PATH.
  const { commands = [name], folders = ["/usr/sbin"] } = TOOLS[name];
  return commands.map(which).find(Boolean) ?? folders.map((folder) => `${folder}/${name}`).find(existsSync);
}

/** Installs the missing tools when root on Debian; otherwise throws, naming the command that installs them. */
export function requireTools(names) {
  const missing = names.filter((name) => (process.platform === "linux" || TOOLS[name].brew) && !findTool(name));
  if (missing.length === 0) return;

  const install = ["install", "-y", "--no-install-recommends", ...missing.flatMap((name) => TOOLS[name].apt)];
  if (process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
    run("apt-get", ["update"]);
    run("apt-get", install, { env: { DEBIAN_FRONTEND: "noninteractive" } });
    return;
  }
  const advice =
    process.platform === "darwin"
      ? `Install with:\n  brew install ${missing.map((name) => TOOLS[name].brew).join(" ")}`
      : `On Debian or Ubuntu, install with:\n  sudo apt-get update && sudo apt-get ${install.join(" ")}`;
  throw new ScriptError(`Not on the PATH: ${missing.join(", ")}. ${advice}`);
}
