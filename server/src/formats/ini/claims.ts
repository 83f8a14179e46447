// The files that each dialect claims by name.
import type { Format } from "../../authoring.js";
import { isNotFreedesktop, isNotSystemd, isOtherLanguage } from "./other-languages.js";

const UNIT_TYPES = "service socket timer mount automount swap slice scope device target path".split(" ");
const NETWORKD_TYPES = ["network", "netdev", "link"];
const QUADLET_TYPES = "container pod volume kube image build artifact".split(" ");
const SYSTEMD_TYPES = [...UNIT_TYPES, ...NETWORKD_TYPES, ...QUADLET_TYPES];

export const claims = {
  gitconfig: {
    files: [
      ".gitconfig",
      "gitconfig",
      "*.gitconfig",
      ".gitmodules",
      ".git/config",
      "git/config",
      ".git/config.worktree",
      ".lfsconfig",
      "gitconfig.symlink",
      "gitconfig.local",
      ".gitconfig.local",
      ".gitconfig-*",
      ".gitconfig_*",
    ],
    disowns: isOtherLanguage,
  },
  systemd: {
    files: [
      ...SYSTEMD_TYPES.map((type) => `*.${type}`),
      `*.{${SYSTEMD_TYPES.join()}}.d/*.conf`,
      // The drop-ins of a whole type. networkd has none.
      `{${[...UNIT_TYPES, ...QUADLET_TYPES, "network"].join()}}.d/*.conf`,
    ],
    disowns: isNotSystemd,
  },
  desktop: { files: ["*.desktop", "*.directory"], disowns: isNotFreedesktop },
  editorconfig: { files: [".editorconfig"] },
  ini: { files: ["*.ini"], disowns: isOtherLanguage },
} satisfies Record<string, Pick<Format, "files" | "disowns">>;
