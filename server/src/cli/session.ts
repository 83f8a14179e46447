import { statSync } from "node:fs";
import paths, { join, resolve } from "node:path";
import { Document } from "../features/document.js";
import type { Format } from "../grammar/format.js";
import { nodeHost, readDescriptor } from "../node/host.js";
import { quote } from "../text/characters.js";
import { hintFor } from "../text/nearest-name.js";
import { Text } from "../text/text.js";
import { causeOf, messageOf } from "../workspace/files/error-text.js";
import { Content, contentOf } from "../workspace/files/content.js";
import type { Project } from "../workspace/project.js";
import { Workspace } from "../workspace/workspace.js";
import type { Choice, Notice } from "../workspace/workspace.js";
import { Refusal } from "./exit.js";
import type { Host } from "./host.js";
import { pathWithin } from "../workspace/files/path-within.js";
import type { Listener } from "./say.js";
import type { Entry } from "../workspace/files/walk.js";

export const STDIN = "-";
const STDIN_NAME = "<stdin>";
/** The flags of every command that reads documents. */
export interface ReadingOptions {
  readonly format?: string;
  readonly stdinFilename?: string;
  readonly allowModules?: boolean;
}

export interface Input extends Entry {
  readonly content: Content;
  readonly isStdin?: boolean;
}

/** Takes the user's arguments to formats and documents. Whatever stands in the way is thrown as a Refusal. */
export class Session {
  readonly workspace: Workspace;

  constructor(
    private readonly host: Host,
    private readonly options: ReadingOptions,
    listener: Listener,
  ) {
    const allowModules = options.allowModules ?? false;
    if (allowModules) host.prepareForModules();
    const notify = ({ kind, message, path = "" }: Notice) => {
      const shortened = message.replace(path, () => this.nameOf(path));
      if (kind === "skipped-module") listener.notice(`${message} Pass --allow-modules if you trust it.`);
      else if (kind === "module-failed") listener.failure(shortened);
      else if (kind === "broken-schema") listener.failure(`${shortened} Its files get only the other checks.`);
      else listener.failure(`${shortened} Until this is mended, the files that it applies to are skipped.`);
    };
    this.workspace = new Workspace({ host: nodeHost, allowModules, notify });
  }

  /** What to call a file that the user did not name. */
  nameOf(path: string): string {
    return pathWithin(paths, this.host.cwd, path) ?? path;
  }

  inputFor(argument: string): Input {
    const { cwd, stdin } = this.host;
    const { format, stdinFilename } = this.options;
    if (argument === "") throw new Refusal("An empty argument names no file.");
    if (argument !== STDIN) return fileInput({ name: argument, path: resolve(cwd, argument) });
    if (format === undefined && stdinFilename === undefined) {
      throw new Refusal("Standard input has no name to tell its format by. Pass --format ID or --stdin-filename PATH.");
    }
    const name = stdinFilename ?? STDIN_NAME;
    return {
      name,
      path: resolve(cwd, name),
      isStdin: true,
      content: new Content((limit) => readDescriptor(stdin, limit)),
    };
  }

  /** The formats of the current folder. */
  projectHere(): Promise<Project> {
    return this.workspace.projectFor(join(this.host.cwd, STDIN_NAME));
  }

  /** `start` stands in for the start of the input's text. */
  async choose(input: Input, start?: string): Promise<Choice> {
    const { format: formatId } = this.options;
    const head = start ?? (() => reading(input, () => input.content.head()));
    const choice = await this.workspace.choose({ path: input.path, formatId, head });
    if (formatId === undefined || choice.format || choice.brokenConfig) return choice;
    const ids = await this.workspace.formatIdsFor(input.path);
    if (ids.includes(formatId)) return choice;
    throw new Refusal(`There is no format ${quote(formatId)}.${hintFor(formatId, ids)}`);
  }

  /** Parses a text and puts the document to use. Both run the format's code, which may be a module's and may throw. */
  withDocument<T>(input: Input, format: Format, text: string, use: (document: Document) => T): T {
    try {
      return use(Document.parse(format, Text.of(text)));
    } catch (error) {
      if (error instanceof Refusal) throw error;
      throw new Refusal(`The format ${quote(format.id)} failed on ${input.name}: ${messageOf(error)}.`);
    }
  }
}

export function fileInput({ name, path }: Entry): Input {
  return { name, path, content: contentOf(nodeHost, path) };
}

/** Runs a step that reads from the disk. */
async function reading<T>({ name }: Entry, step: () => T | Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    throw new Refusal(`Cannot read ${name}: ${causeOf(error)}.`);
  }
}

export function isFolder(input: Input): Promise<boolean> {
  return reading(input, () => statSync(input.path).isDirectory());
}

export function bytesOf(input: Input): Promise<Uint8Array> {
  return reading(input, () => input.content.bytes());
}
