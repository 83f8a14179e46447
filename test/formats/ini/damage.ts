// The slips of a hand at a keyboard.
import fc from "fast-check";

type Slip = (line: string, pick: number) => string;

function dropping(pattern: RegExp): [RegExp, Slip] {
  return [
    pattern,
    (line, pick) => {
      const found = [...line.matchAll(new RegExp(pattern, "g"))];
      const { index } = found[pick % found.length];
      return line.slice(0, index) + line.slice(index + 1);
    },
  ];
}

const typing = (text: string): Slip => {
  return (line, pick) => {
    const at = pick % (line.length + 1);
    return line.slice(0, at) + text + line.slice(at);
  };
};

/** Each with the lines that it can happen to. */
const SLIPS: [RegExp, Slip][] = [
  dropping(/[[\]]/),
  dropping(/"/),
  dropping(/[=:]/),
  dropping(/\\/),
  dropping(/[#;]/),
  [/\S/, (line) => `${line}\n${line}`],
  [/\S/, (line, pick) => [" ", "    ", "\t"][pick % 3] + line],
  [/^\s+\S/, (line, pick) => (pick % 2 ? line.trimStart() : line.slice(1))],
  [/^/, typing("\\")],
  [/^/, (line, pick) => line + ["\\", " \\", " ", " # note", " ; note"][pick % 5]],
  [/^\s*\[/, (line, pick) => typing(['"', " ", "]", "\u00a0"][pick % 4])(line, pick >> 2)],
  [/^\s*\[/, () => ""],
];

function damage(text: string, [kind, place, pick]: number[]): string {
  const lines = text.split("\n");
  const possible = SLIPS.filter(([pattern]) => lines.some((line) => pattern.test(line)));
  const [pattern, slip] = possible[kind % possible.length];
  const candidates = [...lines.keys()].filter((index) => pattern.test(lines[index]));
  const index = candidates[place % candidates.length];
  return lines.with(index, slip(lines[index], pick)).join("\n");
}

/** Seeded copies of the texts, each with up to `slips` slips. SECTIONAL_RUNS sets how many. */
export function damaged(texts: string[], count: number, slips = 2): string[] {
  const number = fc.noBias(fc.nat());
  const plan = fc.tuple(number, fc.array(fc.tuple(number, number, number), { minLength: 1, maxLength: slips }));
  return fc
    .sample(plan, { seed: 1, numRuns: Number(process.env.SECTIONAL_RUNS ?? count) })
    .map(([index, steps]) => steps.reduce(damage, texts[index % texts.length].replaceAll("\r\n", "\n")));
}
