// The keys of the main group and of an action's.
import { nearMissOf, quote } from "../../authoring.js";
import type { Entry, Mistake, Term, TermSet, ValueType } from "../../authoring.js";
import { commandLine } from "./exec.js";
import { TABLE } from "./table.js";
import * as types from "./types.js";

export function linkTo(page: string): NonNullable<Term["link"]> {
  const url = `https://specifications.freedesktop.org/desktop-entry-spec/latest/${page}.html`;
  return { title: "Desktop Entry Specification", url };
}

type Facts = Readonly<Record<string, readonly [ValueType, summary: string, since?: string]>>;

/** The commonest first. */
const MAIN: Facts = {
  Name: [types.text, "What menus call it."],
  Type: [types.kind, "What the entry stands for."],
  Exec: [commandLine, "The command that starts it, which no shell reads."],
  Icon: [types.icon, "Its icon, from the theme or from a file."],
  Comment: [types.text, "A line about it, often shown as a tooltip."],
  Terminal: [types.boolean, "Whether it needs a terminal to run in."],
  Categories: [types.categories, "Where in a menu it goes."],
  StartupNotify: [types.boolean, "Whether it tells the desktop when it has finished starting."],
  Version: [types.version, "The version of the specification that this file follows, not that of the program."],
  Keywords: [types.words, "More words by which a search finds it.", "1.1"],
  GenericName: [types.text, 'What kind of program it is, such as "Web Browser".'],
  MimeType: [types.mediaTypes, "The kinds of file and URL that it opens."],
  NoDisplay: [types.boolean, "Keeps it out of menus, while it can still open files."],
  TryExec: [types.program, "Hides the entry unless this program is installed."],
  StartupWMClass: [types.text, "The class of its windows, by which the desktop ties them to this entry."],
  Actions: [types.actions, "Its other ways to start, each with a [Desktop Action] group.", "1.1"],
  OnlyShowIn: [types.desktops, "Shows it on these desktops only."],
  NotShowIn: [types.desktops, "Hides it on these desktops."],
  Path: [types.folder, "The folder in which it runs."],
  Hidden: [types.boolean, "Treats the entry as deleted, along with one of its name in a later folder."],
  URL: [types.text, "What a link opens."],
  DBusActivatable: [types.boolean, "Starts it over D-Bus, under this file's name, in place of Exec.", "1.1"],
  SingleMainWindow: [types.boolean, "Says that it has no second window to offer.", "1.5"],
  PrefersNonDefaultGPU: [types.boolean, "Asks for the more powerful graphics card.", "1.4"],
  Implements: [types.interfaces, "The D-Bus interfaces that it provides.", "1.2"],
};

const ACTION: Facts = {
  Name: [types.text, "What the menu calls this action."],
  Exec: MAIN.Exec,
  Icon: MAIN.Icon,
};

export const TRANSLATED: readonly string[] = ["Name", "GenericName", "Comment", "Keywords", "Icon", "SwallowTitle"];

const STRICT_LISTS = [types.categories, types.mediaTypes, types.desktops, types.actions, types.interfaces];

function termsOf(facts: Facts): Term[] {
  return Object.entries(facts).map(([name, [value, summary, since]], index, { length }) => ({
    ...{ name, value, summary, since, rank: length - index },
    link: linkTo(name === "Exec" ? "exec-variables" : facts === MAIN ? "recognized-keys" : "extra-actions"),
    checks: STRICT_LISTS.includes(value) ? [types.usesSemicolons] : undefined,
  }));
}

function obsolete(names: string, note: string): Term[] {
  return names.split(" ").map((name) => ({ name, obsolete: { note }, link: linkTo("deprecated-items") }));
}

/** `Name[de]` is found as the term `Name[]`, which is no substitute for `Name`. */
function setOf(terms: readonly Term[]): TermSet {
  const translations = new Map(
    terms.flatMap((term) => (TRANSLATED.includes(term.name) ? [[term.name, { ...term, name: `${term.name}[]` }]] : [])),
  );
  const keyOf = (name: string) => /^([^[]+)\[[^\]]+\]$/.exec(name)?.[1] ?? "";
  const explain = ({ name }: Entry): Mistake | undefined => {
    const key = keyOf(name);
    if (terms.some((term) => term.name === key))
      return { message: `${quote(key)} cannot be translated, so launchers skip this line.` };
    const meant = nearMissOf(key, translations.keys())?.concat(name.slice(key.length));
    if (meant === undefined) return undefined;
    return {
      message: `There is no key ${quote(key)}. Did you mean ${quote(meant)}? Launchers skip the line.`,
      replacements: [meant],
    };
  };
  return { terms, find: (name) => translations.get(keyOf(name)), isFree: (name) => name.startsWith("X-"), explain };
}

export function mainKeys(): TermSet {
  // KDE's reserved keys, and those of autostart and of login sessions.
  const others = `${TABLE.keys} DesktopNames`.split(" ").filter((name) => !Object.hasOwn(MAIN, name));
  return setOf([
    ...termsOf(MAIN),
    ...others.map((name) => ({ name, hidden: true })),
    ...obsolete(TABLE.deprecatedKeys, "Launchers ignore it, so the line can go."),
  ]);
}

export function actionKeys(): TermSet {
  const unity = { name: "TargetEnvironment", hidden: true };
  return setOf([
    ...termsOf(ACTION),
    unity,
    ...obsolete("OnlyShowIn NotShowIn", "An action is shown wherever its entry is."),
  ]);
}
