// Which keywords stand where in ssh_config and sshd_config.
import type { Check, Entry, FileContext, Program, Snippet, Term, TermSet, Vocabulary } from "../../authoring.js";
import { REFUSAL, splitsIntoArguments } from "./arguments.js";
import { commandsHaveUsers, firstValueWins } from "./blocks.js";
import { CLIENT } from "./client.js";
import { clientCriteria, hostPatterns, matchesSomeHost, serverCriteria } from "./conditions.js";
import { keywordsOf, linkTo, split } from "./facts.js";
import { SERVER } from "./server.js";
import { TABLE } from "./table.js";
import {
  explainGuess,
  explainHeader,
  explainPunctuation,
  inOtherFile,
  notUnderMatch,
  termNamed,
} from "./unknown-names.js";

type Name = "ssh" | "sshd";

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

const keywords = { ssh: once(() => keywordsOf(CLIENT)), sshd: once(() => keywordsOf(SERVER)) };

function programOf(name: Name): Program {
  const onUnknownKey = `${name} refuses the whole file.`;
  const consequences = { onUnknownKey, onUnknownSection: onUnknownKey, onBadValue: REFUSAL };
  return { id: "openssh", name, version: TABLE.version, ...consequences };
}

/** `everywhere` gives all the program's names, of which a set may have only some. */
function setOf(program: Name, terms: readonly Term[], everywhere: () => readonly Term[]): TermSet {
  const other = program === "ssh" ? "sshd" : "ssh";
  const explain = (entry: Entry) => {
    if (termNamed(keywords[program](), entry.name)) return notUnderMatch(entry);
    if (termNamed(keywords[other](), entry.name) || /^host$/i.test(entry.name))
      return inOtherFile(entry, program, other);
    const guessed = program === "ssh" ? explainGuess(entry) : undefined;
    return guessed ?? explainPunctuation(entry, everywhere()) ?? explainHeader(entry, everywhere());
  };
  return { terms, ignoreCase: true, explain };
}

function block(program: Name, name: string, inside: TermSet, checks: Check[], more: Partial<Term>): Term {
  const link = linkTo(program, name.split(" ")[0]);
  return { name, kind: "section", inside, link, checks: [splitsIntoArguments, ...checks], ...more };
}

const FOR_ALL = { hidden: true, summary: "Starts a block that always applies, and so ends the one above." };
const MATCH = "Starts a block that applies when all its criteria match.";

const SNIPPETS: readonly Snippet[] = [
  {
    name: "Host",
    summary: "A short name for a server.",
    body: "Host ${1:name}\n  HostName ${2:server.example.com}\n  User ${3:user}\n  IdentityFile ${4:~/.ssh/id_ed25519}\n",
  },
];

function excuses(file: Entry): string[] {
  const entries = [[], ["Host"], ["Match"], ["Match all"]].flatMap((path) => file.all(...path, "IgnoreUnknown"));
  return entries.flatMap(({ value = "" }) => value.split(/[,"'\s]+/));
}

function clientWith(terms: readonly Term[], checks: Check[], criteria: Term["value"]): Vocabulary {
  const inside = setOf("ssh", terms, () => root.terms);
  const host = {
    value: hostPatterns,
    rank: 100,
    summary: "Starts a block for the hosts that match one of these patterns.",
  };
  const blocks = [
    block("ssh", "Host", inside, [matchesSomeHost, ...checks], host),
    block("ssh", "Match", inside, checks, { value: criteria, rank: 30, since: "6.5", summary: MATCH }),
    block("ssh", "Match all", inside, checks, FOR_ALL),
  ];
  const root: TermSet = setOf("ssh", [...terms, ...blocks], () => root.terms);
  return { program: programOf("ssh"), root, checks, snippets: SNIPPETS, excuses };
}

const client = once(() => clientWith(keywords.ssh(), [firstValueWins(CLIENT, keywords.ssh())], clientCriteria));

/** A file of which nothing is known may be the server's, since `ssh-config` was once the format of both. */
const either = once(() => {
  const differs = (name: string) => ["Compression", "GatewayPorts"].includes(name);
  const own = keywords.ssh().map((term) => (differs(term.name) ? { ...term, value: undefined } : term));
  const others = keywords.sshd().flatMap((term) => (termNamed(own, term.name) ? [] : { ...term, hidden: true }));
  const lenient = clientWith([...own, ...others], [], undefined);
  return { ...lenient, root: { ...lenient.root, others: "near-miss" as const } };
});

/** Its checks hold for a fragment too. */
const serverFragment = once((): Vocabulary => {
  const terms = keywords.sshd();
  const checks = [firstValueWins(SERVER, terms)];
  const notInMatch = new Set(split(TABLE.sshd.notInMatch));
  const conditional = terms
    .filter(({ name }) => !notInMatch.has(name.toLowerCase()))
    .map((term) => (term.name === "Subsystem" ? { ...term, since: "9.5" } : term));
  const blocks = [
    block(
      "sshd",
      "Match",
      setOf("sshd", conditional, () => root.terms),
      checks,
      { value: serverCriteria, rank: 40, summary: MATCH },
    ),
    block(
      "sshd",
      "Match all",
      setOf("sshd", terms, () => root.terms),
      checks,
      FOR_ALL,
    ),
  ];
  const root: TermSet = setOf("sshd", [...terms, ...blocks], () => root.terms);
  return { program: programOf("sshd"), root, checks };
});

const server = once((): Vocabulary => {
  const { checks = [], ...rest } = serverFragment();
  return { ...rest, checks: [...checks, commandsHaveUsers] };
});

export function serverVocabularyFor({ path }: FileContext): Vocabulary {
  return /(?:^|\/)sshd_config$/.test(path) ? server() : serverFragment();
}

export function clientVocabularyFor(file: FileContext): Vocabulary {
  if (/sshd[^/]*$|sshd_config\.d\//.test(file.path) && !/(?:^|\/)(?:\.ssh|ssh_config\.d)\//.test(file.path)) {
    return serverVocabularyFor(file);
  }
  return file.path === "" ? either() : client();
}
