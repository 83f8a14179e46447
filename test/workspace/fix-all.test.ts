import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ROOT } from "../../scripts/support/project.js";
import { formats, parseDocument } from "../../server/src/index.js";
import { nodeHost } from "../../server/src/node/host.js";
import { fixAll } from "../../server/src/workspace/fix-all.js";
import { Workspace } from "../../server/src/workspace/workspace.js";
import { report, run } from "../cli/run.js";
import { folderWith, writeFiles } from "./folder.js";

const SAMPLES: Record<string, string> = {
  "a.ini": "; café\n[café]\nk = v €\n[b]\nx = 1\ny = 2\n",
  "a.nt": "café: 1\nlist:\n  - a\n  - b\ntext:\n  > é\nmap:\n  {a: [1, 2]}\n",
  "a.mustache": "{{#café}}\n  {{a}} é {{{b}}}\n  {{^c}}x{{/c}}\n{{/café}}\n{{> part}}\n",
  "a.service":
    "[Unit]\nDescription=café\nAfter=network.target\n[Service]\nType=simple\nExecStart=/bin/a \\\n  b\nRestart=always\n[Install]\nWantedBy=multi-user.target\n",
  "a.desktop": "[Desktop Entry]\nType=Application\nName=café\nExec=a %f\nTerminal=false\n",
  ".gitconfig": '[user]\n\tname = "café"\n[remote "origin"]\n\turl = x\n[core]\n\tautocrlf = input\n',
  ".editorconfig": "root = true\n[*.{js,ts}]\nindent_style = space\n",
  "tox.ini": "[tox]\nenvlist = py\n[testenv]\ndeps =\n  café\n  b\ncommands = c\n",
  ssh_config: "Host café\n  HostName a.example.com\n  Port 22\n  ForwardAgent yes\n",
  "nginx.conf": "http {\n  server {\n    listen 80;\n    root café;\n  }\n}\n",
};

const MARKS = ["", "", "", "", " ", "\t", "\n", "\u00a0", "“", "–", "x", "]", "[", "}", ":", "=", "\\", '"'];
const WINDOWS: Record<string, string> = { "€": "\x80", "“": "\x93", "–": "\x96" };
const ENCODINGS: Record<string, (text: string) => Buffer> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Windows-1252": (text) =>
    Buffer.from(
      text.replace(/[€“–]/g, (character) => WINDOWS[character]),
      "latin1",
    ),
};

const damage = fc.record({ at: fc.nat({ max: 9973 }), drop: fc.nat(1), insert: fc.constantFrom(...MARKS) });
const damaged = fc.record({
  name: fc.constantFrom(...Object.keys(SAMPLES)),
  damages: fc.array(damage, { minLength: 1, maxLength: 5 }),
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  lineEnd: fc.constantFrom("\n", "\n", "\r\n", "\r"),
  unsafe: fc.boolean(),
});

it("--fix adds no error, has nothing to do a second time, and changes no byte outside its fixes", async () => {
  const folder = folderWith({});
  const workspace = new Workspace({ host: nodeHost, allowModules: false, notify() {} });
  let fixedFiles = 0;
  const holds = fc.asyncProperty(damaged, async ({ name, damages, encoding, lineEnd, unsafe }) => {
    fc.pre(name !== "a.nt" || encoding !== "Windows-1252");
    let text = SAMPLES[name];
    for (const { at, drop, insert } of damages) {
      text = text.slice(0, at % text.length) + insert + text.slice((at % text.length) + drop);
    }
    text = text.replaceAll("\n", lineEnd);
    const path = join(folder, name);
    const errors = async () => (await report(folder, name))[0]?.diagnostics.filter(({ severity }) => severity === 1);
    const fix = () => run(folder, ["check", name, "--fix", ...(unsafe ? ["--unsafe-fixes"] : [])]);
    writeFiles(folder, { [name]: ENCODINGS[encoding](text) });
    const before = await errors();
    fc.pre(before !== undefined);

    expect((await fix()).code).not.toBe(2);
    const after = readFileSync(path);
    expect((await errors()).length).toBeLessThanOrEqual(before.length);
    expect((await fix()).err).not.toContain("Fixed");
    expect(readFileSync(path)).toEqual(after);

    const { format, checks } = await workspace.choose({ path, head: text });
    const { changes, document } = fixAll(parseDocument(format!, text), checks, { unsafe });
    const mended = changes.reduceRight(
      (all, { from, to, insert }) => all.slice(0, from) + insert + all.slice(to),
      text,
    );
    expect(mended).toBe(document.text.toString());
    expect(after).toEqual(ENCODINGS[encoding](mended));
    if (changes.length > 0) fixedFiles++;
  });
  await fc.assert(holds, { seed: 15, numRuns: Number(process.env.RUNS ?? 250) });
  expect(fixedFiles).toBeGreaterThan(60);
  expect(readdirSync(folder).filter((name) => !(name in SAMPLES))).toEqual([]);
});

it("--diff finds nothing to fix in the examples that are right", async () => {
  const { out } = await run(join(ROOT, "examples"), "check --diff --unsafe-fixes");
  const patched = out.match(/^\+\+\+ .*/gm) ?? [];
  expect(patched.length).toBeGreaterThan(3);
  expect(patched.filter((line) => !line.includes("broken"))).toEqual([]);
});

describe("fixAll", () => {
  const lines = (count: number, line: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => line(index)).join("");

  it("does work in proportion to the number of fixes", () => {
    const document = parseDocument(
      formats.ini,
      lines(500, (index) => `[s${index}\nk = v\n`),
    );
    const fixed = fixAll(document, {}, { effort: 500 * 150 });
    expect(fixed).toMatchObject({ count: 500, finished: true });
    expect(fixed.changes.map(({ from, to, insert }) => [to - from, insert])).toEqual(Array(500).fill([0, "]"]));
  });

  it("gets past a flood that it cannot fix", () => {
    const document = parseDocument(formats.nestedtext, `${lines(2000, (index) => `a: ${index}\n`)}b:1\n`);
    expect(fixAll(document, {}, { effort: 30_000 })).toMatchObject({ changes: [{ insert: " " }], finished: true });
  });

  it("stops when its effort is spent, and keeps what it has done", () => {
    const document = parseDocument(
      formats.ini,
      lines(100, (index) => `[s${index}\n`),
    );
    const { count, finished, document: fixed } = fixAll(document, {}, { effort: 1000 });
    expect([count > 0, finished, fixed.diagnostics().length]).toEqual([true, false, 100 - count]);
  });
});
