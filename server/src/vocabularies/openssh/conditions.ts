// The patterns of `Host` and the criteria of `Match`.
import { after, attempt, char, choice, eof, judged, matched, noneOf, oneOf, optional } from "../../authoring.js";
import { between, lookAhead, pure, seq, quote, skip, skipMany1, word } from "../../authoring.js";
import type { Check, Parser, ValueType, Word } from "../../authoring.js";
import { badPort } from "./addresses.js";
import { badNetworks } from "./networks.js";
import { argument, blanks, quotes, refused, remainder, several, type, wordOr, written } from "./arguments.js";
import { CLIENT_TOKENS, unknownToken } from "./paths.js";
import { patterns } from "./types.js";

export const hostPatterns: ValueType = patterns("patterns of hosts", "*.example.com");

/** A negated pattern only takes hosts out of what the others match. */
export const matchesSomeHost: Check = ({ value = "" }) => {
  if (!value.split(/[ \t]+/).every((pattern) => pattern.startsWith("!"))) return undefined;
  return {
    code: "no-effect",
    message: 'Patterns with "!" only leave hosts out, so this line matches none. Add "*" to match all the others.',
    replacements: [{ insert: `* ${value}`, title: 'Add "*"', lossy: true }],
  };
};

/** Without `takes`, it stands alone. */
interface Criterion extends Word {
  readonly takes?: Parser<unknown>;
}

const list = judged(seq(argument, optional(lookAhead(blanks.as(true)))), ([text, goesOn]) =>
  goesOn && text.endsWith(",")
    ? refused("warning", "A blank after a comma ends this list, and starts the next criterion.")
    : undefined,
);

const ALL: Criterion = { name: "all", summary: "Always matches." };
const VERSION: Criterion = {
  name: "version",
  takes: list,
  since: "10.0",
  summary: "Patterns for this program's version.",
};

function criteria(known: readonly Criterion[], mayBeNegated: boolean): Parser<unknown> {
  const token = between(quotes, matched(skipMany1(noneOf(" \t=\"'"))), quotes).hide();
  const separator = skipMany1(oneOf(" \t=")).hide();
  const rests = new Map(
    known.map(({ name, takes }): [string, Parser<unknown>] => {
      if (takes) return [name, skip(separator, takes)];
      const followed = judged(remainder, () => refused("warning", 'No criterion may follow "all".'));
      return [name, name.toLowerCase() === "all" ? optional(after(blanks, followed)) : pure(undefined)];
    }),
  );
  const needsArgument = (text: string) =>
    known.some(({ name, takes }) => takes && name.toLowerCase() === text.toLowerCase());
  const last = attempt(token.filter(needsArgument).skip(eof), { errorAt: "start" }).hide();
  const bare = judged(last, (text) => refused("error", `${quote(text)} needs an argument after it.`));
  const criterion = word(known, { token, ignoreCase: true }).flatMap((name) => rests.get(name) as Parser<unknown>);
  const not = char("!").hide();
  const advice = 'sshd takes "!" only before a pattern, as in "User *,!root".';
  return several(
    skip(optional(mayBeNegated ? not : judged(not, () => refused("warning", advice))), choice(bare, criterion)),
  );
}

export const clientCriteria: ValueType = type(
  "criteria",
  () => {
    const exec = judged(written, (text) => unknownToken(text, CLIENT_TOKENS));
    const networks = judged(argument, (text) => badNetworks(text, false));
    const session = wordOr(["shell", "exec", "subsystem", "none"], () => undefined);
    const known = [
      { name: "host", takes: list, summary: 'Patterns for the host, after "HostName" has replaced it.' },
      { name: "originalhost", takes: list, summary: "Patterns for the host as it was typed." },
      { name: "user", takes: list, summary: "Patterns for the user on the server." },
      { name: "localuser", takes: list, summary: "Patterns for the user who runs ssh." },
      { name: "exec", takes: exec, summary: "A shell command, which matches if it succeeds." },
      { name: "localnetwork", takes: networks, since: "9.4", summary: "Networks that this machine may be in." },
      { name: "tagged", takes: list, since: "9.4", summary: 'Patterns for the tag that "Tag" or -P has set.' },
      { name: "command", takes: argument, since: "10.0", summary: "Patterns for the command to run on the server." },
      { name: "sessiontype", takes: session, since: "10.0", summary: "The kinds of session." },
      { name: "canonical", summary: "Matches when the file is read again for the host's full name." },
      { name: "final", since: "8.0", summary: "Has the file read once more, and matches then." },
    ];
    return criteria([...known, VERSION, ALL], true);
  },
  { example: "host *.example.com user git", hasVariables: true },
);

export const serverCriteria: ValueType = type(
  "criteria",
  () => {
    const networks = judged(argument, (text) => badNetworks(text));
    const port = judged(argument, (text) => badPort(text, 0));
    const known = [
      { name: "User", takes: list, summary: "Patterns for the user who logs in." },
      { name: "Group", takes: list, summary: "Patterns for any of that user's groups." },
      { name: "Address", takes: networks, summary: "Networks or patterns for the client's address." },
      { name: "Host", takes: list, summary: 'Patterns for the client\'s name, which is known only with "UseDNS yes".' },
      { name: "LocalAddress", takes: networks, summary: "Networks or patterns for the address that was called." },
      { name: "LocalPort", takes: port, summary: "The port that was called." },
      { name: "RDomain", takes: list, since: "7.7", summary: "The routing domain of the connection." },
      { name: "Invalid-User", since: "9.9", summary: "Matches a user who has no account." },
    ];
    return criteria([...known, { ...VERSION, name: "Version" }, ALL], false);
  },
  { example: "User backup Address 192.0.2.0/24" },
);
