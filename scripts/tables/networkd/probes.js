// Finds a key's type by trying values on the program. A probe is a generator: it yields values, and gets back which passed.
import { complaintsOf } from "./judge.js";

/** The first `Kind=` that reads each section of a .netdev file, where that is not the section's name in lower case. */
const KINDS = { BatmanAdvanced: "batadv", FooOverUDP: "fou", Peer: "veth", Tunnel: "gre" };
/** For one key at a time, which keeps the log within what a string can hold. */
const MAX_VALUES = 2000;
const LAST = "NoSuchKey=1";

/** Three lines. */
function startOf({ type, section }, name) {
  if (type !== "netdev") return "\n[Match]\nMACAddress=02:00:00:00:00:01\n";
  const kind = KINDS[section] ?? /^(wireguard|macsec|l2tp)|.*/.exec(section.toLowerCase())[0];
  return `[NetDev]\nName=${name}\nKind=${/^(netdev|match)$/.test(kind) ? "dummy" : kind}\n`;
}

/** What is said of each value, or "" if nothing. A parser that gives up on the file leaves the later ones out. */
function verdictsOf(root, questions) {
  const nameOf = (index) => `k${index}.${questions[index].pair.type}`;
  const files = questions.map(({ pair, values }, index) => {
    // A new section for each value, since an address in one would fix the family of the next.
    const lines = values.map((value) => `[${pair.section}]\n${pair.key}=${value}\n`);
    return [nameOf(index), `${startOf(pair, `k${index}`)}${lines.join("")}${LAST}\n`];
  });
  const complaints = complaintsOf(root, new Map(files));
  return questions.map(({ values }, index) => {
    const logged = complaints.get(nameOf(index));
    if (logged.some(({ message }) => message.includes("Unknown section"))) return values.map(() => "Unknown key");
    // What is said on a header's line is about the keys that its section lacks.
    const onKeys = logged.filter(({ line, message }) => line > 3 && (line % 2 === 1 || message.includes("NoSuchKey")));
    const said = new Map(onKeys.map(({ line, message }) => [Math.ceil((line - 5) / 2), message]));
    const count = said.size === 0 || said.has(values.length) ? values.length : Math.max(...said.keys()) + 1;
    return values.slice(0, count).map((_, at) => said.get(at) ?? "");
  });
}

/** Runs a probe for each pair, all at once, since the program is slow to start. Gives what they return. */
export function probeAll(root, pairs, probe) {
  const runs = pairs.map((pair) => {
    const steps = probe(pair);
    return { pair, steps, step: steps.next(), verdicts: [] };
  });
  for (let open; (open = runs.filter(({ step }) => !step.done)).length > 0;) {
    const questions = open.map(({ pair, step, verdicts }) => ({
      pair,
      values: step.value.slice(verdicts.length, verdicts.length + MAX_VALUES),
    }));
    for (const [index, verdicts] of verdictsOf(root, questions).entries()) {
      const run = open[index];
      run.verdicts = run.verdicts.concat(verdicts);
      if (run.verdicts.length === run.step.value.length) [run.step, run.verdicts] = [run.steps.next(run.verdicts), []];
    }
  }
  return runs.map(({ step }) => step.value);
}

export function* presence() {
  const [verdict] = yield ["no"];
  if (/Unknown key/.test(verdict)) return "unknown";
  return /has been removed|is deprecated/.test(verdict) ? "obsolete" : "known";
}

function* passing(values) {
  const verdicts = yield values;
  const refusal = /ignor|fail|invalid|must|not |range|too |unknown|unable|refus/i;
  return values.filter((_, index) => !refusal.test(verdicts[index].replace(/^\S+/, "")));
}

/** The last number that passes on the way from one that does to one that does not. */
function* boundary(good, bad) {
  while (Math.abs(good - bad) > 1) {
    const middle = Math.trunc((good + bad) / 2);
    if ((yield* passing([String(middle)])).length > 0) good = middle;
    else bad = middle;
  }
  return good;
}

const NUMBERS = [-(2 ** 33), -1, 0, 1, 2, 3, 4, 10, 100, 500, 1500, 2 ** 15, 2 ** 16, 2 ** 20, 2 ** 32 - 1, 2 ** 33];

