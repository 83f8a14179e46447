import { describe, expect, it } from "vitest";
import { applyEdits, at, between, startServer } from "./harness.js";

const PAGE = "{{#users}}\n{{#admin}}\n{{name}}\n{{/admin}}\n{{/users}}\n";

describe("diagnostics", () => {
  it("follow each change, with a code, the related place and the version, and go on close", async () => {
    const { client, open } = await startServer();
    const { uri, ranges } = await open("a.nt", "😀: x\r\n«a»: 1\r\n«a»: 2\r\n");
    expect(await client.diagnostics(uri)).toMatchObject([
      {
        code: "duplicate-key",
        severity: 1,
        source: "sectional",
        range: ranges[1],
        relatedInformation: [{ location: { uri, range: ranges[0] } }],
      },
    ]);
    await client.change(uri, { range: ranges[1], text: "b" }, { range: between(at(0, 2), at(0, 3)), text: "" });
    expect(await client.diagnostics(uri)).toMatchObject([{ code: "unrecognized-line", range: { start: at(0, 0) } }]);
    await client.change(uri, { text: "a: 1\n  b: 2" });
    expect(await client.codes(uri)).toEqual(["unexpected-indent"]);
    await client.close(uri);
    expect(await client.diagnostics(uri)).toEqual([]);
  });

  it("skip versions that are already superseded", async () => {
    const { client, open } = await startServer();
    const { uri } = await open("a.nt", "a: 1\n");
    await client.diagnostics(uri);
    await Promise.all(Array.from({ length: 100 }, () => client.insert(uri, at(0, 4), "x")));
    expect(await client.diagnostics(uri)).toEqual([]);
    expect(client.publications).toBeLessThan(100);
  });

  it("never come for a document with no format, whose folds and symbols are null", async () => {
    const { client, open } = await startServer();
    const plain = await open("notes.txt", "a\n  b\n");
    expect([await plain.ask("foldingRange"), await plain.ask("documentSymbol")]).toEqual([null, null]);
    await client.diagnostics((await open("a.nt", "")).uri);
    expect(client.lastPublished(plain.uri)).toBeUndefined();
  });

  it("go when the start of a file shows that it is something else", async () => {
    const { client, open } = await startServer();
    const { uri } = await open("a.service", "[Unit\n");
    expect(await client.codes(uri)).toHaveLength(1);
    await client.change(uri, { text: '<?xml version="1.0"?>\n<service-group/>\n' });
    expect(await client.codes(uri)).toEqual([]);
  });
});

describe("structure", () => {
  it("is a nested outline and folds", async () => {
    const { ask, ranges } = await (await startServer()).open("a.mustache", PAGE.replace("users", "«users»"));
    expect(await ask("documentSymbol")).toMatchObject([
      { name: "users", range: between(at(0, 0), at(4, 10)), selectionRange: ranges[0], children: [{ name: "admin" }] },
    ]);
    expect(await ask("foldingRange")).toEqual([
      { startLine: 0, endLine: 3 },
      { startLine: 1, endLine: 2 },
    ]);
  });

  it("has semantic tokens, whole and by range, that are right under other delimiters", async () => {
    const { open, capabilities } = await startServer();
    const { ask } = await open("a.mustache", "{{=< >=}}\n«<a>»\n<! b\nc>");
    const [keyword, variable, comment] = ["keyword", "variable", "comment"].map((type) =>
      capabilities.semanticTokensProvider.legend.tokenTypes.indexOf(type),
    );
    const tag = [
      [1, 0, 1, keyword, 0],
      [0, 1, 1, variable, 0],
      [0, 1, 1, keyword, 0],
    ].flat();
    expect((await ask("semanticTokens/range")).data).toEqual(tag);
    const whole = [[0, 0, 9, keyword, 0], tag, [1, 0, 4, comment, 0], [1, 0, 2, comment, 0]].flat();
    expect((await ask("semanticTokens/full", { range: undefined })).data).toEqual(whole);
  });

  it("has selection ranges that grow outward", async () => {
    const { ask, ranges, text } = await (await startServer()).open("a.mustache", "x {{#a}}y{{«name»}}{{/a}}");
    const texts = [];
    for (let [step] = await ask("selectionRange", { positions: [ranges[0].start] }); step; step = step.parent) {
      texts.push(text.slice(step.range.start.character, step.range.end.character));
    }
    expect(texts).toEqual(["name", "{{name}}", "y{{name}}", "{{#a}}y{{name}}{{/a}}", text]);
  });
});

