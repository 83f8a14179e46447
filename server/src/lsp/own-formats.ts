import type { Format } from "../grammar/format.js";
import { quote } from "../text/characters.js";
import type { Question } from "../workspace/choose-format.js";
import type { Matcher } from "../workspace/globs/glob-matcher.js";
import { floatingGlob, fromRoot } from "../workspace/globs/globs.js";
import type { Paths } from "../workspace/host.js";
import type { Choice } from "../workspace/workspace.js";
import type { FormatSource } from "./session.js";

/** Chooses among a caller's formats and no others, so that such a server can run beside ours and repeat nothing. */
export class OwnFormats implements FormatSource {
  readonly #claims: readonly { format: Format; matches: Matcher }[];

  constructor(
    private readonly formats: readonly Format[],
    private readonly paths: Paths,
  ) {
    this.#claims = formats.flatMap((format) =>
      (format.files ?? []).map((glob) => ({ format, matches: floatingGlob(glob) })),
    );
  }

  async choose({ path, name = "", languageId, head }: Question): Promise<Choice> {
    const rooted = path === undefined ? fromRoot(name, "/") : fromRoot(path, this.paths.sep);
    const choice = (format: Format | undefined, reason: string) => ({ format, reason, severity: {}, checks: {} });
    const byLanguage = this.formats.find(({ id }) => id === languageId);
    const format = byLanguage ?? this.#claims.find(({ matches }) => matches(rooted))?.format;
    if (!format) return choice(undefined, "no format claims its name");

    const base = rooted.slice(rooted.lastIndexOf("/") + 1);
    const file = { path: rooted, head: typeof head === "string" ? head : await head() };
    if (format.disowns?.(base, file.head)) return choice(undefined, `its content is not ${format.id}`);
    const reason = byLanguage ? `its language is ${quote(format.id)}` : "its name matches";
    return choice(format.variantFor?.(base, file) ?? format, reason);
  }
}
