// Desktop entries, by version 1.5 of their specification.
import { nearMissOf, quote } from "../../authoring.js";
import type {
  Check,
  Entry,
  FileContext,
  Mistake,
  Program,
  Snippet,
  Term,
  TermSet,
  Vocabulary,
} from "../../authoring.js";
import { ACTION, CHECKS, MAIN, actionOf, hasType, isNotOnTheBus } from "./checks.js";
import { actionKeys, linkTo, mainKeys } from "./keys.js";

const PROGRAM: Program = {
  id: "desktop",
  name: "Desktop Entry Specification",
  version: "1.5",
  onUnknownKey: 'Launchers skip the line. A key of your own starts with "X-".',
  onUnknownSection: 'Launchers skip the group. One of your own starts with "X-".',
};

const SNIPPETS: readonly Snippet[] = [
  {
    name: "Application",
    summary: "An entry that starts a program.",
    body: "[Desktop Entry]\nType=Application\nName=${1:Name}\nExec=${2:program}\nIcon=${3:icon}\nCategories=${4:Utility};\n",
  },
  {
    name: "Link",
    summary: "An entry that opens a URL.",
    body: "[Desktop Entry]\nType=Link\nName=${1:Name}\nURL=${2:https://example.com}\n",
  },
];

/** Extensions, D-Bus interfaces, and the groups that Unity, Xfce and GNOME's window managers read. */
const FOREIGN_GROUP = /^X-|^\w+(?:\.\w+)+$| Shortcut Group$|^(?:Xfce Panel|Window Manager)$/;

const hasActionName: Check = (group) =>
  /^[A-Za-z\d-]+$/.test(actionOf(group))
    ? undefined
    : { message: `After "${ACTION}" comes the action's name, with only letters, digits and "-".`, on: "name" };

/** No list of names has the misspelt header of an action, since that ends in a name of the author's. */
function explain({ name }: Entry): Mistake | undefined {
  const [, start = "", action] = /^(.*\S) +(\S+)$/.exec(name) ?? [];
  if (!nearMissOf(start, [ACTION])) return undefined;
  const meant = `${ACTION} ${action}`;
  return { message: `Launchers skip this group. Did you mean ${quote(meant)}?`, replacements: [meant] };
}

/** With `isLenient`, other groups are flagged only as near misses, and other keys, commands and lists not at all. */
function groups(isLenient: boolean): TermSet {
  const keys = (set: TermSet): TermSet => {
    if (!isLenient) return set;
    const isOwn = (name: string) => ["Exec", "Actions", "MimeType", "Icon", "Version"].includes(name);
    const terms = set.terms.map((term) => (isOwn(term.name) ? { ...term, value: undefined, checks: undefined } : term));
    return { ...set, terms, others: "free", explain: undefined };
  };
  const inside = keys(mainKeys());
  const action: Term = {
    name: ACTION,
    inside: keys(actionKeys()),
    checks: isLenient ? [] : [hasActionName],
    since: "1.1",
    summary: 'Another way to start the program, under a name that "Actions" lists.',
    link: linkTo("extra-actions"),
  };
  return {
    kind: "section",
    terms: [
      { name: MAIN, inside, rank: 1, summary: "The entry itself, which comes first.", link: linkTo("basic-format") },
      action,
      { name: "KDE Desktop Entry", inside, hidden: true, obsolete: { replacement: MAIN } },
    ],
    others: isLenient ? "near-miss" : "unknown",
    find: (name) => (name.startsWith(`${ACTION} `) ? action : undefined),
    isFree: (name) => FOREIGN_GROUP.test(name),
    explain,
  };
}

const KINDS = {
  /** Nothing is known of the file. */
  unknown: [],
  /** KDE's services, and its settings for a folder. */
  kde: [],
  /** It has another name, such as `tides.desktop.in`, and a build may add to it. */
  template: [],
  session: CHECKS,
  entry: [...CHECKS, hasType, isNotOnTheBus],
  entryWithBusName: [...CHECKS, hasType],
} satisfies Record<string, readonly Check[]>;

function kindOf({ path, head }: FileContext): keyof typeof KINDS {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const isService = /^(?:Type *= *(?:Service|ServiceType|FSDevice)\s*$|(?:X-KDE-)?ServiceTypes *=)/m.test(head);
  if (name === ".directory" || isService || /(?:^|\/)(?:servicemenus|kservices\d?|solid\/actions)\//i.test(path))
    return "kde";
  if (path === "") return "unknown";
  if (!/\.(?:desktop|directory)$/.test(name)) return "template";
  if (/(?:^|\/)(?:xsessions|wayland-sessions)\//.test(path)) return "session";
  return /\..*\./.test(name) ? "entryWithBusName" : "entry";
}

const made = new Map<string, Vocabulary>();

export function vocabularyFor(file: FileContext): Vocabulary {
  const kind = kindOf(file);
  const vocabulary = made.get(kind) ?? {
    program: PROGRAM,
    root: groups(kind === "kde" || kind === "unknown"),
    checks: KINDS[kind],
    snippets: SNIPPETS,
  };
  made.set(kind, vocabulary);
  return vocabulary;
}
