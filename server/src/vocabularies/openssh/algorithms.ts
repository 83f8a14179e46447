// Lists of algorithms and of ways to log in.
import { char, choice, judged, matched, noneOf, oneOf, optional, quote, sepBy1 } from "../../authoring.js";
import { skip, skipMany, skipMany1, suggesting, word } from "../../authoring.js";
import type { Parser, ValueType, Word } from "../../authoring.js";
import { argument, quotes, refused, several, type, upTo } from "./arguments.js";
import { TABLE } from "./table.js";
import { hidden } from "./types.js";

type Kind = keyof typeof TABLE.algorithms;

const SINCE: Readonly<Record<string, string>> = {
  "sntrup761x25519-sha512@openssh.com": "8.5",
  "sntrup761x25519-sha512": "9.9",
  "mlkem768x25519-sha256": "9.9",
  "mlkem768nistp256-sha256": "10.5",
  "ssh-mldsa44-ed25519": "10.6",
  "ssh-mldsa44-ed25519-cert": "10.6",
};

/** By the release that removed them. */
const REMOVED: Readonly<Record<Kind, Readonly<Record<string, string>>>> = {
  cipher: { "7.6": "arcfour arcfour128 arcfour256 blowfish-cbc cast128-cbc", "8.5": "rijndael-cbc@lysator.liu.se" },
  mac: {
    "6.1": "hmac-sha2-256-96 hmac-sha2-512-96",
    "7.6": "hmac-ripemd160 hmac-ripemd160@openssh.com hmac-ripemd160-etm@openssh.com",
  },
  kex: { "8.5": "sntrup4591761x25519-sha512@tinyssh.org" },
  key: {
    "7.0": "ssh-rsa-cert-v00@openssh.com ssh-dss-cert-v00@openssh.com",
    "10.0": "ssh-dss ssh-dss-cert-v01@openssh.com",
    "10.6": "ssh-mldsa44-ed25519@openssh.com ssh-mldsa44-ed25519-cert-v01@openssh.com",
  },
};

/** What patched builds add: GSSAPI key exchange, hybrid key exchange, X.509 keys and HPN-SSH. */
const PATCHED: Readonly<Record<Kind, RegExp>> = {
  cipher: /@hpnssh\.org$/,
  mac: /@hpnssh\.org$/,
  kex: /^gss-|^mlkem1024nistp384-sha384$/,
  key: /^x509v3-|^null$/,
};

function wordsOf(kind: Kind): Word[] {
  const removed = Object.entries(REMOVED[kind]).flatMap(([release, names]) => {
    const note = `OpenSSH ${release} and later refuse a file that lists it.`;
    return names.split(" ").map((name) => ({ name, hidden: true, obsolete: { note } }));
  });
  return [...TABLE.algorithms[kind].split(" ").map((name) => ({ name, since: SINCE[name] })), ...removed];
}

const item = matched(skipMany1(noneOf(", \t\"'"))).hide();
const itemIf = (test: (text: string) => boolean) => item.filter(test, { failure: "empty" });
const commas = skipMany1(oneOf(",\"'")).hide();

function listOf(parser: Parser<unknown>): Parser<unknown> {
  return skip(quotes, parser, skipMany(skip(commas, optional(parser))));
}

/** Whether a pattern with `*` and `?` matches a name. */
function matches(pattern: string, name: string): boolean {
  let ends = [0];
  for (const character of pattern) {
    if (ends.length === 0) break;
    if (character === "*") ends = Array.from({ length: name.length + 1 - ends[0] }, (_, more) => ends[0] + more);
    else ends = ends.filter((end) => end < name.length && [name[end], "?"].includes(character)).map((end) => end + 1);
  }
  return ends.includes(name.length);
}

function algorithms(kind: Kind, name: string): ValueType {
  return type(`${name}, with commas between them`, () => {
    const words = wordsOf(kind);
    const pattern = judged(
      itemIf((text) => /[*?]/.test(text)),
      (text) => {
        if (kind !== "key") return refused("warning", 'Wildcards work only in a list that starts with "-".');
        const isUsed = words.some(({ name }) => matches(text.replace(/^!/, ""), name)) || PATCHED.key.test(text);
        return isUsed ? undefined : refused("warning", `${quote(text)} matches no algorithm.`);
      },
    );
    const signed = judged(
      itemIf((text) => /^[+^-]/.test(text)),
      (text) =>
        refused("warning", `${quote(text[0])} may stand only at the start of the list, and applies to all of it.`),
    );
    const withDomain = (text: string) => words.find(({ name, hidden }) => !hidden && name.startsWith(`${text}@`))?.name;
    const short = judged(
      itemIf((text) => withDomain(text) !== undefined),
      (text) => {
        const meant = withDomain(text) as string;
        return refused("warning", `The whole name of ${quote(text)} is "${meant}".`, meant);
      },
    );
    const known = choice(
      word(words, { token: item }),
      itemIf((text) => PATCHED[kind].test(text)),
      pattern,
      signed,
      short,
    );
    // To take out what is not there is no mistake.
    const removal = skip(char("-").hide(), optional(listOf(suggesting(words, item))));
    return upTo(skip(quotes, choice(removal, skip(optional(oneOf("+^").hide()), listOf(known)))));
  });
}

export const ciphers: ValueType = algorithms("cipher", "ciphers");
export const macs: ValueType = algorithms("mac", "message authentication codes");
export const keyExchanges: ValueType = algorithms("kex", "key exchange algorithms");
export const signatures: ValueType = algorithms("key", "signature algorithms");

const METHODS = [
  ..."publickey password keyboard-interactive gssapi-with-mic hostbased none".split(" "),
  ...hidden("gssapi-keyex", "publickey-hostbound-v00@openssh.com"),
];

export const preferredMethods: ValueType = type(
  "ways to log in, with commas between them",
  () => upTo(listOf(word([...METHODS, ...hidden("gssapi", "external-keyx")], { token: item }))),
  { example: "publickey,password", onBadValue: "ssh skips a method that it does not know." },
);

export const requiredMethods: ValueType = type(
  'lists of ways to log in, or "any"',
  () => {
    const name = matched(skipMany1(noneOf(":, \t\"'"))).hide();
    const method = skip(word(METHODS, { token: name }), optional(skip(char(":").hide(), item)));
    const list = skip(quotes, sepBy1(method, char(",").hide()), quotes);
    return choice(upTo(word(["any"], { token: argument })), several(list));
  },
  { example: "publickey,password" },
);

/** The types for which a blank beside a comma is the likeliest mistake. */
export const COMMA_LISTS: readonly ValueType[] = [
  ciphers,
  macs,
  keyExchanges,
  signatures,
  preferredMethods,
  requiredMethods,
];
