import { createScanner } from "jsonc-parser";
import type { Node } from "jsonc-parser";
import { parseConfig } from "./config-text.js";
import { escapeGlob, relativeGlob } from "../globs/globs.js";
import { pathWithin } from "../files/path-within.js";
import type { Paths } from "../host.js";

export const STARTER: string = `// Tells Sectional which files have which format. Globs are relative to this file.
{
  "version": 1,

  // A format's id ("sectional formats" lists them), or null for none. The last match wins.
  "associations": {
    // "notes/*.txt": "headlines",
    // "vendor/**": null,
  },

  // By diagnostic code: "error", "warning", "info" or "off".
  "severity": {
    // "duplicate-key": "warning",
  },

  // Your own formats. Change this one to fit your files. It reads:
  //
  //   task deploy
  //       run build
  //       run upload
  "formats": {
    "runbook": {
      "files": ["*.runbook"],
      "comment": "#",
      "document": ["task*"],
      "rules": {
        "task": { "match": "task (?<name>.+)", "body": "indented", "children": ["call*"], "symbol": "namespace" },
        "call": { "match": "run (?<name>.+)", "symbol": "function" }
      }
    }
  }
}
`;

const EMPTY = '{\n  "version": 1\n}\n';

function splice(text: string, from: number, to: number, insert: string): string {
  return text.slice(0, from) + insert + text.slice(to);
}

function endOf(node: Node): number {
  return node.offset + node.length;
}

function propertyOf(object: Node, name: string): Node | undefined {
  return object.children?.findLast((property) => property.children?.[0].value === name);
}

function commaAfter(text: string, node: Node): number | undefined {
  const scanner = createScanner(text, true);
  scanner.setPosition(endOf(node));
  scanner.scan();
  return text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : undefined;
}

/** Adds a last property. jsonc-parser's `modify` would part the one before from the comment on its line. */
function append(text: string, object: Node, property: string): string {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const indent = object.parent ? step : "";
  const closer = endOf(object) - 1;
  const content = text.slice(0, closer).trimEnd();
  const added = content + lineEnd + indent + step + property + lineEnd + indent + text.slice(closer);
  const last = object.children?.at(-1);
  return last && commaAfter(text, last) === undefined ? splice(added, endOf(last), endOf(last), ",") : added;
}

/** Takes out a property that is not the last, and its line if that leaves it blank. */
function remove(text: string, property: Node): string {
  const comma = commaAfter(text, property) as number;
  const before = text.slice(0, property.offset);
  const after = text.slice(endOf(property), comma) + text.slice(comma + 1);
  return /^[ \t]*[\r\n]/.test(after) ? before.trimEnd() + after.replace(/^[ \t]+/, "") : before + after.trimStart();
}

/**
 * A sectional.json in which `glob` has that format, with its comments and layout kept. `undefined` stands for a new
 * file. Throws if the text is too broken to edit.
 */
export function withAssociation(text: string | undefined, glob: string, formatId: string | null): string {
  const again = (edited: string) => withAssociation(edited, glob, formatId);
  if (text === undefined || text.trim() === "") return again(EMPTY);
  const { root, refusal } = parseConfig(text);
  if (refusal) throw new Error(`Mend line ${refusal.range.start.line + 1} of sectional.json first: ${refusal.message}`);
  if (!root) return again(`${text.trimEnd()}\n${EMPTY}`);
  if (root.type !== "object") throw new Error("Mend sectional.json first: it must be an object, in braces.");

  const associations = propertyOf(root, "associations")?.children?.[1];
  if (!associations) return again(append(text, root, '"associations": {}'));
  if (associations.type !== "object") throw new Error('Mend sectional.json first: "associations" must be an object.');

  const id = JSON.stringify(formatId);
  const existing = propertyOf(associations, glob);
  if (!existing?.children) return append(text, associations, `${JSON.stringify(glob)}: ${id}`);
  // The last match wins, so the association moves to the end if a later one might override it.
  const path = glob.replace(/^\.?\//, "").replace(/\\(.)|\[(\*)\]/g, "$1$2");
  const overrides = ({ offset, children = [] }: Node) =>
    offset > existing.offset && relativeGlob(children[0].value)(path);
  if (associations.children?.some(overrides)) return again(remove(text, existing));
  const [, value] = existing.children;
  return splice(text, value.offset, endOf(value), id);
}

/** A glob that matches this one file, for the sectional.json in `configDir`. */
export function globForFile(paths: Paths, configDir: string, path: string): string {
  const glob = escapeGlob(
    pathWithin(paths, configDir, path) ?? paths.relative(configDir, path).replaceAll(paths.sep, "/"),
  );
  // Without a "/", it would match that name in every folder.
  return glob.includes("/") ? glob : `./${glob}`;
}
