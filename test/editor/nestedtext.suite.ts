import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { edit, open, select, type } from "./support/editor.js";
import { expectErrors, expectFold, expectOutline } from "./support/expect.js";

// Folding by indentation would stop at the comment.
const SETTINGS = ["server:", "    host: localhost", "# the usual one", "    port: 8080", "name: shop"];
const OUTLINE = ["server", "server/host", "server/port", "name"];

describe("NestedText", () => {
  it("has an outline and folds", async () => {
    const document = await open("nestedtext-suite/outline.nt", SETTINGS);
    await expectOutline(document, OUTLINE);
    await expectFold(document, 0, 3);
  });

  it("marks a line while it lacks its colon", async () => {
    const document = await open("nestedtext-suite/colon.nt", SETTINGS);
    await select(document, "port«:»");
    await edit("deleteLeft");
    await expectErrors(document, ["port 8080"]);
    await type(":");
    await expectErrors(document, []);
    await expectOutline(document, OUTLINE);
  });

  it("marks a typed duplicate key, and points to the first", async () => {
    const document = await open("nestedtext-suite/duplicate.nt", SETTINGS);
    await select(document, "8080«»");
    await type("\nhost: backup");
    await expectErrors(document, ["«host»: backup"], ([error]) => {
      assert.equal(error.relatedInformation?.[0].location.range.start.line, 1);
    });
    await select(document, "host«»: backup");
    await type("2");
    await expectErrors(document, []);
  });
});
