// The files that each dialect claims by name.
import type { Format } from "../../authoring.js";
import { isNotFreedesktop, isOtherLanguage } from "./other-languages.js";

const UNIT_TYPES = "service socket timer mount automount swap slice scope device target path network netdev link".split(
  " ",
);

export const claims = {
  gitconfig: {
    files: [".gitconfig", "gitconfig", "*.gitconfig", ".gitmodules", ".git/config", "git/config"],
    disowns: isOtherLanguage,
  },
  systemd: {
    files: [...UNIT_TYPES.map((type) => `*.${type}`), `*.{${UNIT_TYPES.join()}}.d/*.conf`],
    disowns: isNotFreedesktop,
  },
  desktop: { files: ["*.desktop", "*.directory"], disowns: isNotFreedesktop },
  editorconfig: { files: [".editorconfig"] },
  ini: { files: ["*.ini"], disowns: isOtherLanguage },
} satisfies Record<string, Pick<Format, "files" | "disowns">>;
