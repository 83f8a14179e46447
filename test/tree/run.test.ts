import { expect, it } from "vitest";
import { formats, parseDocument } from "sectional";
import { Document } from "../../server/src/features/document.js";
import { Text } from "../../server/src/text/text.js";
import { Leaf } from "../../server/src/tree/run.js";
import type { Run } from "../../server/src/tree/run.js";
import { largeDocument } from "../support/large-documents.js";

const leavesIn = (run: Run): number =>
  run instanceof Leaf ? 1 : run.children.reduce((sum, child) => sum + leavesIn(child), 0);

it("the tree stays low, and its leaves large, through edits all over", () => {
  let document = parseDocument(formats.nestedtext, largeDocument("nestedtext", 300_000));
  const [fresh] = document.tree.leaf.runs;
  for (let edit = 0; edit < 5000; edit++) {
    const { to } = document.text.line((edit * 7919) % document.text.lineCount);
    document = document.edit([{ from: to, to, insert: " " }]).edit([{ from: to, to: to + 1, insert: "" }]);
  }
  const [worn] = document.tree.leaf.runs;
  expect(worn.height).toBeLessThanOrEqual(fresh.height + 2);
  expect(leavesIn(worn)).toBeLessThan(leavesIn(fresh) * 1.5);
});

it("the tree stays low when a parse pauses hundreds of times", () => {
  const job = Document.parseGradually(
    formats.nestedtext,
    Text.of(largeDocument("nestedtext", 500_000)),
    undefined,
    1000,
  );
  let step = job.next();
  while (!step.done) step = job.next();
  expect(step.value.tree.leaf.runs[0].height).toBeLessThanOrEqual(7);
});

it("a node finds its children, its neighbours and its name across runs", () => {
  const { tree } = parseDocument(formats.nestedtext, `list:\n${"  - a\n".repeat(1000)}  - last\n`);
  const entry = tree.firstChild!;
  expect([entry.name?.value, entry.children.length, entry.lastChild?.text]).toEqual(["list", 1002, "- last"]);
  expect(
    tree
      .nodeAt(tree.to - 2)
      .closest("Item")
      ?.toJSON(),
  ).toMatchObject({ children: [{ type: "Value", to: tree.to - 1 }] });
});
