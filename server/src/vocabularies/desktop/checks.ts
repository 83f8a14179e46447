// What a whole entry needs, and which of its keys go together.
import { nearestName, quote } from "../../authoring.js";
import type { Check, Entry, Mistake, Span } from "../../authoring.js";
import { TRANSLATED } from "./keys.js";
import { itemsOf } from "./types.js";

export const MAIN = "Desktop Entry";
export const ACTION = "Desktop Action";

const isOn = (file: Entry, key: string) => /^(?:true|1)$/.test(file.last(MAIN, key)?.value ?? "");
const kindOf = (file: Entry) => file.last(MAIN, "Type")?.value;
const isSpecified = (file: Entry) => /^(?:Application|Link|Directory)$/.test(kindOf(file) ?? "Link");

export const actionOf = (group: Entry): string => group.name.slice(ACTION.length + 1);

function spanOfItem(value: string, item: string): Span {
  const from = `;${value};`.indexOf(`;${item};`);
  return { from, to: from + item.length };
}

/** On the group's header. With `line`, a fix adds that below it. */
function lacks(group: Entry | undefined, message: string, line?: string): Mistake | undefined {
  if (!group) return undefined;
  const fixes = () => {
    const at = group.node.child("Header")?.to;
    return line && at ? [{ title: `Add ${quote(line)}`, changes: [{ from: at, to: at, insert: `\n${line}` }] }] : [];
  };
  return { code: "required-key", message, entry: group, on: "name", fixes };
}

/** An entry that only hides another of its name needs nothing else. */
const unlessHidden =
  (check: Check): Check =>
  (file) =>
    isOn(file, "Hidden") ? undefined : check(file);

/** Display managers ask no type of a session, which `DesktopNames` marks. */
export const hasType: Check = unlessHidden((file) => {
  if (file.has(MAIN, "Type") || file.has(MAIN, "DesktopNames")) return undefined;
  const kind = file.has(MAIN, "Exec") ? "Application" : file.has(MAIN, "URL") ? "Link" : undefined;
  return lacks(file.first(MAIN), 'This entry has no "Type", so most launchers ignore it.', kind && `Type=${kind}`);
});

const hasName = unlessHidden((file) =>
  file.has(MAIN, "Name") || !isSpecified(file)
    ? undefined
    : lacks(file.first(MAIN), 'This entry has no "Name" for menus to show.'),
);

const hasTarget = unlessHidden((file) => {
  const kind = kindOf(file);
  if (kind === "Link" && !file.has(MAIN, "URL")) return lacks(file.first(MAIN), 'This link has no "URL" to open.');
  if (kind !== "Application" || file.has(MAIN, "Exec") || isOn(file, "DBusActivatable")) return undefined;
  // An entry that no menu shows may be there only to give a window its name and icon.
  return isOn(file, "NoDisplay")
    ? undefined
    : lacks(file.first(MAIN), 'This application has no "Exec", so nothing can start it.');
});

const KEYS_BY_KIND = {
  Application: "Exec TryExec Path Terminal Actions MimeType Categories StartupNotify StartupWMClass",
  Link: "URL",
};

const keysSuitType: Check = (file) => {
  const kind = kindOf(file);
  if (kind === undefined || !isSpecified(file)) return undefined;
  return Object.entries(KEYS_BY_KIND).flatMap(([owner, keys]) => {
    if (owner === kind) return [];
    const entries = keys.split(" ").flatMap((key) => (file.has(MAIN, key) ? file.all(MAIN, key) : []));
    return entries.map((entry): Mistake => {
      const message = `${quote(entry.name)} is only for "Type=${owner}", so it does nothing in this ${kind} entry.`;
      return { code: "conflicting-keys", message, entry, on: "name" };
    });
  });
};

const translationsHaveOriginals: Check = (file) =>
  TRANSLATED.slice(1).flatMap((key): Mistake[] => {
    const entry = file.first(MAIN, `${key}[]`);
    if (!entry || file.has(MAIN, key)) return [];
    return [
      {
        code: "required-key",
        message: `A translation needs a plain "${key}" too, for all other languages.`,
        entry,
        on: "name",
      },
    ];
  });

