// Paths and commands, and the `%` tokens in them.
import { judged, listOfAlternatives, optional, quote, seq, suggesting } from "../../authoring.js";
import type { Mistake, Parser, ValueType } from "../../authoring.js";
import { misread, refused, remainder, several, type, unquoted, written } from "./arguments.js";
import type { Judge, Words } from "./arguments.js";

/** What most of ssh's paths and commands expand. */
export const CLIENT_TOKENS = "CdhijkLlnpru";

/** The first `%` that is not followed by one of `letters`. Without `letters`, a `%` is plain text. */
export function unknownToken(text: string, letters: string | undefined): Mistake | undefined {
  if (letters === undefined) return undefined;
  for (const { 0: token, 1: letter, index } of text.matchAll(/%(.?)/gu)) {
    if (letter === "%" || (letter !== "" && letters.includes(letter))) continue;
    const known = listOfAlternatives(Array.from(letters, (letter) => `%${letter}`));
    const message = `OpenSSH stops with an error when it comes to ${quote(token)}. Here it expands only ${known}. Write "%%" for a percent sign.`;
    return { ...misread(message, { insert: `%${token}`, lossy: true }), on: { from: index, to: index + token.length } };
  }
  return undefined;
}

/** One argument. If more follow, it is most likely a path or a name with a blank in it. */
function whole(judge: Judge): Parser<unknown> {
  return judged(seq(written, optional(remainder, "")), ([first, rest]) => {
    if (rest === "") return judge(first);
    const quoted = { insert: `"${first}${rest}"`, title: "Put it in quotes", lossy: true };
    const cause = "This keyword takes one argument. One with a blank in it needs quotes.";
    return refused("warning", cause, ...(/["']/.test(first + rest) ? [] : [quoted]));
  });
}

function isPath(tokens: string | undefined): Judge {
  return (text) => {
    const at = tokens?.includes("d") ? /^"?\$HOME\//.exec(text)?.[0].indexOf("$") : undefined;
    if (at === undefined) return unknownToken(text, tokens);
    return { ...misread('ssh does not expand "$HOME". Write "~".', "~"), on: { from: at, to: at + 5 } };
  };
}

/** The type of one argument that `judge` sees as it is written. */
export function oneArgument(name: string, judge: Judge, words: Words = [], hasVariables = false): ValueType {
  return type(name, () => suggesting(words, whole(judge)), { hasVariables });
}

export function path(tokens?: string, words: Words = []): ValueType {
  return oneArgument("a path", isPath(tokens), words, tokens === CLIENT_TOKENS);
}

export function paths(tokens?: string, words: Words = []): ValueType {
  const grammar = () => suggesting(words, several(judged(written, isPath(tokens))));
  return type("paths, with blanks between them", grammar, { hasVariables: tokens === CLIENT_TOKENS });
}

export function command(tokens?: string, words: Words = ["none"]): ValueType {
  const grammar = () =>
    suggesting(
      words,
      judged(remainder, (text) => unknownToken(text, tokens)),
    );
  return type("a command", grammar, { hasVariables: true });
}

/** A command that sshd runs itself, with no shell to search for it. Windows starts its paths with a drive. */
export function absoluteCommand(tokens: string): ValueType {
  const judge: Judge = (text) =>
    /^(?:none$|["']?(?:[/\\%]|[a-z]:|__PROGRAMDATA__))/i.test(text)
      ? unknownToken(
          text.replace(/^(["']?)%\w+%/, (variable) => " ".repeat(variable.length)),
          tokens,
        )
      : refused("error", "This command must start with the absolute path of its program.");
  return type("a command with an absolute path", () => suggesting(["none"], judged(remainder, judge)));
}

/** A socket's path, or `$NAME` for a variable that holds one. */
export const isAgent: Judge = (text) => {
  const [, variable, rest] = /^\$(\w+)(\W.*)/.exec(unquoted(text)) ?? [];
  if (variable === undefined) return unknownToken(text, CLIENT_TOKENS);
  const braced = text.replace(`$${variable}`, () => `\${${variable}}`);
  return refused("warning", `A variable needs braces when ${quote(rest)} follows it.`, braced);
};
