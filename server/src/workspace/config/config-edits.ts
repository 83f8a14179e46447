import { createScanner, getNodePath } from "jsonc-parser";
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

  // Keys to accept as they are, and the oldest releases that the files must work with.
  // "keys": { "systemd": ["Service/BrandNewKey"] },
  // "versions": { "systemd": "252", "openssh": "9.2" },

  // A JSON Schema for your own application's files.
  // "schemas": { "config/*.nt": "./app.schema.json" },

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

/** Adds a last property or item. jsonc-parser's `modify` would part the one before from the comment on its line. */
function append(text: string, object: Node, property: string): string {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const indent = step.repeat(getNodePath(object).length);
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
 * A sectional.json that has this field, and the field's object. `undefined` stands for a new file. Throws if the text
 * is too broken to edit.
 */
function withObject(text: string | undefined, field: string): [text: string, object: Node] {
  if (text === undefined || text.trim() === "") return withObject(EMPTY, field);
  const { root, refusal } = parseConfig(text);
  if (refusal) throw new Error(`Mend line ${refusal.range.start.line + 1} of sectional.json first: ${refusal.message}`);
  if (!root) return withObject(`${text.trimEnd()}\n${EMPTY}`, field);
  if (root.type !== "object") throw new Error("Mend sectional.json first: it must be an object, in braces.");

  const object = propertyOf(root, field)?.children?.[1];
  if (!object) return withObject(append(text, root, `"${field}": {}`), field);
  if (object.type !== "object") throw new Error(`Mend sectional.json first: "${field}" must be an object.`);
  return [text, object];
}

/** A sectional.json that accepts `key`, such as `Service/BrandNewKey`, with its comments and layout kept. */
export function withAcceptedKey(config: string | undefined, formatId: string, key: string): string {
  const [text, keys] = withObject(config, "keys");
  const [id, name] = [JSON.stringify(formatId), JSON.stringify(key)];
  const list = propertyOf(keys, formatId)?.children?.[1];
  if (!list) return append(text, keys, `${id}: [${name}]`);
  if (list.type !== "array") throw new Error(`Mend sectional.json first: ${id} in "keys" must be a list.`);
  if (list.children?.some(({ value }) => value === key)) return text;
  if (/[\r\n]/.test(text.slice(list.offset, endOf(list)))) return append(text, list, name);
  const last = list.children?.at(-1);
  const at = last ? endOf(last) : list.offset + 1;
  return splice(text, at, at, last ? `, ${name}` : name);
}

/** A sectional.json in which `glob` has that format, with its comments and layout kept. */
export function withAssociation(config: string | undefined, glob: string, formatId: string | null): string {
  const [text, associations] = withObject(config, "associations");
  const id = JSON.stringify(formatId);
  const existing = propertyOf(associations, glob);
  if (!existing?.children) return append(text, associations, `${JSON.stringify(glob)}: ${id}`);
  // The last match wins, so the association moves to the end if a later one might override it.
  const path = glob.replace(/^\.?\//, "").replace(/\\(.)|\[(\*)\]/g, "$1$2");
  const overrides = ({ offset, children = [] }: Node) =>
    offset > existing.offset && relativeGlob(children[0].value)(path);
  if (associations.children?.some(overrides)) return withAssociation(remove(text, existing), glob, formatId);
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
