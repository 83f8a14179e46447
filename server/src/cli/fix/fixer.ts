import { realpathSync } from "node:fs";
import paths from "node:path";
import { Content } from "../../workspace/files/content.js";
import { decode } from "../../workspace/files/decode.js";
import { editBytes } from "../../workspace/files/edit-bytes.js";
import { causeOf } from "../../workspace/files/error-text.js";
import { isInside, pathWithin } from "../../workspace/files/path-within.js";
import { fixAll } from "../../workspace/fix-all.js";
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

interface Mended {
  readonly bytes: Uint8Array;
  readonly count: number;
}

/** Mending a header may show a file to be of another kind, which has fixes of its own. */
const MAX_ROUNDS = 4;

function withBytes(input: Input, bytes: Uint8Array): Input {
  return { ...input, content: new Content(() => bytes) };
}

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
  async fix(input: Input, walked: string | undefined): Promise<Input> {
    const before = await bytesOf(input);
    try {
      const { bytes, count } = await this.#mend(input, before);
      if (count === 0) return input;
      if (walked !== undefined && !isInside(paths, realpathSync(walked), realpathSync(input.path))) {
        this.report.notice(`Did not fix ${input.name}: it is a link that leads out of the folder. Name it to fix it.`);
        return input;
      }
      const { diff } = this.options;
      this.report.pause();
      if (diff) writePatch(this.host, this.#nameInPatch(input), before, bytes);
      else if (input.isStdin) this.#filtered = bytes;
      else replaceFile(input.path, before, bytes);
      this.report.notice(`${diff ? "Would fix" : "Fixed"} ${counted(count, "problem")} in ${input.name}.`);
      return diff ? input : withBytes(input, bytes);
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

  async #mend(input: Input, before: Uint8Array): Promise<Mended> {
    let [bytes, count] = [before, 0];
    for (let round = 0, last; round < MAX_ROUNDS; round++) {
      const { format, checks } = await this.session.choose(withBytes(input, bytes));
      if (!format || format === last) break;
      last = format;
      const { text, flaw } = decode(bytes, format);
      // What such bytes were meant to be is not known, and the check says so.
      if (text === undefined || flaw) break;
      const fixed = this.session.withDocument(input, format, text, (document) =>
        fixAll(document, checks, { unsafe: this.options.unsafeFixes }),
      );
      if (!fixed.finished) this.report.notice(`${input.name} has too many problems to try a fix for each in one run.`);
      if (fixed.heldBack) this.report.notice(`Left out fixes for ${input.name} that would bring an error to light.`);
      if (fixed.count > 0) [bytes, count] = [editBytes(bytes, text, fixed.changes), count + fixed.count];
    }
    return { bytes, count };
  }

  /** From the current folder, and through links, as `git apply` needs it. */
  #nameInPatch({ name, path, isStdin }: Input): string {
    const { cwd } = this.host;
    const within = isStdin ? pathWithin(paths, cwd, path) : pathWithin(paths, realpathSync(cwd), realpathSync(path));
    return within ?? name.replaceAll(paths.sep, "/");
  }
}
