// Reads the files of a schema, and joins each reference to what it names.
import { basename, normalize } from "pathe";
import { hintFor, quote } from "../../authoring.js";
import { SCHEME, localPath, resolved, unescaped, uriOf } from "./addresses.js";
import { readAnnotations, readAssertions, readDefinitions } from "./keywords.js";
import type { Field } from "./keywords.js";
import { MAX_FILES, MAX_NESTING, MAX_SIZE } from "./limits.js";
import { isList, isObject, partsOf } from "./schema.js";
import type { Anchors, Json, JsonObject, Schema } from "./schema.js";
import { SchemaError, Source } from "./source.js";
import type { Steps } from "./source.js";

/** The text of a file, or `undefined` if there is none. The message of what it throws is shown as the cause. */
export type SchemaReader = (path: string) => string | undefined | Promise<string | undefined>;

/** A file, or a schema with an `$id`: what a reference's fragment counts from. */
interface Resource {
  readonly source: Source;
  readonly uri: string;
  readonly json: Json;
  readonly steps: Steps;
  /** Up to draft 7, nothing beside a `$ref` counts. */
  readonly draft: "4" | "7" | "later";
  readonly named: Anchors;
  readonly dynamic: Anchors;
}

interface Reference {
  readonly from: Schema;
  readonly keyword: string;
  readonly field: Field;
  readonly resource: Resource;
}

function draftOf({ $schema }: JsonObject): Resource["draft"] | undefined {
  if (typeof $schema !== "string") return undefined;
  return /draft-0[34]/.test($schema) ? "4" : /draft-0/.test($schema) ? "7" : "later";
}

function childOf(json: Json | undefined, step: string | number): Json | undefined {
  return isObject(json) ? json[step] : isList(json) ? json[Number(step)] : undefined;
}

export class Loader {
  readonly files: string[] = [];
  readonly #byPath = new Map<string, Resource>();
  readonly #byUri = new Map<string, Resource>();
  readonly #schemas = new Map<JsonObject, Schema>();
  readonly #fields = new Map<Schema, Field>();
  readonly #pending: Reference[] = [];
  /** They wait, since an address may be the `$id` of a file that is not read yet. */
  readonly #remote: Reference[] = [];
  #size = 0;

  constructor(private readonly read: SchemaReader) {}

  /** All that have been read. */
  get schemas(): Iterable<Schema> {
    return this.#fields.keys();
  }