const showsOrHides: Check = (file) => {
  const entry = file.last(MAIN, "NotShowIn");
  const shown = entry ? itemsOf(file.last(MAIN, "OnlyShowIn")?.value) : [];
  const both = itemsOf(entry?.value).find((desktop) => shown.includes(desktop));
  if (both === undefined) return undefined;
  const on = spanOfItem(entry?.value ?? "", both);
  return {
    code: "conflicting-keys",
    message: `${quote(both)} is in "OnlyShowIn" too. It may be in only one of the two.`,
    entry,
    on,
  };
};

const categoriesAreComplete: Check = (file) => {
  const entry = file.last(MAIN, "Categories");
  const value = entry?.value ?? "";
  const listed = itemsOf(value);
  const medium = listed.find((name) => name === "Audio" || name === "Video");
  if (medium && !listed.includes("AudioVideo")) {
    const message = `"${medium}" needs "AudioVideo" beside it, which is the category that menus look for.`;
    return { message, entry, on: spanOfItem(value, medium), replacements: [`AudioVideo;${medium}`] };
  }
  const reserved = listed.find((name) => /^(?:Screensaver|TrayIcon|Applet|Shell)$/.test(name));
  if (!reserved || file.has(MAIN, "OnlyShowIn")) return undefined;
  const message = `Each desktop gives "${reserved}" its own meaning, so the entry needs "OnlyShowIn".`;
  return { code: "required-key", message, entry, on: spanOfItem(value, reserved) };
};

/** A name that is misspelt on one side is reported once, in the list. */
const actionsMatchGroups: Check = (file) => {
  const entry = file.last(MAIN, "Actions");
  const value = entry?.value ?? "";
  const listed = new Set(itemsOf(value));
  const groups = file.all(ACTION);
  const names = new Set(groups.map(actionOf));
  const unlisted = new Set([...names].filter((name) => !listed.has(name)));
  const mistakes = [...listed].flatMap((name): Mistake[] => {
    if (names.has(name)) return [];
    const meant = nearestName(name, unlisted);
    unlisted.delete(meant ?? name);
    const message = `There is no group [${ACTION} ${name}].${meant ? ` Did you mean ${quote(meant)}?` : ""}`;
    return [{ code: "required-key", message, entry, on: spanOfItem(value, name), replacements: meant ? [meant] : [] }];
  });
  for (const group of groups.filter((group) => unlisted.has(actionOf(group)))) {
    const message = `"Actions" does not list ${quote(actionOf(group))}, so launchers ignore this group.`;
    mistakes.push({ code: "no-effect", message, entry: group, on: "name" });
  }
  return mistakes;
};

const actionsAreComplete: Check = (file) =>
  file.all(ACTION).flatMap((group) => {
    if (!group.has("Name")) return lacks(group, 'This action has no "Name" for menus to show.') ?? [];
    if (group.has("Exec") || isOn(file, "DBusActivatable")) return [];
    return lacks(group, 'This action has no "Exec", so it does nothing.') ?? [];
  });

const mainGroupIsFirst: Check = (file) => {
  const main = file.first(MAIN);
  if (!main) return lacks(file.first(ACTION), `This file has no [${MAIN}] group, so launchers ignore it.`);
  if (file.node.child("Section")?.from === main.node.from) return undefined;
  return {
    code: "wrong-section",
    message: `[${MAIN}] must be the first group, or GLib refuses the file.`,
    entry: main,
    on: "name",
  };
};

/** For a file whose name has no dot before its extension. */
export const isNotOnTheBus: Check = (file) => {
  if (!isOn(file, "DBusActivatable")) return undefined;
  const message = 'D-Bus knows a program by its file\'s name, which must then be like "org.example.Tides.desktop".';
  return { code: "no-effect", message, entry: file.last(MAIN, "DBusActivatable"), on: "name" };
};

export const CHECKS: readonly Check[] = [
  mainGroupIsFirst,
  hasName,
  hasTarget,
  keysSuitType,
  translationsHaveOriginals,
  showsOrHides,
  categoriesAreComplete,
  actionsMatchGroups,
  actionsAreComplete,
];
