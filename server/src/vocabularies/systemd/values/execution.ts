// The values that set up a unit's processes: folders, mounts, streams and credentials.
import { char, choice, judged, listOf, optional, quote, skip, string } from "../../../authoring.js";
import type { Mistake, Parser, ValueType, Word } from "../../../authoring.js";
import { judgeEscapes, judgeVariableName } from "./environment.js";
import { checked, ifAhead, refusal, token, typeOf } from "./parts.js";
import { judgeAbsolutePath, judgeLegacyRun, judgeRelativePath, wholePath } from "./paths.js";
import { remainder, truth, wordOf, wordsIn } from "./scalars.js";
import { UNKNOWN, withoutSpecifiers } from "./specifiers.js";
import { anyWord, meaningOf, textUntil, unquoted } from "./words.js";

function listOfWords(name: string, judge: (written: string) => Mistake | undefined, example?: string): ValueType {
  return typeOf(name, () => listOf(judged(anyWord, judge)), {
    example,
    mayBeEmpty: true,
    onBadValue: "systemd leaves it out.",
  });
}

/** A mistake in a part of a word. Its fixes are for that part, so they are dropped. */
function inPart(mistake: Mistake | undefined, isWhole: boolean): Mistake | undefined {
  return mistake && !isWhole ? refusal(mistake.message) : mistake;
}

const fieldsOf = (written: string) => unquoted(written).split(/(?<!\\):/);

export const workingDirectory: ValueType = typeOf(
  'an absolute path or "~", after "-" if it may be absent',
  () => {
    const judge = (path: string) => (path === "~" ? undefined : judgeAbsolutePath(path));
    const excused = judged(textUntil(), (path) => {
      const mistake = judge(path);
      return (
        mistake && {
          ...mistake,
          code: "bad-value",
          severity: "warning",
          message: `${mistake.message} systemd skips the line.`,
        }
      );
    });
    return choice(skip(char("-").hide(), excused), judged(textUntil().label("a path"), judge));
  },
  { mayBeEmpty: true },
);

export const pidFile: ValueType = typeOf(
  "a path, which is in /run unless it is absolute",
  () => judged(textUntil(), (path) => judgeLegacyRun(path) ?? inPart(judgeAbsolutePath(`/${path}`), false)),
  { mayBeEmpty: true },
);

export const searchPath: ValueType = typeOf(
  'absolute paths with ":" between them',
  () =>
    listOf(
      judged(textUntil(":"), (path) => judgeAbsolutePath(path)),
      ":",
    ),
  {
    mayBeEmpty: true,
  },
);

export const ownFolders: ValueType = listOfWords(
  "a list of relative paths",
  (written) => {
    const [folder, link = "", flags = "", ...more] = fieldsOf(written);
    if (more.length > 0 || !/^(?:ro)?$/.test(flags)) return refusal("Write FOLDER, FOLDER:LINK or FOLDER:LINK:ro.");
    if (/^(?:private(?:\/|$)|\.$)/.test(folder)) return refusal(`systemd keeps ${quote(folder)} for itself.`);
    return inPart(judgeRelativePath(folder), folder === written) ?? inPart(judgeRelativePath(link), false);
  },
  "tides",
);

/** Words of the form `PATH:PATH:MORE`, whose first `paths` fields are absolute paths. */
function mounts(
  name: string,
  paths: number,
  judgeRest: (fields: string[]) => Mistake | undefined = () => undefined,
): ValueType {
  return listOfWords(name, (written) => {
    const fields = fieldsOf(written.replace(/^-/, ""));
    const mistakes = fields.slice(0, paths).map((path) => judgeAbsolutePath(path.replace(/^-(?=\/)/, "")));
    return inPart(mistakes.find(Boolean), fields[0] === written) ?? judgeRest(fields);
  });
}

export const bindMounts: ValueType = mounts(
  "a list of SOURCE[:DESTINATION[:OPTION]]",
  2,
  ([, , option = "", ...more]) => {
    if (more.length === 0 && /^(?:(?:no)?rbind)?$/.test(option)) return undefined;
    return refusal(
      `The only options are "rbind" and "norbind".${option === "ro" ? " For a read-only mount, use BindReadOnlyPaths=." : ""}`,
    );
  },
);
export const pathsWithOptions: ValueType = mounts("a list of PATH[:OPTIONS]", 1);
export const temporaryMounts: ValueType = listOfWords("a list of PATH[:OPTIONS]", (written) =>
  inPart(judgeAbsolutePath(fieldsOf(written)[0]), false),
);
export const imageMounts: ValueType = mounts("a list of IMAGE:DESTINATION[:OPTIONS]", 2, (fields) =>
  fields.length < 2 ? refusal('An image needs ":" and the place to mount it.') : undefined,
);

