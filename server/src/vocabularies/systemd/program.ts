import type { Program, Word } from "../../authoring.js";
import { VERSION } from "./table.js";

export const SYSTEMD: Program = {
  id: "systemd",
  name: "systemd",
  version: VERSION,
  onUnknownKey: "systemd skips the line.",
  onUnknownSection: "systemd skips the whole section.",
  onBadValue: "systemd skips the line.",
};

/** A page of systemd's manual, such as `systemd.exec`, at an anchor, such as `User=`. */
export function manualPage(title: string, anchor?: string): NonNullable<Word["link"]> {
  const url = `https://www.freedesktop.org/software/systemd/man/latest/${title}.html`;
  return { title, url: anchor ? `${url}#${anchor}` : url };
}
