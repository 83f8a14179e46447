// Files that are made to hurt, with the formats that each hurts most.

const lines = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => `${line(n)}\n`).join("");

function keys(format: string, count: number, name: (n: number) => string) {
  if (format === "nestedtext") return lines(count, (n) => `${name(n)}: 1`);
  return (format === "ssh-config" ? "" : "[a]\n") + lines(count, (n) => `${name(n)}=1`);
}

function randomBytes(length: number) {
  let state = 1;
  return Buffer.from(Uint8Array.from({ length }, () => (state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 24));
}

const INI = ["python-cfg", "gitconfig", "systemd", "desktop", "editorconfig", "ini"];

interface ExtremeFile {
  name: string;
  formats: string[];
  content(format: string): string | Buffer;
  /** The code of the first diagnostic in the first format, if it gets one. */
  code?: string;
}

export const EXTREME_FILES: ExtremeFile[] = [
  {
    name: "200,000 nested sections",
    formats: ["mustache"],
    content: () => "{{#a}}".repeat(200_000) + "{{/a}}".repeat(200_000),
    code: "too-deep",
  },
  {
    name: "200,000 stray closers in 200 open sections",
    formats: ["mustache"],
    content: () => lines(200, (n) => `{{#open${n}}}`) + lines(200_000, (n) => `{{/stray${n}}}`),
    code: "stray-closing-tag",
  },
  { name: "two million {{", formats: ["mustache"], content: () => "{{".repeat(2_000_000), code: "unclosed-tag" },
  { name: "a million [", formats: ["nestedtext", ...INI], content: () => "[".repeat(1_000_000), code: "too-deep" },
  {
    name: "4,000 levels of indentation",
    formats: ["nestedtext", "python-cfg", "indented", "taskpaper", "cisco-ios"],
    content: () => lines(4000, (n) => `${" ".repeat(n)}key:`),
    code: "too-deep",
  },
  {
    name: "a million sibling keys",
    formats: ["nestedtext", ...INI, "ssh-config"],
    content: (id) => keys(id, 1_000_000, (n) => `key${n}`),
  },
  {
    name: "500,000 copies of one key",
    formats: ["nestedtext", ...INI],
    content: (id) => keys(id, 500_000, () => "key"),
    code: "duplicate-key",
  },
  {
    name: "a 20 MB line",
    formats: ["nestedtext", "mustache", ...INI, "headlines", "keywords", "taskpaper"],
    content: () => `key: ${"a = b {c} /".repeat(1_950_000)}`,
  },
  {
    name: "a million continued lines",
    formats: ["gitconfig", "python-cfg", "systemd", "ini"],
    content: () => `[a]\nkey = \\\n${"  more \\\n".repeat(1_000_000)}  end\n`,
  },
  {
    name: "5 MB of random bytes",
    formats: ["ini", "nestedtext"],
    content: () => randomBytes(5_000_000),
    code: "binary-file",
  },
  {
    name: "5 MB of random text",
    formats: ["nestedtext", "mustache", ...INI, "keywords", "cisco-ios", "taskpaper"],
    content: () =>
      randomBytes(5_000_000)
        .toString("latin1")
        .replace(/[^\t\n\r -\xff]/g, " "),
    code: "unrecognized-line",
  },
];
