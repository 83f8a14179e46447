// OpenSSH's files.
import type { Decoded, EntryRole, Name, NodeRole, SyntaxNode } from "../../../authoring.js";

const SSH_SEPARATOR = "(?:\\s*=\\s*|\\s+)";
const SSH_COMMENT = "(?:\\s+(?<comment>#.*))?";

// The patterns also take `Host*` and `Port:22`, so that the vocabulary can say what is wrong with them.
const client = {
  files: [".ssh/config", "ssh_config", "ssh_config.d/*.conf"],
  comment: "#",
  ignoreCase: true,
  document: ["option*", "host|match*"],
  rules: {
    host: {
      match: `Host(?:${SSH_SEPARATOR}(?<name>[^\\s=].*?)|[*?!].*?)${SSH_COMMENT}`,
      body: "section",
      children: ["option*"],
      symbol: "namespace",
      label: "Host line",
      explain: 'It takes one or more patterns, as in "Host *.example.com"',
    },
    match: {
      match: `(?<name>Match${SSH_SEPARATOR}[^\\s=].*?)${SSH_COMMENT}`,
      body: "section",
      children: ["option*"],
      symbol: "namespace",
      label: "Match line",
      explain: 'It takes criteria, as in "Match user git"',
    },
    option: {
      match: `(?<key>[^\\s=]+)(?:${SSH_SEPARATOR}(?<value>[^\\s=].*?)${SSH_COMMENT}|:[^\\s=]+)`,
      explain: 'An option is a keyword and a value, as in "Port 22" or "Port=22"',
    },
  },
} as const;

const server = { ...client, files: ["sshd_config", "sshd_config.d/*.conf"] } as const;

export const sshDescriptions = { "ssh-config": client, "sshd-config": server } as const;

/** Where the arguments end: at a `#` that starts one. The patterns above know nothing of quotes. */
function lengthBeforeComment(text: string): number {
  let quote: string | undefined;
  for (const { 0: mark, index } of text.matchAll(/\\[\\"' ]|["']|(?:^|[ \t])#/g)) {
    if (mark.endsWith("#") && !quote) return index;
    if (mark === quote) quote = undefined;
    else if (mark === '"' || mark === "'") quote ??= mark;
  }
  return text.length;
}

interface Line {
  readonly name?: Name;
  readonly value?: Decoded;
}

/** A longer line is read only as far as its first token, since each keystroke in it would cost its length. */
const MAX_LINE_LENGTH = 32 * 1024;

const isLong = ({ from, to }: SyntaxNode) => to - from > MAX_LINE_LENGTH;

/** A line's keyword and its arguments. These keep their quotes, since each keyword splits them in its own way. */
function readLine(line: SyntaxNode): Line {
  if (isLong(line)) {
    const token = line.nodeAt(line.from);
    return isLong(token) ? {} : { name: readLine(token).name };
  }
  const { from, text } = line;
  const [start, indent, keyword] = /^([ \t]*)([^ \t=]*)[ \t]*(?:=[ \t]*)?/.exec(text) as RegExpExecArray;
  const rest = text.slice(start.length);
  let end = lengthBeforeComment(rest);
  // Not `trimEnd`: to OpenSSH a no-break space is no blank.
  while (end > 0 && " \t\f".includes(rest[end - 1])) end--;
  const [nameAt, valueAt] = [from + indent.length, from + start.length];
  return {
    name: { from: nameAt, to: nameAt + keyword.length, value: keyword.replace(/^"(\w+)"$/, "$1") },
    value: { from: valueAt, to: valueAt + end, value: rest.slice(0, end) },
  };
}

/** `Match all` has a name of its own, since sshd takes under it what it refuses under any other `Match`. */
function readHeader(section: SyntaxNode): Line {
  const { name, value } = readLine(section.firstChild ?? section);
  const isAll = name && /^match all$/i.test(`${name.value} ${value?.value}`);
  return { name: isAll ? { ...name, value: "Match all" } : name, value };
}

/** A broken line is an entry only if it is a keyword that waits for its value, which can then be completed. */
function readUnfinished(line: SyntaxNode): Line {
  return !isLong(line) && /^\w+[ \t=]+$/.test(line.text) ? readLine(line) : {};
}

function entry(kind: EntryRole["kind"], read: typeof readLine): EntryRole {
  return { kind, name: (node) => read(node).name, value: (node) => read(node).value, write: (name) => `${name} ` };
}

const path = (name: string, node: SyntaxNode): string[] => [name.split(" ")[0], readHeader(node).value?.value ?? ""];
const section: NodeRole = { entry: { ...entry("section", readHeader), path } };
const key: NodeRole = { entry: { ...entry("key", readLine), repeats: "list" } };

/** Roles that these formats' nodes have besides those that their descriptions give them. */
export const sshRoles: Readonly<Record<string, NodeRole>> = {
  host: section,
  match: section,
  option: key,
  Error: { entry: entry("key", readUnfinished) },
};
