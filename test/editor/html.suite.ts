// Templates that are HTML keep what VS Code has for HTML, and the others get none of it.
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { languages, type TextDocument } from "vscode";
import { edit, open, select, type, withSetting } from "./support/editor.js";
import { eventually, sleep } from "./support/eventually.js";
import { completions, diagnostics, expectCompletions, expectErrors, expectFold } from "./support/expect.js";
import { expectText, folds } from "./support/expect.js";
import { itOnPage, page } from "./support/page.js";

// Not indented, so that no fold is the editor's guess.
const PAGE = [
  "<ul>",
  "{{#users}}",
  "<li>",
  "{{name}}",
  "text",
  "</li>",
  "{{/users}}",
  "</ul>",
  "<style>",
  "p { color: {{colour}}; margin: 0 }",
  "</style>",
  "<script>",
  "const users = {{{json}}};",
  "{{#debug}} if (users) { {{/debug}}",
  "</script>",
  "<footer></footer>",
];
const JAVA = ["class {{name}} {", "List<String> {{field}};", "}"];

const coloursOf = (texts: string[]) => Promise.all(texts.map(page.colourOf));

const expectLanguage = (document: TextDocument, id: string) => eventually(() => assert.equal(document.languageId, id));

describe("An HTML template", () => {
  it("folds its elements and its sections", async () => {
    const document = await open("html-suite/folds.html.mustache", PAGE);
    await expectFold(document, 0, 6);
    await expectFold(document, 1, 5, 6);
    await expectFold(document, 2, 4);
    const ours = await folds(document);
    const html = await open("html-suite/folds.html", PAGE);
    await expectFold(html, 0, 6);
    for (const [first] of await folds(html))
      assert.ok(
        ours.some(([start]) => start === first),
        `no fold at line ${first}`,
      );
  });

  itOnPage(
    "colours scripts and styles as HTML does, and what follows a bracket that a section leaves open",
    async () => {
      const samples = ["text", "margin", "const", "footer"];
      await open(
        "html-suite/colours.html",
        PAGE.filter((line) => !line.includes("debug")).map((line) => line.replace(/\{{2,}|\}{2,}/g, "")),
      );
      const inHtml = await eventually(async () => {
        const [plain, ...coloured] = await coloursOf(samples);
        assert.ok(plain && coloured.every((colour) => colour && colour !== plain));
        return [plain, ...coloured];
      });
      await open("html-suite/colours.mustache", PAGE);
      await eventually(async () => {
        assert.deepEqual(await coloursOf(samples), inHtml);
        const [inText, ...inCode] = await coloursOf(["name", "colour", "json"]);
        assert.deepEqual(inCode, [inText, inText]);
      });
    },
  );

  it("completes attributes, and gets no complaint about the tags in its scripts and styles", async () => {
    const document = await open("html-suite/attributes.mustache", [...PAGE, "<a ></a>"]);
    await expectCompletions(document, "<a «»>", ["href"]);
    // The HTML server validates half a second after a change.
    await sleep(1500);
    assert.deepEqual(diagnostics(document), []);
  });

  it("has Emmet", async () => {
    const document = await open("html-suite/emmet.mustache", ["p.note"]);
    await expectCompletions(document, "p.note«»", ["p.note"]);
    await select(document, "p.note«»");
    await edit("editor.emmet.action.expandAbbreviation");
    await expectText(document, ['<p class="note"></p>']);
  });
});

describe("A template that is not HTML", () => {
  itOnPage("takes no generic for an element", async () => {
    const document = await open("html-suite/pojo.java.mustache", [...JAVA, "Set<Item>", "{{#open}}"]);
    await expectErrors(document, ["{{#open}}"]);
    await eventually(async () => assert.notEqual(await page.colourOf("field"), await page.colourOf("List")));
    assert.equal(await page.colourOf("String"), await page.colourOf("List"));
    assert.deepEqual(await completions(document, "List<«»String"), []);
    await select(document, "Set<Item>«»");
    await type("\n");
    await expectText(document, [...JAVA, "Set<Item>", "", "{{#open}}"]);
  });

  it("folds by indentation as well as by section", async () => {
    const lines = ["class A {", "{{#vars}}", "  int a;", "  int b;", "{{/vars}}", "}"];
    const document = await open("html-suite/folds.java.mustache", lines);
    await expectFold(document, 0, 3, 4);
    await expectFold(document, 1, 3, 4);
  });

  it("is known by its text where its name does not say, unless the user picks a language", async () => {
    const document = await open("html-suite/pojo.mustache", [...JAVA, "{{#open}}"]);
    await expectLanguage(document, "mustache-text");
    await expectErrors(document, ["{{#open}}"]);
    await languages.setTextDocumentLanguage(document, "mustache");
    await expectErrors(document, ["{{#open}}"]);
    assert.equal(document.languageId, "mustache");
  });

  it("is what the setting says where its name does not", async () => {
    const [bare, named] = [
      await open("html-suite/bare.mustache", PAGE),
      await open("html-suite/named.html.mustache", PAGE),
    ];
    await withSetting("sectional.mustache.kind", "text", async () => {
      await expectLanguage(bare, "mustache-text");
      assert.equal(named.languageId, "mustache");
    });
    await expectLanguage(bare, "mustache");
  });
});
