// A small program of our own, whose vocabulary uses every part of the mechanism.
import {
  char,
  choice,
  integer,
  judged,
  listOf,
  lookAhead,
  matched,
  noneOf,
  oneWordOf,
  skip,
  skipMany,
  skipMany1,
  suggesting,
  word,
} from "sectional/authoring";
import type { Check, Format, Term, ValueType, Vocabulary } from "sectional/authoring";
import { formats } from "sectional";

const mode = oneWordOf([
  "moored",
  { name: "anchored", summary: "It swings with the tide.", rank: 2 },
  { name: "adrift", since: "3" },
  { name: "tied", obsolete: { replacement: "moored" } },
  { name: "sunk", hidden: true },
]);
const span: ValueType = {
  name: "a time span",
  example: "5 minutes",
  grammar: skip(integer(), skipMany(char(" ")), word(["minutes", "hours"])),
};
const flag = skip(
  lookAhead(char("%")),
  suggesting([{ name: "%n", summary: "The boat's name." }], skip(char("%"), noneOf(" "))),
);
const noShouting = (text: string) =>
  text.endsWith("!")
    ? { message: "Do not shout.", on: { from: text.length - 1, to: text.length }, replacements: [""] }
    : undefined;
const greeting: ValueType = {
  name: "words",
  mayBeEmpty: true,
  grammar: listOf(judged(matched(skipMany1(choice(flag, noneOf(" ")))), noShouting)),
};

const oneCaptain: Check = (boat) => {
  const second = boat.all("Captain")[1];
  return second && boat.last("Mode")?.value !== "adrift"
    ? { code: "conflicting-keys", message: "One captain is enough.", entry: second, on: "name" }
    : undefined;
};

const boat: Term = {
  name: "Boat",
  checks: [oneCaptain],
  inside: {
    isFree: (name) => name.startsWith("X-"),
    terms: [
      {
        name: "Mode",
        value: mode,
        summary: "How it lies.",
        rank: 5,
        link: { title: "modes", url: "https://example.org/modes" },
      },
      { name: "Stay", value: span },
      { name: "Crew", value: { name: "a number", grammar: integer(1, 9), severity: "error" }, since: "2.1" },
      { name: "Greeting", value: greeting },
      { name: "Captain" },
      { name: "Skipper", obsolete: { replacement: "Captain" } },
    ],
  },
};

export const harbourVocabulary: Vocabulary = {
  program: {
    id: "harbour",
    name: "harbour",
    version: "3",
    onUnknownKey: "It skips the line.",
    onBadValue: "It skips the line.",
  },
  root: {
    kind: "section",
    terms: [
      { name: "Port", inside: { terms: [{ name: "Depth" }, { name: "Excuse" }] } },
      boat,
      { name: "Notes", inside: { others: "near-miss", ignoreCase: true, terms: [{ name: "weather" }] } },
    ],
  },
  checks: [
    (file) =>
      file.has("Boat") && !file.has("Boat", "Mode")
        ? { code: "required-key", message: "It needs a Mode.", entry: file.first("Boat") }
        : undefined,
  ],
  excuses: (file) => file.all("Port", "Excuse").map((entry) => entry.value ?? ""),
  snippets: [{ name: "boat", summary: "A moored boat.", body: "[Boat]\nMode=${1:moored}\n" }],
};

const { grammar, nodes, comment } = formats.systemd;
export const harbour: Format = { id: "harbour", grammar, nodes, comment, vocabulary: harbourVocabulary };
