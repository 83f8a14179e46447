import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { folderWith } from "../workspace/folder.js";
import { applyEdits, at, between, startServer } from "./harness.js";

describe("the name of a partial or a parent", () => {
  const files = {
    "site/row.mustache": "",
    "site/parts/cell.mustache": "",
    "layouts/base.html.mustache": "",
    "site/notes.txt": "",
    "node_modules/other.mustache": "",
  };

  it("completes from files that were never opened, nearest first", async () => {
    const { open } = await startServer({ files });
    const { items } = await (await open("site/page.mustache", "{{> «»}}")).ask("completion");
    expect(items.map(({ label }) => label)).toEqual([
      "parts/cell",
      "row",
      "layouts/base.html",
      "base.html",
      "cell",
      "page",
    ]);
    expect(items[0].detail).toBe("site/parts/cell.mustache");
  });

  it("completes wherever one is being typed, and nowhere else", async () => {
    const { open } = await startServer({ files });
    for (const [marked, completed] of [
      ["{{>ro«»}}", "{{>row}}"],
      ["{{> r«»xyz }}", "{{> row }}"],
      ["<p>{{> parts/«»</p>\n{{a}}", "<p>{{> parts/cell</p>\n{{a}}"],
      ["{{>«»", "{{>parts/cell"],
      ["{{<bas«»}}\n", "{{<base.html}}\n"],
      ["{{#a}}{{< ro«»}}{{/a}}", "{{#a}}{{< row}}{{/a}}"],
      ["{{=<% %>=}}<%> ro«»%>", "{{=<% %>=}}<%> row%>"],
      ["{{>*«»}}"],
      ["{{ro«»}}"],
      ["<p>«»"],
      ["{{> row}}«»"],
      ["{{! {{> «»}}"],
    ]) {
      const { ask, text } = await open("site/page.mustache", marked);
      const item = (await ask("completion"))?.items[0];
      expect([marked, item && applyEdits(text, [item.textEdit])]).toEqual([marked, completed]);
    }
  });

  it("completes from the folders just below a template that is outside the workspace", async () => {
    const { client } = await startServer();
    const home = folderWith({ "a/b/c/near.mustache": "", "a/b/c/d/far.mustache": "", ".cache/hidden.mustache": "" });
    const uri = pathToFileURL(join(home, "page.mustache")).href;
    await client.open(uri, "{{>}}");
    const { items } = await client.ask("completion", uri, { position: at(0, 3) });
    expect(items.map(({ label }) => label)).toEqual(["a/b/c/near", "near", "page"]);
  });

  it("completes among files of the document's own extension", async () => {
    const config = { version: 1, associations: { "*.html": "mustache", "*.tpl": "mustache" } };
    const { open } = await startServer({ files: { "sectional.json": config, "a.html": "", "b.tpl": "" } });
    const firstIn = async (name: string) => (await (await open(name, "{{>«»}}")).ask("completion")).items[0].label;
    expect([await firstIn("page.html"), await firstIn("page.tpl")]).toEqual(["a", "b.tpl"]);
  });
});

describe("the references of a partial", () => {
  const files = {
    "parts/row.mustache": "<tr>",
    "a.mustache": "{{>parts/row}} {{>rows}} {{! {{>row}} {{>inCode}}",
    "b.mustache": "\n{{<row}}{{$x}}{{> row }}{{/x}}{{/row}}",
    "other/row.mustache": "",
    "other/c.mustache": "{{>row}}",
  };

  it("are its uses, asked at one of them or in its own file, and not those of a namesake", async () => {
    const { open, uriOf } = await startServer({ files });
    const page = await open("parts/page.mustache", "{{> «row»}}");
    const uses = [
      { uri: page.uri, range: page.ranges[0] },
      { uri: uriOf("a.mustache"), range: between(at(0, 3), at(0, 12)) },
      { uri: uriOf("b.mustache"), range: between(at(1, 3), at(1, 6)) },
      { uri: uriOf("b.mustache"), range: between(at(1, 18), at(1, 21)) },
    ];
    expect(await page.ask("references")).toEqual(uses);
    expect(await (await open("parts/row.mustache", "<«tr»>")).ask("references")).toEqual(uses);
    expect(await (await open("d.mustache", "{{>«inCode»}}")).ask("references")).toHaveLength(2);
    expect(await (await open("e.nt", "«a»: 1")).ask("references")).toBeNull();
  });
});

