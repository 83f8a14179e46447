// The types of words, numbers and times, which ssh and sshd share.
import { after, choice, judged, oneWordOf, optional, quote, skip, word } from "../../authoring.js";
import type { Mistake, ValueType, Word } from "../../authoring.js";
import { argument, blanks, refused, remainder, several, shaped, single, type, upTo, wordOr } from "./arguments.js";
import type { Judge, Words } from "./arguments.js";

export const hidden = (...names: string[]): Word[] => names.map((name) => ({ name, hidden: true }));

/** ssh takes `true` and `false` for most switches. sshd takes them for none. */
export const YES_NO: Words = ["yes", "no", ...hidden("true", "false")];

const SYNONYMS: readonly [RegExp, string][] = [
  [/^(?:true|on|1|y|enabled?)$/i, "yes"],
  [/^(?:false|off|0|n|disabled?)$/i, "no"],
];

/** One of these words. Another program's way to say yes or no is put right. */
export function oneOfThese(words: Words, ignoreCase = true): ValueType {
  const isSwitch = words.includes("no");

  const meant = (text: string) => {
    if (/[;,.]$/.test(text) && words.includes(text.slice(0, -1))) return text.slice(0, -1);
    return isSwitch ? SYNONYMS.find(([shape]) => shape.test(text))?.[1] : undefined;
  };
  return type(oneWordOf([]).name, () => {
    const synonym = judged(
      argument.filter((text) => meant(text) !== undefined, { failure: "empty" }),
      (text) => {
        const insert = meant(text) as string;
        return refused("warning", `Write "${insert}" in place of ${quote(text)}.`, insert);
      },
    );
    return upTo(choice(word(words, { token: argument, ignoreCase }), synonym));
  });
}

export const anything: ValueType = type("any text", () => remainder);

export const name: ValueType = type("one name", () => upTo(argument));

export const names: ValueType = type("names, with blanks between them", () => several(argument));

const INT_MAX = 2 ** 31 - 1;

export function numberFrom(min: number, max = INT_MAX): Judge {
  return (text) => {
    if (!/^[+-]?\d+$/.test(text)) return refused("error", `${quote(text)} is not a whole number.`);
    if (Number(text) < min) return refused("error", `This number must be at least ${min}.`);
    return Number(text) > max ? refused("error", `This number may be at most ${max}.`) : undefined;
  };
}

export const count: ValueType = single("a whole number", "3", numberFrom(0));

const SECONDS: Readonly<Record<string, number>> = { "": 1, s: 1, m: 60, h: 3600, d: 86400, w: 604800 };
const LONG_UNIT = /(?<=\d)(?:(s)ec(?:ond)?|(m)in(?:ute)?|(h)(?:ou)?r|(d)ay|(w)eek)s?/gi;

/** Numbers with a unit each. Since 10.3, seconds may have a fraction. */
function secondsIn(text: string): number | undefined {
  let seconds = 0;
  const rest = text.replace(/^\+/, "").replace(/(\d+(?:\.\d+(?=s|$))?)([smhdw]|$)/giy, (_, number, unit) => {
    seconds += Number(number) * SECONDS[unit.toLowerCase()];
    return "";
  });
  return rest === "" && /\d/.test(text) ? seconds : undefined;
}

export const isTime: Judge = (text) => {
  const seconds = secondsIn(text);
  if (seconds !== undefined) return seconds > INT_MAX ? refused("error", "This time is too long.") : undefined;
  const short = text.replace(LONG_UNIT, "$1$2$3$4$5");
  const cause = `${quote(text)} is not a time. Write seconds, or numbers with s, m, h, d or w, as in "1h30m".`;
  return refused("warning", cause, ...(secondsIn(short) === undefined ? [] : [short]));
};

/** For a keyword that takes `words` too, as in `"yes", "no"`. */
export function isTimeAfter(words: string): Judge {
  return (text) => (/\d/.test(text) ? isTime : shaped(/\d/, `${words} or a time such as "10m"`))(text);
}

const FRACTION: Mistake = { code: "too-new", since: "10.3", message: "A fraction of a second needs OpenSSH 10.3." };
const isTimeInRelease: Judge = (text) => isTime(text) ?? (text.includes(".") ? FRACTION : undefined);

export const time: ValueType = single("a time", "10m", isTimeInRelease);

export const timeOrNone: ValueType = single('a time, or "none"', "10m", isTimeInRelease, ["none"]);

const isRekeySize: Judge = (text) => {
  if (Number(text) >= 1 && Number(text) < 16) return refused("error", "This size must be 0, or at least 16 bytes.");
  const mistake = shaped(/^\+?(?:\d*\.)?\d+[bkmgtpe]?$/i, 'a size such as "512M" or "1G"')(text);
  const short = /^([\d.]+[kmgt])i?b$/i.exec(text)?.[1];
  return mistake && short ? { ...mistake, replacements: [short] } : mistake;
};