/** `MIN..MAX`, where an end that was not found is left out. */
function* rangeOf(numbers) {
  const [below, above] = [NUMBERS[NUMBERS.indexOf(numbers[0]) - 1], NUMBERS[NUMBERS.indexOf(numbers.at(-1)) + 1]];
  const min = below === undefined ? "" : yield* boundary(numbers[0], below);
  return `${min}..${above === undefined ? "" : yield* boundary(numbers.at(-1), above)}`;
}

/** Each shape of value: samples of which one must pass, and the words that it includes. */
const SHAPES = {
  bool: [["true"], /^(y|n|t|f|yes|no|true|false|on|off)$/i],
  false: [["n"], /^(n|f|no|false|off)$/i],
  nanoseconds: [["5ns"], /^infinity$|^\d/],
  time: [["1min", "10ms"], /^infinity$|^\d/],
  size: [["2K"], /^\d/],
  percent: [["5%"], /^\d/],
  ip4: [["192.0.2.1", "224.0.0.9", "169.254.1.1"], /^[\d.]+$/],
  ip6: [["2001:db8::1", "ff02::9"], /:/],
  net4: [["192.0.2.0/24"], /^[\d.]+$/],
  net6: [["2001:db8::/64", "64:ff9b::/96"], /:/],
  mac: [["02:00:00:00:00:02"], /^[\da-f.-]{14,}$/i],
  path: [["/etc/key"], /\//],
};

/** A shape, and the one that makes it needless. */
const PART_OF = { false: "bool", time: "nanoseconds", ip4: "net4", ip6: "net6" };

/** A key that takes one of these has a syntax of its own. */
const OTHERS = ["zq", "z.example", "1:2", "1-2", "1/2", "1f", "@zq", "1:uint8:1", "192.0.2.1:53", "192.0.2.1@zq"];

/** What the key takes, or `undefined` if the probes cannot tell. `hidden` words are not in its part of the manual. */
export function* typeOf({ documented }, literals, allWords) {
  const samples = Object.values(SHAPES).flatMap(([values]) => values);
  const passed = new Set(yield* passing(["", ...OTHERS, ...samples, ...NUMBERS.map(String)]));
  if (OTHERS.some((value) => passed.has(value))) return undefined;
  const found = Object.keys(SHAPES).filter((shape) => SHAPES[shape][0].some((value) => passed.has(value)));
  const shapes = found.filter((shape) => !found.includes(PART_OF[shape]));
  const isAmount = found.includes("time") || found.includes("size");
  const implied = found.includes("bool") ? [0, 1] : found.includes("false") ? [0] : [];
  const numbers = NUMBERS.filter((number) => passed.has(String(number)));
  const range = !isAmount && numbers.some((it) => !implied.includes(it)) ? yield* rangeOf(numbers) : undefined;
  const isNew = (word) => !shapes.some((shape) => SHAPES[shape][1].test(word)) && !(range && !isNaN(word));
  const words = (yield* passing(documented)).filter(isNew);
  // Every word of the program is tried only on a key that takes some word, or nothing else.
  const takesWords = words.length > 0 || passed.size < 2 || (yield* passing(literals)).some(isNew);
  const others = takesWords ? yield* passing([...new Set([...literals, ...allWords])]) : [];
  const hidden = others.filter((word) => isNew(word) && !words.includes(word));
  const items = [...passed, ...words, ...hidden].filter(Boolean);
  if (items.length === 0) return undefined;
  // Some lists refuse a repeat. A time or a size may have several parts, and so pass for a list.
  const lists =
    found.includes("time") || shapes.includes("path")
      ? []
      : isAmount
        ? ["1 2"]
        : [items.slice(-2).join(" "), `${items[0]} ${items[0]}`];
  const isList = (yield* passing(lists.filter((list) => list.includes(" ")))).length > 0;
  return { shapes, range, words, hidden, isList, mayBeEmpty: passed.has("") };
}

/** For each kind of device, those of these sections that it reads. */
export function sectionsByKind(root, kinds, sections) {
  const textFor = (kind, at) => `[NetDev]\nName=k${at}\nKind=${kind}\n${sections.map((it) => `[${it}]\n`).join("")}`;
  const complaints = complaintsOf(root, new Map(kinds.map((kind, at) => [`k${at}.netdev`, textFor(kind, at)])));
  return kinds.flatMap((kind, at) => {
    const lines = complaints.get(`k${at}.netdev`).map(({ line }) => line);
    return lines.includes(3) ? [] : [[kind, ...sections.filter((_, index) => !lines.includes(index + 4))]];
  });
}