describe("renaming a template", () => {
  const files: Record<string, string> = {
    "views/row.mustache": "{{>./parts/_cell}}",
    "views/parts/_cell.mustache": "{{>../row}}",
    "views/page.mustache": "\ufeff{{> row }}\r\n{{<row}}{{/ row }} {{#row}}{{/row}} {{>parts/cell}}",
    "views/deep/list.mustache": "{{>row}}",
    "top.mustache": "{{>views/row.mustache}} {{>cell}}",
    "mail/row.mustache": "",
    "mail/note.mustache": "{{>row}}",
    "notes.txt": "",
  };

  async function renamer() {
    const server = await startServer({ files });
    const { client, uriOf } = server;
    const rename = async (from: string, to: string) => {
      const params = { files: [{ oldUri: uriOf(from), newUri: uriOf(to) }] };
      const edit = await client.request("workspace/willRenameFiles", params);
      const results = edit?.documentChanges.map(({ textDocument: { uri }, edits }) => {
        const name = uri.slice(uriOf("").length + 1);
        return [name, applyEdits(files[name].replace("\ufeff", ""), edits)];
      });
      return results && Object.fromEntries(results);
    };
    return { ...server, rename };
  }

  it("changes each use in the way that it is written", async () => {
    const { rename, capabilities } = await renamer();
    expect(capabilities.workspace.fileOperations.willRename.filters).toHaveLength(1);
    expect(await rename("views/row.mustache", "views/$line.mustache")).toEqual({
      "top.mustache": "{{>views/$line.mustache}} {{>cell}}",
      "views/deep/list.mustache": "{{>$line}}",
      "views/page.mustache": "{{> $line }}\r\n{{<$line}}{{/ $line }} {{#row}}{{/row}} {{>parts/cell}}",
      "views/parts/_cell.mustache": "{{>../$line}}",
    });
    expect(await rename("views/parts/_cell.mustache", "views/parts/_box.mustache")).toMatchObject({
      "top.mustache": "{{>views/row.mustache}} {{>box}}",
      "views/row.mustache": "{{>./parts/_box}}",
    });
  });

  it("follows a move, of a file or of a folder", async () => {
    const { rename } = await renamer();
    expect(await rename("views/row.mustache", "views/parts/row.mustache")).toMatchObject({
      "views/deep/list.mustache": "{{>parts/row}}",
      "views/row.mustache": "{{>./_cell}}",
      "views/parts/_cell.mustache": "{{>./row}}",
    });
    expect(await rename("views/parts", "views/bits")).toEqual({
      "views/page.mustache": files["views/page.mustache"].slice(1).replace("parts", "bits"),
      "views/row.mustache": "{{>./bits/_cell}}",
    });
    expect(await rename("views", "pages")).toEqual({ "top.mustache": "{{>pages/row.mustache}} {{>cell}}" });
  });

  it("edits an open document by its version, and refuses a name that no tag can hold", async () => {
    const { client, rename, open, uriOf } = await renamer();
    expect(await rename("notes.txt", "other.txt")).toBeUndefined();
    expect(await rename("mail/row.mustache", "mail/a}}b.mustache")).toBeUndefined();
    expect(client.shown).toEqual([expect.stringMatching(/cannot be written in a tag/)]);
    const { uri, ranges } = await open("mail/note.mustache", "\n\n{{>«row»}}");
    const renamed = [{ oldUri: uriOf("mail/row.mustache"), newUri: uriOf("mail/line.mustache") }];
    expect(await client.request("workspace/willRenameFiles", { files: renamed })).toEqual({
      documentChanges: [{ textDocument: { uri, version: 1 }, edits: [{ range: ranges[0], newText: "line" }] }],
    });
  });
});