describe("a pair of tags", () => {
  const MARKED = "{{#«a.b»}}\n{{#x}}{{/x}}\n{{/ «a.b» }}";

  it("is highlighted, edited as one and renamed", async () => {
    const { ask, ranges, text } = await (await startServer()).open("a.mustache", MARKED);
    expect(await ask("documentHighlight")).toMatchObject(ranges.map((range) => ({ range })));
    expect(await ask("linkedEditingRange")).toMatchObject({ ranges });
    expect(await ask("prepareRename")).toEqual(ranges[0]);
    const [{ textDocument, edits }] = (await ask("rename", { newName: "c" })).documentChanges;
    expect([textDocument.version, applyEdits(text, edits)]).toEqual([1, "{{#c}}\n{{#x}}{{/x}}\n{{/ c }}"]);
    for (const newName of ["c}}d", "c\nd", " "])
      await expect(ask("rename", { newName })).rejects.toThrow(/cannot be a name here/);
    expect(await ask("linkedEditingRange", { position: at(0, 8) })).toBeNull();
  });

  it("shows and leads to what a closing tag closes, as text", async () => {
    const { ask, uri } = await (await startServer()).open("a.mustache", "\n{{#```[a](b)}}\n{{/«»```[a](b)}}");
    expect((await ask("hover")).contents.value).toBe("Closes line 2:\n\n````\n{{#```[a](b)}}\n````");
    expect(await ask("definition")).toMatchObject([{ targetUri: uri, targetRange: { start: at(1, 0) } }]);
    expect(await ask("hover", { position: at(1, 4) })).toBeNull();
  });

  it.each([
    ["{{#a}}{{#b}}x «»{{/a}}", "{{#a}}{{#b}}x {{/b}}{{/a}}"],
    ["{{#items}}\n{{/«»}}\n", "{{#items}}\n{{/items}}\n"],
    ["{{#items}}\n{{/it«»\n", "{{#items}}\n{{/items}}\n"],
    ["{{=<% %>=}}<%#a%><%/«»", "{{=<% %>=}}<%#a%><%/a%>"],
    ["{{#$1}}«»", "{{#$1}}{{/$1}}"],
  ])("is completed in %j", async (marked, completed) => {
    const { ask, text } = await (await startServer()).open("a.mustache", marked);
    const [{ textEdit, insertTextFormat }] = (await ask("completion")).items;
    expect([applyEdits(text, [textEdit]), insertTextFormat]).toEqual([completed, undefined]);
  });

  it.each(["{{#a}} «»{{/a}}", "{{#a}}<li>x</«»", "{{#a}}wor«»"])("is not offered in %j", async (marked) => {
    const { ask } = await (await startServer()).open("a.mustache", marked);
    expect(await ask("completion")).toBeNull();
  });

  it("is not linked while an inner tag is typed through the name of an outer one", async () => {
    const { ask } = await (await startServer()).open("a.mustache", "{{#item}}\n{{#item«»}}\n{{/item}}");
    expect(await ask("linkedEditingRange")).toBeNull();
  });

  it("is there in a described format too", async () => {
    const rules = { group: { match: "begin (?<name>\\w+)", body: "until", end: "end (?<name>\\w+)" } };
    const files = { "sectional.json": { version: 1, formats: { g: { files: ["*.g"], document: ["group*"], rules } } } };
    const { open } = await startServer({ files });
    const { ask, ranges } = await open("a.g", "begin «one»\nend «one»\n");
    expect(await ask("linkedEditingRange")).toMatchObject({ ranges });
    const unclosed = await open("b.g", "begin two\n«»");
    expect((await unclosed.ask("completion")).items[0].label).toBe("end two");
  });
});

describe("a partial or a parent", () => {
  it("leads to its file: the nearest, or any in the workspace, and none outside it", async () => {
    const files = { "site/row.mustache": "", "row.mustache": "", "layouts/base.mustache": "" };
    const { open, uriOf } = await startServer({ files });
    const targetOf = async (marked: string) =>
      (await (await open("site/page.mustache", marked)).ask("definition"))?.[0].targetUri;
    expect(await targetOf("{{> «row»}}")).toBe(uriOf("site/row.mustache"));
    expect(await targetOf("{{<«base»}}{{/base}}")).toBe(uriOf("layouts/base.mustache"));
    expect(await targetOf("{{> «missing»}}")).toBeUndefined();
    expect(await targetOf(`{{> «${"../".repeat(20)}${process.execPath}»}}`)).toBeUndefined();
  });
});

