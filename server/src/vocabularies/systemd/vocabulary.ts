// Chooses a vocabulary by a file's path: a unit's, a drop-in's, networkd's or Quadlet's.
import { nearestName } from "../../authoring.js";
import type { FileContext, Vocabulary } from "../../authoring.js";
import { kindOfFile } from "./file-kind.js";
import * as networkd from "./networkd/vocabulary.js";
import * as quadlet from "./quadlet/vocabulary.js";
import { anyUnit, partOfUnit, UNIT_SECTIONS, wholeUnit } from "./units.js";
import { UNIT_TYPES } from "./values/names.js";

/** Other programs have files named `*.service` and folders named `mount.d` too, with sections of their own. */
function isOtherProgram(head: string): boolean {
  if (/^\[(?:Unit|Service)\]/m.test(head)) return false;
  const sections = Array.from(head.matchAll(/^[ \t]*\[(.+)\]/gm), ([, name]) => name);
  const keys = head.match(/^[ \t]*[\w-]+[ \t]*=/gm) ?? [];
  return sections.length > 0 && keys.length > 1 && !sections.some((name) => nearestName(name, UNIT_SECTIONS));
}

export function vocabularyFor(file: FileContext): Vocabulary | undefined {
  const [fileName, folder = ""] = file.path.split("/").reverse();
  const [, ...suffixes] = fileName.split(".");
  const suffix = suffixes.at(-1) ?? "";
  const [, folderType = ""] = /(?:^|\.)([a-z]+)\.d$/.exec(folder) ?? [];
  if (kindOfFile(file.path).type) return quadlet.vocabularyFor(file) ?? networkd.vocabularyFor(file);
  if (isOtherProgram(file.head)) return undefined;
  // A scope is made at run time, and has only drop-ins.
  if (UNIT_TYPES.includes(suffix)) return suffix === "scope" ? undefined : wholeUnit(suffix, fileName);
  const type = [folderType, ...suffixes.reverse()].find((name) => UNIT_TYPES.includes(name));
  return type ? partOfUnit(type) : anyUnit();
}
