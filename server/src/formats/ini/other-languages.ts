// Files whose names make them look like one of the family.
import { nearMissOf } from "../../authoring.js";

/** The lines that are neither blank nor a comment. */
function statementsIn(head: string): string[] {
  return head
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => /^[^#;]/.test(line));
}

const XML = /^<[?!A-Za-z]/;
const JSON_START = /^(?:\{\s*(?:["}]|\/[/*]|$)|\[\s*[{[]\s*["{[\d]|\[\s*"[^"\n]*"\s*,|\[\n\s*["\d\]])/;
const DOCKERFILE = /^(?:ARG \S.*\n)*FROM [^\s=]/;
const SCRIPT = /^#!.*\b(?:\w*sh|python[\d.]*|perl|ruby|node)\b/;
const OTHER_TOOLS_NAME = /^(?:(?:Docker|Container|Make|Jenkins|Proc)file|README|\.env)\./;

/** Whether a file is a script, XML, JSON, or another tool's file with a suffix, such as `Dockerfile.service`. */
export function isOtherLanguage(fileName: string, head: string): boolean {
  const start = statementsIn(head).slice(0, 20).join("\n");
  if (OTHER_TOOLS_NAME.test(fileName) && !/^\[[A-Z][\w ]*\]/.test(start)) return true;
  return SCRIPT.test(head) || XML.test(start) || JSON_START.test(start) || DOCKERFILE.test(start);
}

const MANY_LINES = 20;

/** Games and installers have a `setup.cfg` too. Python's starts with a header, or at least has one soon. */
export function isNotPython(fileName: string, head: string): boolean {
  const statements = fileName === "setup.cfg" ? statementsIn(head) : [];
  const hasHeader = statements.some((line) => /^\[[^\s[\]]|^[\w:.-]+\]$/.test(line));
  return statements.length >= MANY_LINES && !hasHeader;
}

/** A header, or else a broken one or a key in the capitalised style that units and desktop entries share. */
const FREEDESKTOP_LINE = /^(?:\[[A-Z]|\[[a-z][\w -]*\]$|[A-Z][\w -]*\]$|[A-Z][a-z][\w[\]@-]*\s*=)/;

/** Suffixes that are as likely to mean something else. */
const COMMON_WORD = /\.(?:target|path|link|scope|device|swap|slice|container)$/;

/** D-Bus names its activation files `*.service` too. */
const DBUS_SERVICE = "[D-BUS Service]";

/** A shorter file may be one that someone has only begun. */
const ENOUGH_LINES = 3;

/** Whether a file named like a unit or a desktop entry is in another language, or has no line like theirs. */
export function isNotFreedesktop(fileName: string, head: string): boolean {
  if (isOtherLanguage(fileName, head)) return true;
  const statements = statementsIn(head);
  if (statements.includes(DBUS_SERVICE)) return true;
  const enough = COMMON_WORD.test(fileName) ? 1 : ENOUGH_LINES;
  return statements.length >= enough && !statements.some((line) => FREEDESKTOP_LINE.test(line));
}

/** Suffixes that usually mean something else: Perl's documentation, Meson's and Bazel's scripts, disk images. */
const SELDOM_QUADLET = /\.(?:pod|volume|kube|image|build|artifact)$/;

const SECTIONS =
  "Unit Install Service Socket Timer Mount Automount Swap Slice Scope Device Target Path Match Link Network " +
  "SR-IOV Container Pod Volume Kube Image Build Artifact Quadlet";

/** `isNotFreedesktop`, but a file with a suffix that others use too must have one of systemd's sections. */
export function isNotSystemd(fileName: string, head: string): boolean {
  if (fileName === "meson.build" || isNotFreedesktop(fileName, head)) return true;
  const isSeldom = SELDOM_QUADLET.test(fileName);
  if (!isSeldom && !COMMON_WORD.test(fileName)) return false;
  const statements = statementsIn(head);
  const headers = statements.flatMap((line) => /^\[(?!X-)([^\]]*)/.exec(line)?.[1] ?? []);
  if (headers.some((name) => nearMissOf(name, SECTIONS.split(" ")))) return false;
  // A header alone is one that someone is still typing.
  return statements.length > headers.length && (isSeldom || headers.length > 0);
}