export const rekeyLimit: ValueType = type(
  "an amount of data, and perhaps a time",
  () => upTo(wordOr(["default"], isRekeySize), wordOr(["none"], isTime)),
  { example: "1G 1h" },
);

export const mask: ValueType = single("an octal mask", "0177", shaped(/^0*[0-7]{1,3}$/, "an octal mask"));

export const addressFamily: ValueType = oneOfThese(["any", "inet", "inet6"]);

export const fingerprintHash: ValueType = oneOfThese(["sha256", "md5", ...hidden("sha1", "sha384", "sha512")]);

export const logLevel: ValueType = oneOfThese([
  ..."QUIET FATAL ERROR INFO VERBOSE DEBUG DEBUG1 DEBUG2 DEBUG3".split(" "),
  ...hidden("SILENT"),
]);

export const syslogFacility: ValueType = oneOfThese(
  "DAEMON USER AUTH AUTHPRIV LOCAL0 LOCAL1 LOCAL2 LOCAL3 LOCAL4 LOCAL5 LOCAL6 LOCAL7".split(" "),
);

const KEEP_ALIVE: Words = ["transport", "all"].map((name) => ({ name, since: "10.6" }));

export const tcpKeepAlive: ValueType = oneOfThese([...YES_NO, ...KEEP_ALIVE]);

export const warnWeakCrypto: ValueType = oneOfThese([...YES_NO, "no-pq-kex"]);

const SERVICE_CLASSES: Words = [
  ..."none ef le va af11 af12 af13 af21 af22 af23 af31 af32 af33 af41 af42 af43".split(" "),
  ..."cs0 cs1 cs2 cs3 cs4 cs5 cs6 cs7".split(" "),
  ...hidden("lowdelay", "throughput", "reliability"),
];

const isClassNumber: Judge = (text) =>
  /^(?:\d+|0x[\da-f]+)$/i.test(text) && Number(text) < 256
    ? undefined
    : refused("warning", `${quote(text)} is not a class such as "af21" or "none", or a number up to 255.`);

export const serviceClasses: ValueType = type(
  "one or two classes of service",
  () => upTo(wordOr(SERVICE_CLASSES, isClassNumber, true), wordOr(SERVICE_CLASSES, isClassNumber, true)),
  { example: "af21 cs1" },
);

/** Arguments for `judge`, or else one of `words`, which must stand alone. */
export function severalOr(words: Words, judge: Judge, ignoreCase = true): ValueType["grammar"] {
  const isWord = (text: string) => words.includes(ignoreCase ? text.toLowerCase() : text);
  const item = judged(argument, (text) =>
    isWord(text) ? refused("warning", `${quote(text)} must stand alone.`) : judge(text),
  );
  const first = word(words, { token: argument, ignoreCase });
  return choice(upTo(first), skip(wordOr(words, judge), optional(after(blanks, several(item)))));
}

const isChannelTimeout: Judge = (text) => {
  const time = /^[^=]+=(.*)/.exec(text)?.[1];
  if (time !== undefined) return isTime(time) && refused("warning", `${quote(time)} is not a time such as "5m".`);
  return refused("warning", 'Write a kind of channel, "=" and a time, as in "session=5m".');
};

export const channelTimeouts: ValueType = type(
  "kinds of channel, each with a time",
  () => severalOr(["none"], isChannelTimeout),
  { example: "session=5m" },
);

export const settings: ValueType = type(
  "variables with their values",
  () => {
    const setting = argument.filter((text) => /^[^=]+=/.test(text), { failure: "empty" });
    const cause = 'This is not of the form "NAME=value". A value with blanks needs quotes.';
    return several(
      choice(
        setting,
        judged(remainder, () => refused("error", cause)),
      ),
    );
  },
  { example: "TERM=xterm", hasVariables: true },
);

/** Patterns that blanks separate. A comma is then part of a pattern, which is seldom noticed. */
export function patterns(name: string, example: string, judge: Judge = () => undefined): ValueType {
  const item = judged(argument, (text) => {
    // After the "@" of a user's pattern comes a list of hosts, which does have commas.
    if (!/^[^@]*,|,$/.test(text) || text.includes(" ") || text.includes("=")) return judge(text);
    return {
      code: "no-effect",
      message: `Only blanks separate these patterns. The comma is part of ${quote(text)}, which so matches nothing.`,
      replacements: [text.split(",").filter(Boolean).join(" ")],
    };
  });
  return type(`${name}, with blanks between them`, () => several(item), { example });
}

export const variableNames: ValueType = patterns("patterns of variables' names", "LANG LC_*", (text) =>
  text.includes("=")
    ? refused("error", 'This keyword takes names alone. "SetEnv" gives a variable a value.')
    : undefined,
);
