import { describe, expect, it } from "vitest";
import { parseDocument } from "sectional";
import type { DiagnosticOptions } from "sectional";
import { completionsAt } from "../../server/src/features/completion.js";
import { hoverAt } from "../../server/src/features/hover.js";
import { harbour } from "../support/harbour.js";

const at = (marked: string) => [parseDocument(harbour, marked.replace("|", "")), marked.indexOf("|")] as const;
const labelsAt = (marked: string, options?: DiagnosticOptions) =>
  completionsAt(...at(marked), options).map(({ label }) => label);

describe("completion", () => {
  it.each([
    ["|", ["boat", "[Port]", "[Boat]", "[Notes]"]],
    ["[Port]\n|", ["Depth", "Excuse", "[Port]", "[Boat]", "[Notes]"]],
    ["[Boat]\n[|", ["[Port]", "[Boat]", "[Notes]"]],
    ["[Boat]\nM|=moored\n", ["Mode", "Stay", "Crew", "Greeting", "Captain"]],
    ["[Boat]\nMode=|\n", ["anchored", "moored", "adrift"]],
    ["[Boat]\nMode=a|\n", ["anchored", "adrift"]],
    ["[Boat]\nStay=5 |\n", ["minutes", "hours"]],
    ["[Boat]\nCaptain=|\n", []],
    ["[Boat]\n# M|\n", []],
    ["[Other]\nM|\n", ["[Port]", "[Boat]", "[Notes]"]],
  ])("at %j offers what may stand there, the usual first", (marked, labels) =>
    expect(labelsAt(marked)).toEqual(labels),
  );

  it.each([
    ["[Boat]\nMo|\n", "Mode", "[Boat]\nMode=\n"],
    ["[Bo|]\n", "Boat", "[Boat]\n"],
    ["[|]\n", "Boat", "[Boat]\n"],
    ["[Bo|", "[Boat]", "[Boat]"],
    ["[Boat]\nM|od=moored", "Mode", "[Boat]\nMode=moored"],
    ["[Boat]\nMode = mo|ored", "moored", "[Boat]\nMode = moored"],
    ["[Boat]\nStay=5 \\\n  ho|\n", "hours", "[Boat]\nStay=5 \\\n  hours\n"],
    ["[Boat]\nGreeting=hi a%|b\n", "%n", "[Boat]\nGreeting=hi a%nb\n"],
  ])("at %j takes the place of what was typed", (marked, label, result) => {
    const [document, offset] = at(marked);
    const chosen = completionsAt(document, offset).filter((completion) => completion.label === label);
    expect(document.edit(chosen).text.toString()).toBe(result);
  });

  it("leaves out what the project's release lacks", () => {
    expect(labelsAt("[Boat]\nMode=a|", { versions: { harbour: "2" } })).toEqual(["anchored"]);
  });
});

describe("a hover", () => {
  it.each([
    [
      "[Boat]\nMo|de=x",
      { from: 7, to: 11, summary: "How it lies.", words: ["moored", "anchored", "adrift"], link: { title: "modes" } },
    ],
    ["[Boat]\n|Crew=2", { takes: "a number", since: "harbour 2.1" }],
    ["[Boat]\nMode=anc|hored", { from: 12, to: 20, summary: "It swings with the tide." }],
    ["[Boat]\nGreeting=a%|nb", { name: "%n" }],
    ["[B|oat]\n", { name: "Boat" }],
  ])("at %j explains it", (marked, hover) => expect(hoverAt(...at(marked))).toMatchObject(hover));

  it.each(["[Boat]\nSa|il=1", "[Boat]\nCrew=|2", "[Boat]\n# Mo|de"])("at %j is absent", (marked) => {
    expect(hoverAt(...at(marked))).toBeUndefined();
  });
});
