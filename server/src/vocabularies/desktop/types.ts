// The types of a desktop entry's values, but for `Exec`.
import { char, choice, judged, lazy, matched, nearMissOf, nearestName, noneOf, oneWordOf } from "../../authoring.js";
import { quote, rest, skipMany1, suggesting, word } from "../../authoring.js";
import type { Check, Mistake, Parser, ValueType, Word } from "../../authoring.js";
import { TABLE } from "./table.js";

type Judge = (text: string) => Mistake | undefined;

const hidden = (names: string): Word[] => names.split(" ").map((name) => ({ name, hidden: true }));

function type(name: string, grammar: () => Parser<unknown>, more?: Partial<ValueType>): ValueType {
  return { name, grammar: lazy(grammar), ...more };
}

function judgedText(name: string, judge: Judge, example?: string): ValueType {
  return type(name, () => judged(rest, judge), { mayBeEmpty: true, example });
}

export const text: ValueType = judgedText("text", () => undefined);

export const boolean: ValueType = type('"true" or "false"', () => {
  const digits = [
    { name: "1", obsolete: { replacement: "true" } },
    { name: "0", obsolete: { replacement: "false" } },
  ];
  const other = judged(rest, (text) => {
    const bare = text.replace(/["';\s]/g, "");
    const synonym = /^(?:yes|on)$/i.test(bare) ? "true" : /^(?:no|off)$/i.test(bare) ? "false" : undefined;
    const meant = synonym ?? nearestName(bare, ["true", "false"]);
    const message = `${quote(text)} is not a boolean. Write ${meant ? `"${meant}"` : '"true" or "false"'}.`;
    return { message, replacements: meant ? [meant] : [] };
  });
  return choice(word(["true", "false", ...digits], { token: rest }), other);
});

/** KDE and display managers have kinds of their own, to which the specification's rules do not apply. */
const FOREIGN_KINDS = "Service ServiceType FSDevice XSession";

export const kind: ValueType = {
  ...oneWordOf([
    { name: "Application", rank: 3, summary: "A program to start." },
    { name: "Link", rank: 2, summary: "A URL to open." },
    { name: "Directory", rank: 1, summary: "A folder of a menu." },
    ...hidden(FOREIGN_KINDS),
    { name: "MimeType", obsolete: { note: "The shared MIME database has replaced such entries." } },
  ]),
  onBadValue: "Launchers ignore an entry of a type that they do not know.",
};

export const version: ValueType = type("a version of the specification", () => {
  const other = judged(rest, (text) => ({
    message: `This key names the version of the specification that the file follows, from 1.0 to 1.5, not that of the program.`,
    replacements: [{ insert: "1.0", lossy: text !== "1" && text !== "1.0.0" }],
  }));
  const known = ["1.5", "1.4", "1.3", "1.2", "1.1", "1.0", ...hidden("0.9.3 0.9.4 0.9.5 0.9.6 0.9.7 0.9.8")];
  return choice(word(known, { token: rest }), other);
});

const badPath: Judge = (path) => {
  if (path.startsWith("~")) return { message: 'Launchers need not expand "~". Write the whole path.' };
  const bare = /^(["'])(.+)\1$/.exec(path)?.[2];
  return bare
    ? { message: "The quotes are taken as part of the name. Leave them out.", replacements: [bare] }
    : undefined;
};

export const icon: ValueType = judgedText("an icon's name, or an absolute path", (name) => {
  const mistake = badPath(name);
  if (mistake) return mistake;
  if (name.startsWith("/")) return name.endsWith("/") ? { message: "This is a folder, not an icon." } : undefined;
  if (name.includes("/"))
    return { message: "Launchers do not follow a relative path. Write an absolute one, or an icon's name." };
  const bare = /^(.+)\.(?:png|svg|xpm)$/.exec(name)?.[1];
  const message =
    "An icon's name has no extension, since launchers add that as they search. Only an absolute path has one.";
  return bare ? { message, replacements: [bare] } : undefined;
});

export const folder: ValueType = judgedText("an absolute path", (path) => {
  if (/^(?:\/|$)/.test(path)) return undefined;
  return badPath(path) ?? { message: "This path starts wherever the launcher happens to run. Write an absolute one." };
});

export const program: ValueType = judgedText("a program's name or path", (path) => {
  const at = path.search(/(?<! ) +(?:--?\w|%[a-z])/i);
  const message =
    "This key takes no arguments. Launchers look for a file with all of this as its name, and so hide the entry.";
  return badPath(path) ?? (at < 0 ? undefined : { message, on: { from: at, to: path.length }, replacements: [""] });
});

const item = matched(skipMany1(noneOf(";"))).hide();

/** Items with `;` between them, and perhaps after the last. */
function list(name: string, example: string, parser: () => Parser<unknown>): ValueType {
  const grammar = () => skipMany1(choice(parser(), char(";").hide()));
  return type(`${name}, with ";" between them`, grammar, { example, mayBeEmpty: true });
}

export function itemsOf(value: string | undefined): string[] {
  return (value ?? "").split(";").filter(Boolean);
}

export const usesSemicolons: Check = ({ value = "" }) => {
  if (!/[,\s]|;;|^;./.test(value)) return undefined;
  const items = value.split(/[,;\s]+/).filter(Boolean);
  const insert = items.join(";") + (/[;,]\s*$/.test(value) ? ";" : "");
  const message = 'One ";" separates the items of this list, with no comma or blank.';
  return { message, replacements: [{ insert, lossy: /[^\s,;]\s+[^\s,;]/.test(value) }] };
};

const extension = item.filter((name) => name.startsWith("X-"), { failure: "empty" });

const MAIN_CATEGORIES =
  "Utility Development Network AudioVideo System Settings Graphics Office Game Audio Video Education Science".split(
    " ",
  );

export const categories: ValueType = {
  ...list("categories", "Utility;TextEditor;", () => {
    const registered = TABLE.categories.split(" ").map((name): Word => {
      const place = MAIN_CATEGORIES.indexOf(name);
      return place < 0 ? { name } : { name, rank: MAIN_CATEGORIES.length - place, summary: "A main category." };
    });
    const obsolete = { note: "No menu uses it, so it can go." };
    const old = ["Application", "Applications"].map((name) => ({ name, obsolete }));
    return choice(word([...registered, ...old], { token: item }), extension);
  }),
  onBadValue: 'Menus ignore a category that is not registered, and one of your own starts with "X-".',
};

/** These are not registered, but are what those desktops call themselves. */
const UNREGISTERED = "sway wlroots Hyprland i3 niri labwc river Wayfire ubuntu pop Deepin UKUI Phosh Lomiri Regolith";

export const desktops: ValueType = list("desktops", "GNOME;KDE;", () => {
  const registered = TABLE.desktops.split(" ");
  const other = judged(item, (name) => {
    const meant = nearestName(name, registered);
    if (meant === undefined) return undefined;
    const message = `No desktop is registered as ${quote(name)}. Did you mean "${meant}"?`;
    return {
      message,
      replacements: [{ insert: meant, lossy: nearMissOf(name, [meant]) === undefined && name.toUpperCase() !== meant }],
    };
  });
  return choice(word([...registered, ...hidden(UNREGISTERED)], { token: item }), extension, other);
});

const MEDIA = "application audio font image inode message model multipart text video x-content x-scheme-handler".split(
  " ",
);
const RARE_MEDIA = /^(?:x-.*|chemical|misc|all|uri|flv-application|zz-application)$/i;

const badMediaType: Judge = (name) => {
  const media = /^([^/]+)\/[^\s()<>@,:\\"/[\]?=]+$/.exec(name)?.[1];
  if (media === undefined)
    return { message: `${quote(name)} is not a MIME type such as "text/plain", so no file has it.` };
  if (MEDIA.includes(media)) return undefined;
  const isRare = RARE_MEDIA.test(media);
  const meant = (isRare ? nearMissOf : nearestName)(media, MEDIA);
  if (isRare && meant === undefined) return undefined;
  const message = `No MIME type starts with ${quote(media)}.${meant ? ` Did you mean "${meant}"?` : ""}`;
  return { message, on: { from: 0, to: media.length }, replacements: meant ? [meant] : [] };
};

export const mediaTypes: ValueType = list("MIME types", "text/plain;x-scheme-handler/https;", () =>
  suggesting(
    MEDIA.map((media) => `${media}/`),
    judged(item, badMediaType),
  ),
);

export const actions: ValueType = list("names of actions", "new-window;", () => item);

export const interfaces: ValueType = list("D-Bus interfaces", "org.example.Tides;", () =>
  judged(item, (name) =>
    /^[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)+$/.test(name)
      ? undefined
      : { message: `${quote(name)} is not the name of a D-Bus interface.` },
  ),
);

export const words: ValueType = list("words", "tide;sea;", () => item);