describe("quick fixes", () => {
  it("put the preferred one first, in the file's line ends, and then those that silence", async () => {
    const { ask, text } = await (await startServer()).open("a.mustache", "«{{#a}}»\r\n  x\r\n");
    const actions = await ask("codeAction", { context: { diagnostics: [] } });
    const results = actions.map(({ isPreferred, edit }) => [
      isPreferred,
      applyEdits(text, edit.documentChanges[0].edits),
    ]);
    expect(results[0]).toEqual([true, "{{#a}}\r\n  x\r\n{{/a}}\r\n"]);
    expect(results.slice(-2)).toEqual([
      [false, `{{! sectional-ignore unclosed-section }}\r\n${text}`],
      [false, `{{! sectional-ignore-file unclosed-section }}\r\n${text}`],
    ]);
    expect(actions[0]).toMatchObject({ kind: "quickfix", diagnostics: [{ code: "unclosed-section" }] });
    expect(await ask("codeAction", { context: { diagnostics: [], only: ["refactor"] } })).toEqual([]);
  });

  it("are each listed once, and say where they apply if their titles do not", async () => {
    const { ask } = await (await startServer()).open("a.nt", "«a:1\nb:2»\n");
    const actions = await ask("codeAction", { context: { diagnostics: [] } });
    const titles = actions.map(({ title }) => title);
    expect(new Set(titles).size).toBe(titles.length);
    expect(new Set(actions.map(({ edit }) => JSON.stringify(edit))).size).toBe(actions.length);
    expect(actions.filter(({ title }) => /in this file/.test(title))).toMatchObject([{ diagnostics: [{}, {}] }]);
    expect(titles).toContain("Ignore missing-space on this line (line 2)");
  });

  it("are all applied by source.fixAll, but for those that guess", async () => {
    const { ask, text } = await (await startServer()).open("a.nt", "«»a:1\r\nb:2\r\nc: 3\r\nc: 4\r\n");
    for (const kind of ["source", "source.fixAll", "source.fixAll.sectional"]) {
      const actions = await ask("codeAction", { context: { diagnostics: [], only: [kind] } });
      expect(actions).toMatchObject([{ kind: "source.fixAll.sectional" }]);
      expect(applyEdits(text, actions[0].edit.documentChanges[0].edits)).toBe("a: 1\r\nb: 2\r\nc: 3\r\nc: 4\r\n");
    }
    expect(await ask("codeAction", { context: { diagnostics: [], only: ["source.fixAll.eslint"] } })).toEqual([]);
  });
});

describe("a client with no capabilities", () => {
  it("gets flat symbols of the first kinds, plain text, locations and messages that stand alone", async () => {
    const { client, open } = await startServer({ capabilities: {} });
    const keys = await open("a.nt", "a:\n  b: 1\n  b: 2\n");
    const [diagnostic] = await client.diagnostics(keys.uri);
    expect([diagnostic.relatedInformation, diagnostic.message]).toEqual([
      undefined,
      expect.stringMatching(/Line 2: It is first/),
    ]);
    const symbols = await keys.ask("documentSymbol");
    expect(symbols).toMatchObject([
      { name: "a", location: { uri: keys.uri } },
      { containerName: "a" },
      { containerName: "a" },
    ]);
    expect(Math.max(...symbols.map(({ kind }) => kind))).toBeLessThanOrEqual(18);

    const { ask, uri } = await open("a.mustache", "{{#a}}{{/«a»}}");
    expect((await ask("hover")).contents).toEqual({ kind: "plaintext", value: "Closes line 1: {{#a}}" });
    expect(await ask("definition")).toEqual([{ uri, range: between(at(0, 0), at(0, 6)) }]);
    expect(Object.keys((await ask("rename", { newName: "b" })).changes)).toEqual([uri]);
  });

  it("gets fixes as commands that it can run, if it applies edits", async () => {
    const { client, open } = await startServer({ capabilities: { workspace: { applyEdit: true } } });
    const { ask, uri, text } = await open("a.nt", "«a:1»\n");
    const [action] = await ask("codeAction", { context: { diagnostics: [] } });
    await client.request("workspace/executeCommand", action);
    expect(applyEdits(text, client.paramsOf("workspace/applyEdit")[0].edit.changes[uri])).toBe("a: 1\n");
  });

  it("gets no more folds than its limit, and the outer ones", async () => {
    const { open } = await startServer({ capabilities: { textDocument: { foldingRange: { rangeLimit: 2 } } } });
    const folds = await (await open("a.mustache", PAGE + PAGE)).ask("foldingRange");
    expect(folds.map(({ startLine }) => startLine)).toEqual([0, 5]);
  });
});
