// Limits, weights and the other values of resource control.
import {
  char,
  choice,
  combine,
  judged,
  listOf,
  matched,
  optional,
  quote,
  skip,
  suggesting,
} from "../../../authoring.js";
import type { Parser, ValueType } from "../../../authoring.js";
import { isInterfaceName, isPortRange, isPrefix } from "./addresses.js";
import { blanks, checked, ifAhead, refusal, someBlanks, token, typeOf, WORDS } from "./parts.js";
import { pathWord } from "./paths.js";
import { bytesIn, integerIn, isPercentage, judgeInteger, judgePercentage, judgeSize } from "./scalars.js";
import { remainder, truth, wordOf } from "./scalars.js";
import { HAS_SPECIFIER } from "./specifiers.js";
import { timeSpan } from "./time-span.js";
import { anyWord, meaningOf, textUntil } from "./words.js";

const OTHER_WORDS_FOR_INFINITY = /^(?:unlimited|infinite|inf|max|none|-1)(?![^:])/i;

/** `parser`, or the word for no limit. */
function orInfinity(parser: Parser<string>): Parser<string> {
  const other = judged(token(":"), () => refusal('systemd\'s word for no limit is "infinity".', "infinity"));
  return choice(
    wordOf("infinity", ":"),
    ifAhead(OTHER_WORDS_FOR_INFINITY, other),
    ifAhead(/^[^a-z]/i, parser).label("a number"),
  );
}

const count = (min: number) => judged(token(":").label("a number"), (text) => judgeInteger(text, min, 2 ** 64));

/** `SOFT` or `SOFT:HARD`. `amountOf` gives what can be compared. */
function limit(
  name: string,
  one: () => Parser<unknown>,
  amountOf: (text: string) => number | undefined,
  hasInfinity = true,
): ValueType {
  const grammar = () => {
    const written = matched(one());
    const amount = (hasInfinity ? orInfinity(written) : written).map((text) =>
      text === "infinity" ? Infinity : amountOf(text),
    );
    const pair = combine(
      [amount, optional(char(":").hide().andThen(amount))],
      (soft, hard) => (soft ?? 0) > (hard ?? Infinity),
    );
    return judged(pair, (isAbove) =>
      isAbove ? refusal('The soft limit, before ":", may not be above the hard one.') : undefined,
    );
  };
  return typeOf(`${name}${hasInfinity ? ' or "infinity"' : ""}, or two as SOFT:HARD`, grammar, { form: "number" });
}

export const countLimit: ValueType = limit("a number", () => count(0), integerIn);
export const sizeLimit: ValueType = limit(
  "a size",
  () => judged(textUntil(":").label("a size"), (text) => judgeSize(text)),
  bytesIn,
);
export const timeLimit: ValueType = limit(
  "a time span",
  () => timeSpan.grammar,
  () => undefined,
);
export const niceLimit: ValueType = limit(
  "a nice level",
  () => judged(token(":"), (text) => (/^[+-]/.test(text) ? judgeInteger(text, -20, 19) : judgeInteger(text, 0, 40))),
  (text) => (/^[+-]/.test(text) ? 20 - Number(text) : integerIn(text)),
  false,
);

const ZERO = refusal('This limit must be more than 0. For none, write "infinity".');

export function memoryLimit(mayBeZero: boolean): ValueType {
  const amount = judged(remainder.label("a size", "a percentage"), (text) => {
    const mistake = isPercentage(text) ? judgePercentage(text) : judgeSize(text);
    return mistake ?? (!mayBeZero && (bytesIn(text) ?? parseFloat(text)) === 0 ? ZERO : undefined);
  });
  return typeOf('a size, a percentage or "infinity"', () => orInfinity(amount), {
    example: "512M",
    mayBeEmpty: true,
    form: "number",
  });
}

export const taskLimit: ValueType = typeOf(
  'a number, a percentage or "infinity"',
  () =>
    orInfinity(
      judged(token(), (text) =>
        isPercentage(text) ? judgePercentage(text) : text === "0" ? ZERO : judgeInteger(text, 1, 2 ** 64),
      ),
    ),
  { mayBeEmpty: true },
);