  /** Throws a `SchemaError`. */
  async load(path: string): Promise<Schema> {
    const file = await this.#file(path, (message) => {
      throw new SchemaError(message);
    });
    const root = this.#field(file, file.json, []).asSchema();
    for (let next; (next = this.#pending.pop() ?? this.#remote.pop());) await this.#link(next);
    this.#refuseCycles();
    return root;
  }

  async #file(path: string, refuse: (message: string) => never): Promise<Resource> {
    const known = this.#byPath.get(normalize(path));
    if (known) return known;
    if (this.files.length === MAX_FILES) refuse(`A schema may be spread over at most ${MAX_FILES} files.`);
    this.files.push(path);
    let text: string | undefined;
    try {
      text = await this.read(path);
    } catch (error) {
      refuse(`${basename(path)} cannot be read: ${error instanceof Error ? error.message : String(error)}.`);
    }
    if (text === undefined) refuse(`${basename(path)} cannot be read: there is no such file.`);
    this.#size += text.length;
    if (this.#size > MAX_SIZE) refuse(`With ${basename(path)}, the schema passes the limit of ${MAX_SIZE >> 20} MB.`);
    const source = new Source(path, text);
    const { json } = source;
    if (typeof json !== "boolean" && !isObject(json)) throw source.error([], "A schema is an object, true or false.");
    const uri = uriOf(path);
    const outer: Resource = { source, uri, json, steps: [], draft: "later", named: new Map(), dynamic: new Map() };
    const file = isObject(json) ? this.#enter({ ...outer, draft: draftOf(json) ?? "later" }, json, []) : outer;
    this.#byPath.set(normalize(path), file);
    this.#byUri.set(uri, file);
    this.#field(file, json, []).asSchema();
    return file;
  }

  /** The resource that this schema is in: its own, if it has an `$id`. */
  #enter(outer: Resource, json: JsonObject, steps: Steps): Resource {
    const id = outer.draft === "4" ? json.id : json.$id;
    const isIgnored = steps.length > 0 && outer.draft !== "later" && "$ref" in json;
    if (typeof id !== "string" || id.startsWith("#") || isIgnored) return outer;
    const uri = resolved(id.split("#")[0], outer.uri);
    const known = this.#byUri.get(uri);
    if (known?.json === json) return known;
    const draft = draftOf(json) ?? outer.draft;
    const resource = { source: outer.source, uri, json, steps, draft, named: new Map(), dynamic: new Map() };
    if (!known) this.#byUri.set(uri, resource);
    return resource;
  }

  #field(resource: Resource, json: Json | undefined, steps: Steps): Field {
    const own = isObject(json) && json !== resource.json ? () => this.#enter(resource, json, steps) : () => resource;
    return {
      json,
      steps,
      at: (step) => this.#field(own(), childOf(json, step), [...steps, step]),
      asSchema: () =>
        isObject(json) ? (this.#schemas.get(json) ?? this.#schema(own(), json, steps)) : { never: !json },
      refuse(message) {
        throw resource.source.error(steps, message);
      },
    };
  }

  #schema(resource: Resource, json: JsonObject, steps: Steps): Schema {
    const field = this.#field(resource, json, steps);
    const isAlone = resource.draft !== "later" && "$ref" in json;
    const schema = { ...(isAlone ? {} : readAssertions(field, json)), ...readAnnotations(json) };
    schema.anchors = resource.dynamic;
    this.#schemas.set(json, schema);
    this.#fields.set(schema, field);
    readDefinitions(field, json);
    const id = resource.draft === "4" ? json.id : json.$id;
    const dynamic = json.$recursiveAnchor === true ? "" : json.$dynamicAnchor;
    for (const name of [json.$anchor, dynamic, typeof id === "string" ? id.split("#")[1] : undefined]) {
      if (typeof name === "string" && name !== "") resource.named.set(name, schema);
    }
    if (typeof dynamic === "string") resource.dynamic.set(dynamic, schema);
    for (const keyword of ["$ref", "$dynamicRef", "$recursiveRef"]) {
      if (!(keyword in json)) continue;
      const queue = typeof json[keyword] === "string" && SCHEME.test(json[keyword]) ? this.#remote : this.#pending;
      queue.push({ from: schema, keyword, field: field.at(keyword), resource });
    }
    return schema;
  }

  async #link({ from, keyword, field, resource }: Reference): Promise<void> {
    if (typeof field.json !== "string") return field.refuse(`"${keyword}" must be a string.`);
    const [address, ...fragments] = field.json.split("#");
    const fragment = unescaped(fragments.join("#"));
    let home = address === "" ? resource : this.#byUri.get(resolved(address, resource.uri));
    if (!home) {
      const path = localPath(address, { path: resource.source.path, uri: resource.uri });
      if (!path)
        return field.refuse(`${quote(address)} is not a local file, and nothing is fetched. Refer to a saved copy.`);
      home = await this.#file(path, field.refuse);
    }
    const target = /^(\/|$)/.test(fragment) ? this.#follow(home, fragment, field) : home.named.get(fragment);
    if (!target) return field.refuse(`No schema has the anchor ${quote(fragment)}.`);
    if (keyword === "$ref") from.$ref = target;
    else from.$dynamicRef = { target, anchor: home.dynamic.get(fragment) === target ? fragment : undefined };
  }

  #follow(home: Resource, pointer: string, reference: Field): Schema {
    let field = this.#field(home, home.json, home.steps);
    for (const step of pointer.split("/").slice(1)) {
      const name = step.replaceAll("~1", "/").replaceAll("~0", "~");
      const { json } = field;
      field = field.at(isList(json) ? Number(name) : name);
      if (field.json !== undefined) continue;
      const hint = isObject(json) ? hintFor(name, Object.keys(json)) : "";
      reference.refuse(`This reference leads nowhere: there is no ${quote(name)}.${hint}`);
    }
    const isSchema = isObject(field.json) || typeof field.json === "boolean";
    return isSchema ? field.asSchema() : reference.refuse("This reference leads to something that is no schema.");
  }

  /** A schema may come back to itself only for a key or an item, which is a smaller part of the document. */
  #refuseCycles(): void {
    const heights = new Map<Schema, number | "open">();
    const heightOf = (schema: Schema, depth: number): number => {
      const known = heights.get(schema);
      const field = this.#fields.get(schema);
      if (known === "open") field?.refuse("This schema refers back to itself before it reaches any key or item.");
      if (depth + Number(known ?? 0) > MAX_NESTING) {
        field?.refuse(`More than ${MAX_NESTING} references follow each other here.`);
      }
      if (typeof known === "number") return known;
      heights.set(schema, "open");
      const parts = [...partsOf(schema), schema.not, schema.if].filter((part) => part !== undefined);
      const height = parts.reduce((most, part) => Math.max(most, 1 + heightOf(part, depth + 1)), 0);
      heights.set(schema, height);
      return height;
    };
    for (const schema of this.schemas) heightOf(schema, 0);
  }
}
