// We read a byte-order mark and UTF-16 kindly, and many programs do not. Each row comes from trying that program.
import { storageOf } from "./decode.js";
import type { Flaw } from "./decode.js";
import { UTF8, WINDOWS_1252 } from "./encodings.js";

interface Reader {
  readonly name: string;
  readonly format: string;
  /** The base names that it reads, where other programs read other files of the format. */
  readonly files?: RegExp;
  /** All of them refuse UTF-16. */
  readonly refusesMark?: boolean;
  /** Where it refuses a byte that is not UTF-8. Those that go by the system's locale refuse none. */
  readonly wantsUtf8?: "everywhere" | "outside comments";
  /** What it then refuses, if that is less than the file. */
  readonly loses?: string;
}

const STRICT = { refusesMark: true, wantsUtf8: "everywhere" } as const;

/** The first that fits a file is its reader. */
const READERS: readonly Reader[] = [
  { name: "ssh", format: "ssh-config", refusesMark: true },
  { name: "sshd", format: "sshd-config", refusesMark: true },
  { name: "git", format: "gitconfig" },
  { name: "EditorConfig", format: "editorconfig" },
  { name: "Quadlet", format: "systemd", files: /\.(?:container|pod|volume|kube|image|build)$/, refusesMark: true },
  { name: "systemd", format: "systemd", wantsUtf8: "outside comments" },
  // A bare ".directory" holds the settings of KDE's file manager, and GLib never sees it.
  {
    name: "GLib",
    format: "desktop",
    files: /.\.\w+$/,
    refusesMark: true,
    wantsUtf8: "outside comments",
    loses: "this line's value",
  },
  { name: "setuptools", format: "python-cfg", files: /^setup\.cfg$/, ...STRICT },
  { name: "tox", format: "python-cfg", files: /^tox\.ini$/, ...STRICT },
  { name: "pytest", format: "python-cfg", files: /^\.?pytest\.ini$/, ...STRICT },
  { name: "flake8", format: "python-cfg", files: /^\.flake8$/, ...STRICT },
  { name: "coverage", format: "python-cfg", files: /^\.coveragerc$/, ...STRICT },
  { name: "pylint", format: "python-cfg", files: /^\.?pylintrc$/, wantsUtf8: "everywhere" },
  { name: "mypy", format: "python-cfg", files: /^\.?mypy\.ini$/, refusesMark: true },
  { name: "Alembic", format: "python-cfg", files: /^alembic\.ini$/, refusesMark: true },
  { name: "nginx", format: "nginx", refusesMark: true },
  { name: "Apache", format: "apache", refusesMark: true },
  { name: "dpkg", format: "deb822", files: /^control$/, refusesMark: true },
];

function refusal(at: number, message: string): Flaw {
  return { from: at, to: at + 1, code: "refused-encoding", message };
}

/** The first character of a text in Windows-1252 whose byte a reader of UTF-8 stops at. */
function firstRefused(text: string, { wantsUtf8 }: Reader): number | undefined {
  for (const { 0: line, index } of text.matchAll(/.+/g)) {
    if (!/[\x80-\uffff]/.test(line)) continue;
    if (wantsUtf8 === "outside comments" && /^\s*[#;]/.test(line)) continue;
    const read = UTF8.decode(WINDOWS_1252.encode(line));
    const bad = read.indexOf("\ufffd");
    if (bad >= 0) return index + UTF8.encode(read.slice(0, bad)).length;
  }
  return undefined;
}

/** What the program that reads this file has against its bytes, which `decode` has read as `text`. */
export function refusedEncoding(bytes: Uint8Array, text: string, formatId: string, fileName: string): Flaw | undefined {
  const reader = READERS.find(({ format, files }) => format === formatId && (files?.test(fileName) ?? true));
  if (!reader || text === "") return undefined;
  const { encoding, mark } = storageOf(bytes);
  const advice = `Save it as UTF-8${reader.refusesMark ? " without a byte-order mark (BOM)" : ""}.`;
  if (encoding !== UTF8 && encoding !== WINDOWS_1252) {
    return refusal(0, `This file is saved as UTF-16, which ${reader.name} cannot read. ${advice}`);
  }
  if (mark > 0 && reader.refusesMark) {
    return refusal(0, `This file starts with an invisible byte-order mark, which ${reader.name} refuses. ${advice}`);
  }
  const at = encoding === WINDOWS_1252 && reader.wantsUtf8 ? firstRefused(text, reader) : undefined;
  if (at === undefined) return undefined;
  const byte = bytes[mark + at].toString(16).toUpperCase();
  return refusal(
    at,
    `This file has the byte 0x${byte} here, which is not UTF-8, and ${reader.name} refuses ${reader.loses ?? "it"}. ${advice}`,
  );
}