export const cpuQuota: ValueType = typeOf(
  "a percentage of one processor's time",
  () =>
    judged(
      remainder.label("a percentage"),
      (text) =>
        judgePercentage(text, 21_474_836) ??
        (parseFloat(text) === 0 ? refusal("The quota must be more than 0%.") : undefined),
    ),
  { example: "150%", mayBeEmpty: true, form: "number" },
);

export const diskQuota: ValueType = typeOf(
  'a size, a percentage or "off"',
  () =>
    choice(
      wordOf("off"),
      judged(remainder, (text) => (isPercentage(text) ? judgePercentage(text) : judgeSize(text))),
    ),
  { mayBeEmpty: true },
);

function isIndexRange(text: string): boolean {
  const [low = -1, high = low, ...more] = text.split("-").map((part) => integerIn(part) ?? -1);
  return more.length === 0 && low >= 0 && low <= high && high < 8192;
}

export function indexSet(words = ""): ValueType {
  const ranges = () =>
    listOf(checked('a number or a rising range, such as "0-3"', isIndexRange, token(",\"'")), " \t,\"'");
  const grammar = () =>
    choice(
      ...(words ? [wordOf(words)] : []),
      ifAhead(HAS_SPECIFIER, textUntil()),
      skip(optional(char('"').hide()), ranges()),
    );
  return typeOf("a list of numbers and ranges", grammar, { example: "0-3 8", mayBeEmpty: true });
}

/** A device's path, and then a value for it. */
export function perDevice(name: string, value: () => Parser<unknown>): ValueType {
  return typeOf(`a device's path and ${name}`, () => skip(pathWord(), someBlanks.label(name), value()), {
    mayBeEmpty: true,
  });
}

export const deviceRate: ValueType = perDevice("a rate", () =>
  orInfinity(judged(remainder, (text) => judgeSize(text, 1))),
);

export const deviceAccess: ValueType = typeOf(
  "a device and the access to it",
  () => {
    const isDevice = (written: string) =>
      /^(?:\/dev\/.|\/run\/systemd\/inaccessible\/|block-|char-|\0)/.test(meaningOf(written));
    const device = checked('a path in /dev, or a class such as "char-pts"', isDevice, anyWord);
    return skip(
      device,
      blanks,
      optional(checked('made of the letters "r", "w" and "m"', (text) => /^[rwm]+$/.test(text), remainder)),
    );
  },
  { example: "/dev/null rw", mayBeEmpty: true },
);

const CONTROLLERS =
  "cpu cpuset io memory pids cpuacct blkio devices bpf-firewall bpf-devices bpf-foreign bpf-socket-bind " +
  "bpf-restrict-network-interfaces bpf-bind-network-interface:260";

export const controllers: ValueType = typeOf("a list of controllers", () => listOf(wordOf(CONTROLLERS)), WORDS);
export const delegation: ValueType = typeOf(
  "a boolean or a list of controllers",
  () => choice(truth, controllers.grammar),
  {
    mayBeEmpty: true,
  },
);

export const addressList: ValueType = typeOf(
  "a list of IP addresses and prefixes",
  () =>
    listOf(
      choice(
        wordOf("any localhost link-local multicast"),
        ifAhead(/^\S*[\d:]/, checked("an IP address or prefix", isPrefix)).label("an address"),
      ),
    ),
  { ...WORDS, example: "localhost 192.0.2.0/24" },
);

export const bindRule: ValueType = typeOf(
  "a rule, as [FAMILY:][PROTOCOL:][PORTS]",
  () =>
    suggesting(
      ["any", "ipv4", "ipv6", "tcp", "udp"],
      judged(token(), (text) => {
        const ports = text.replace(/^(?:ipv[46](?::|$))?(?:(?:tcp|udp)(?::|$))?/, "");
        const isRule =
          ports === "" ? !text.endsWith(":") : ports === "any" || isPortRange(ports.replace(/^0(?!\d)/, "1"));
        return isRule ? undefined : refusal(`${quote(text)} is not a rule such as "ipv4:tcp:8000-8099" or "any".`);
      }),
    ),
  { mayBeEmpty: true },
);

export const interfaceList: ValueType = typeOf(
  "a list of network interfaces",
  () =>
    skip(
      optional(char("~").hide()),
      blanks,
      listOf(checked("the name of a network interface", (text) => isInterfaceName(text, 127))),
    ),
  { mayBeEmpty: true },
);