export const variableNames: ValueType = listOfWords("a list of variables' names", (written) =>
  judgeVariableName(meaningOf(written)),
);
export const namesOrAssignments: ValueType = listOfWords("a list of NAME or NAME=value", (written) =>
  judgeVariableName(meaningOf(written).split("=")[0]),
);
export const logFields: ValueType = listOfWords("a list of FIELD=value", (written) =>
  /^[A-Z\0][A-Z\d_\0]{0,63}=/.test(meaningOf(written))
    ? undefined
    : refusal(`${quote(written)} is not FIELD=value, with a name of capitals, digits and "_".`),
);

export const documentation: ValueType = listOfWords(
  "a list of URLs",
  (written) => {
    const url = meaningOf(written);
    if (/^(?:https?:\/\/|file:\/|info:|man:)[\0-\x7f]+$/.test(url) || url.startsWith(UNKNOWN)) return undefined;
    if (/[^\0-\x7f]/.test(url)) return refusal("A URL here may have only ASCII characters.");
    const message = `${quote(written)} is not a URL that starts with "https://", "http://", "file:/", "man:" or "info:".`;
    const scheme = /^\/./.test(written) ? "file:" : /^[\w.-]+\(\d\w*\)$/.test(written) ? "man:" : undefined;
    return scheme ? refusal(message, scheme + written) : refusal(message);
  },
  "man:tides(8)",
);

function stream(words: readonly Word[], files: readonly string[]): ValueType {
  const grammar = (): Parser<unknown> => {
    const file = ifAhead(new RegExp(`^(?:${files.join("|")})`), skip(token(":"), char(":"), wholePath));
    const barePath = judged(remainder, (path) =>
      refusal(
        `A file's path needs ${quote(files[0])} before it.`,
        ...files.map((kind) => ({ insert: kind + path, lossy: true })),
      ),
    );
    const named = skip(string("fd:").hide(), optional(textUntil(":")));
    const kind = wordOf([...words, { name: "fd", hidden: true }, ...wordsIn(files)], "/");
    return choice(
      file,
      named,
      ifAhead(/^\//, barePath),
      kind,
      ifAhead(/^[a-z]+:\//, skip(wordOf(files, "/"), remainder)),
    );
  };
  return typeOf(`one of a few words, or ${quote(`${files[0]}PATH`)}`, grammar);
}

const replacedBy = (name: string, replacement: string): Word => ({ name, obsolete: { replacement } });

export const input: ValueType = stream(wordsIn("null tty tty-force tty-fail data socket"), ["file:"]);
export const output: ValueType = stream(
  [
    { name: "journal", rank: 2 },
    ...wordsIn("null inherit tty kmsg journal+console kmsg+console socket"),
    replacedBy("syslog", "journal"),
    replacedBy("syslog+console", "journal+console"),
  ],
  ["append:", "file:", "truncate:"],
);

const credentialName = () =>
  checked(`a credential's name, which has no "/"`, (name) => /^(?!\.\.?$)[^/]{1,255}$/.test(name), textUntil(":"));

export const loadedCredential: ValueType = typeOf(
  "NAME or NAME:PATH",
  () => {
    const source = judged(textUntil(), (path) =>
      withoutSpecifiers(path).includes("/") ? judgeAbsolutePath(path) : undefined,
    );
    return skip(credentialName(), optional(skip(char(":"), optional(source))));
  },
  { example: "token:/etc/tides/token", mayBeEmpty: true },
);

export const givenCredential: ValueType = typeOf(
  "NAME:VALUE",
  () => skip(credentialName(), char(":"), judged(remainder.label("a value"), judgeEscapes)),
  { mayBeEmpty: true, form: "text" },
);

export const hostNameProtection: ValueType = typeOf(
  'a boolean or "private", with ":NAME" after it to set the name',
  () => choice(wordOf("private:258"), truth, ifAhead(/^(?:private|yes|true|on|1):./, textUntil())),
  { mayBeEmpty: true },
);

export function wordsOrHexadecimal(words: string): ValueType {
  const item = () => choice(wordOf(words), ifAhead(/^(?:0x)?[\da-f]+(?!\S)/i, token()));
  return typeOf("a list of words and hexadecimal numbers", () => listOf(item()), { mayBeEmpty: true });
}

const isBase64 = (text: string) => text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text);

export const base64: ValueType = typeOf(
  "text in Base64",
  () => checked("text in Base64", (text) => isBase64(text.replace(/\s/g, "")), remainder),
  { mayBeEmpty: true },
);
