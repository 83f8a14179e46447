// What a timer, socket, path or mount needs as a whole. None of this is asked of a drop-in.
import { quote } from "../../authoring.js";
import type { Check, Entry, Mistake } from "../../authoring.js";
import { wordsOf } from "./values/command-line.js";
import { isTrue } from "./values/scalars.js";

export const REFUSES = "systemd refuses to load the unit.";

/** A section that speaks of a drop-in, or empties a list of extra commands, is likely to be one layer of several. */
const LAYERED = /drop-in|\.[a-z]+\.d\/|^Exec(?!Start=)\w+=[ \t]*$/im;
const LOOKED_AT = 2048;

/** Shown on the section, or else on the first that the file has. An empty file masks a unit, and lacks nothing. */
export function lacks(file: Entry, section: string, said: string): Mistake | undefined {
  const entry = file.first(section) ?? file.first("Unit") ?? file.first("Install");
  if (!entry) return undefined;
  const where = entry.name === section ? "" : ` It goes in a [${section}] section.`;
  const { from, to, source } = entry.node;
  const isLayered = LAYERED.test(source.text.slice(from, Math.min(to, from + LOOKED_AT)));
  const message = `${said}${where} ${isLayered ? `Unless a drop-in adds that, ${REFUSES}` : REFUSES}`;
  return { code: "required-key", severity: isLayered ? "warning" : "error", entry, on: "name", message };
}

/**
 * Drops a check while any line is broken or unknown, as happens to one that finds nothing. A template's
 * `{% if %}` may keep apart two lines that seem to be at odds.
 */
export function unlessObscured(check: Check): Check {
  return (file) => {
    const found = check(file);
    return found && !file.has("") ? found : undefined;
  };
}

export function conflict(entry: Entry, said: string): Mistake {
  return { code: "conflicting-keys", severity: "error", entry, message: `${said} ${REFUSES}` };
}

/** The entries that add to one list, in order. An empty value of any of its keys clears it. */
export function inEffect(file: Entry, section: string, ...keys: string[]): Entry[] {
  const entries = keys.flatMap((key) => file.all(section, key)).sort((a, b) => a.node.from - b.node.from);
  return entries.slice(entries.map((entry) => entry.value === "").lastIndexOf(true) + 1);
}

const TIMES = ["OnCalendar", "OnActiveSec", "OnBootSec", "OnStartupSec", "OnUnitActiveSec", "OnUnitInactiveSec"];

const needsTime: Check = (file) => {
  if (inEffect(file, "Timer", ...TIMES).length > 0) return undefined;
  if (["OnClockChange", "OnTimezoneChange"].some((key) => isTrue(file.last("Timer", key)?.value))) return undefined;
  return lacks(file, "Timer", "This timer never fires. Add OnCalendar=, OnBootSec= or another time.");
};

const LISTENERS = "Stream SequentialPacket Datagram FIFO Special Netlink MessageQueue USBFunction"
  .split(" ")
  .map((kind) => `Listen${kind}`);

const needsListener: Check = (file) =>
  inEffect(file, "Socket", ...LISTENERS).length > 0
    ? undefined
    : lacks(file, "Socket", "This socket listens on nothing. Add ListenStream=, ListenDatagram= or the like.");

const canAccept: Check = (file) => {
  if (!isTrue(file.last("Socket", "Accept")?.value)) return undefined;
  const service = file.last("Socket", "Service");
  if (service)
    return conflict(
      service,
      "With Accept=yes, each connection starts the template of the socket's own name, so Service= is not allowed.",
    );
  const limit = file.last("Socket", "MaxConnections");
  if (limit?.value === "0") return conflict(limit, "With Accept=yes, MaxConnections= must be at least 1.");
  const other = inEffect(file, "Socket", ...LISTENERS).find(({ name }) => LISTENERS.indexOf(name) > 1);
  return (
    other && { ...conflict(other, `${other.name}= has no connections, so it cannot go with Accept=yes.`), on: "name" }
  );
};

const linksOneNode: Check = (file) => {
  const [links] = inEffect(file, "Socket", "Symlinks");
  if (!links) return undefined;
  const nodes = inEffect(file, "Socket", ...LISTENERS).filter(
    ({ name, value = "" }) => LISTENERS.indexOf(name) < 4 && /^[/%]/.test(value),
  );
  return nodes.length === 1
    ? undefined
    : conflict(links, "Symlinks= needs exactly one socket or FIFO in the file system to point to.");
};

const WATCHES = ["PathExists", "PathExistsGlob", "PathChanged", "PathModified", "DirectoryNotEmpty"];

const needsWatch: Check = (file) =>
  inEffect(file, "Path", ...WATCHES).length > 0
    ? undefined
    : lacks(file, "Path", "This unit watches nothing. Add PathChanged=, PathExists= or the like.");

const needsSource: Check = (file) =>
  file.last("Mount", "What")?.value ? undefined : lacks(file, "Mount", "This unit has nothing to mount. Add What=.");

export const CHECKS_BY_TYPE: Readonly<Record<string, readonly Check[]>> = {
  timer: [needsTime],
  socket: [needsListener, canAccept, linksOneNode],
  path: [needsWatch],
  mount: [needsSource],
};

/** A path as a unit's name, as "systemd-escape --path" gives it. */
function escapedPath(path: string): string {
  const steps = path.split("/").filter((step) => step !== "" && step !== ".");
  const bytes = (text: string) =>
    Array.from(new TextEncoder().encode(text), (byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("");
  return (
    steps
      .join("/")
      .replace(/^\.|[^\w:./]/gu, bytes)
      .replaceAll("/", "-") || "-"
  );
}

/** A warning, because a file is often given its real name only when it is installed. */
export function namedAfterPath(fileName: string, section: string, key: string): Check {
  return (file) => {
    const entry = file.last(section, key);
    if (!entry?.value?.startsWith("/") || entry.value.includes("%")) return undefined;
    const name = `${escapedPath(entry.value)}.${section.toLowerCase()}`;
    // A name cannot have a backslash on Windows, nor in many repositories.
    if (name === fileName || name.endsWith(`\\${fileName}`) || name.replace(/\\(?:x2d)?/g, "-") === fileName)
      return undefined;
    const message = `A unit for this path must be in a file named ${quote(name)}. Under another name, systemd refuses to load it.`;
    return { code: "conflicting-keys", entry, message };
  };
}

export function aliasesKeepType(type: string): Check {
  return (file) =>
    file.all("Install", "Alias").flatMap((entry) =>
      wordsOf(entry.value ?? "")
        .filter(({ value }) => /\.[a-z]+$/.test(value) && !value.endsWith(`.${type}`))
        .map((on) => ({
          entry,
          on,
          message: `An alias must end with ".${type}", as the unit does. "systemctl enable" fails. To have a target start the unit, use WantedBy=.`,
        })),
    );
}
