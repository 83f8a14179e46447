import { realpathSync } from "node:fs";
import paths from "node:path";
import type { Format } from "../../grammar/format.js";
import type { Change } from "../../text/text.js";
import { Content } from "../../workspace/files/content.js";
import { decode } from "../../workspace/files/decode.js";
import { editBytes } from "../../workspace/files/edit-bytes.js";
import { causeOf } from "../../workspace/files/error-text.js";
import { isInside, pathWithin } from "../../workspace/files/path-within.js";
import { compose, fixAll } from "../../workspace/fix-all.js";
import { HEAD_SIZE } from "../../workspace/limits.js";
import { Refusal } from "../exit.js";
import type { Host } from "../host.js";
import { counted } from "../printable.js";
import type { Report } from "../report.js";
import { bytesOf } from "../session.js";
import type { Input, Session } from "../session.js";
import { writePatch } from "./patch.js";
import { replaceFile } from "./replace-file.js";

export interface FixOptions {
  readonly fix?: boolean;
  readonly diff?: boolean;
  readonly unsafeFixes?: boolean;
}

/** Mending a header may show a file to be of another kind, which has fixes of its own. */
const MAX_ROUNDS = 4;

/** Does the work of `--fix` and `--diff`. */
export class Fixer {
  /** What became of standard input, if it was fixed. */
  #filtered: Uint8Array | undefined;

  constructor(
    private readonly host: Host,
    private readonly options: FixOptions,
    private readonly session: Session,
    private readonly report: Report,
  ) {}

  /** Gives the input as it is afterwards. `walked` is the folder in whose walk it was met. */
  async fix(input: Input, format: Format, walked: string | undefined): Promise<Input> {
    const before = await bytesOf(input);
    const { text, flaw } = decode(before, format);
    // What such bytes were meant to be is not known, and the check says so.
    if (text === undefined || flaw) return input;
    const { changes, count } = await this.#mend(input, text);
    if (count === 0) return input;
    try {
      const bytes = editBytes(before, text, changes);
      if (walked !== undefined && !isInside(paths, realpathSync(walked), realpathSync(input.path))) {
        this.report.notice(`Did not fix ${input.name}: it is a link that leads out of the folder. Name it to fix it.`);
        return input;
      }
      const { diff } = this.options;
      this.report.pause();
      if (diff) writePatch(this.host, this.#nameInPatch(input), before, text, changes);
      else if (input.isStdin) this.#filtered = bytes;
      else replaceFile(input.path, before, bytes);
      this.report.notice(`${diff ? "Would fix" : "Fixed"} ${counted(count, "problem")} in ${input.name}.`);
      return diff ? input : { ...input, content: new Content(() => bytes) };
    } catch (error) {
      if (error instanceof Refusal) throw error;
      this.report.failure(`Cannot fix ${input.name}, so it was left as it is: ${causeOf(error)}.`);
      return input;
    }
  }

  /** Standard input goes to standard output, fixed or not: an editor puts that in place of its text. */
  async passOn(input: Input): Promise<void> {
    if (!this.options.diff) this.host.stdout.write(Buffer.from(this.#filtered ?? (await bytesOf(input))));
  }

  /** The changes that all the fixes make to a file's text, and how many fixes those are. */
  async #mend(input: Input, original: string): Promise<{ changes: Change[]; count: number }> {
    const changes: Change[] = [];
    let [text, count] = [original, 0];
    for (let round = 0, last; round < MAX_ROUNDS; round++) {
      const { format, checks } = await this.session.choose(input, text.slice(0, HEAD_SIZE));
      if (!format || format === last) break;
      last = format;
      const fixed = this.session.withDocument(input, format, text, (document) =>
        fixAll(document, checks, { unsafe: this.options.unsafeFixes }),
      );
      if (!fixed.finished) this.report.notice(`${input.name} has too many problems to try a fix for each in one run.`);
      if (fixed.heldBack) this.report.notice(`Left out fixes for ${input.name} that would bring an error to light.`);
      if (fixed.count === 0) break;
      for (const change of fixed.changes.toReversed()) compose(changes, change);
      [text, count] = [fixed.document.text.toString(), count + fixed.count];
    }
    return { changes, count };
  }

  /** From the current folder, and through links, as `git apply` needs it. */
  #nameInPatch({ name, path, isStdin }: Input): string {
    const { cwd } = this.host;
    const within = isStdin ? pathWithin(paths, cwd, path) : pathWithin(paths, realpathSync(cwd), realpathSync(path));
    return within ?? name.replaceAll(paths.sep, "/");
  }
}
