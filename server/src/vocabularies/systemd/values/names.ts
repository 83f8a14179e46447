// The names of units, users and groups.
import {
  char,
  judged,
  lazy,
  listOf,
  nearMissOf,
  nearestName,
  optional,
  quote,
  skip,
  suggesting,
} from "../../../authoring.js";
import type { Mistake, Parser, ValueType } from "../../../authoring.js";
import { rankedWords } from "../summaries.js";
import { ifAhead, refusal, typeOf, WORDS } from "./parts.js";
import { UNKNOWN, withoutSpecifiers } from "./specifiers.js";
import { textUntil, unquoted } from "./words.js";

export const UNIT_TYPES: readonly string[] =
  "service socket target device mount automount swap timer path slice scope".split(" ");

/** The most used come first. */
const COMMON_UNITS = `
multi-user.target The system is up, with or without a graphical login.
network-online.target The network is set up. Name it in both Wants= and After=.
network.target Networking has started, though it may not work yet. Units after it stop before it goes down.
default.target What starts at boot, or at login for a user's units.
timers.target The timers that start at boot.
sockets.target The sockets that listen from boot on.
graphical.target The system is up, with a graphical login.
graphical-session.target A user's graphical session is running.
local-fs.target The local file systems are mounted.
remote-fs.target The network file systems are mounted.
sysinit.target Early boot is done.
basic.target The base system is ready for ordinary services.
shutdown.target The system is shutting down.
nss-lookup.target Host names can be looked up.
nss-user-lookup.target Users and groups can be looked up.
time-sync.target The clock has been set from a time server.
network-pre.target The network is about to be set up.
paths.target The path units that watch from boot on.
sleep.target The machine is about to suspend or hibernate.
umount.target The file systems are being unmounted.`;

function lacksType(written: string, types: readonly string[]): Mistake {
  const dot = written.lastIndexOf(".");
  const suffix = dot < 0 ? "" : written.slice(dot + 1);
  const type = UNIT_TYPES.includes(suffix) ? undefined : (nearMissOf(suffix, types) ?? nearestName(suffix, types));
  if (type) {
    const meant = `${written.slice(0, dot)}.${type}`;
    const isSure = nearMissOf(suffix, types) !== undefined;
    return refusal(`${quote(suffix)} is not a type of unit. Did you mean ${quote(meant)}?`, {
      insert: meant,
      lossy: !isSure,
    });
  }
  if (UNIT_TYPES.includes(suffix)) return refusal(`${quote(written)} is not the name of a ${types[0]} unit.`);
  const isTarget = types.includes("target") && COMMON_UNITS.includes(`\n${written}.target `);
  const meant = `${written.replace(/\.$/, "")}.${isTarget ? "target" : types[0]}`;
  const message = `A unit's name ends with its type, as in ${quote(meant)}.`;
  return refusal(message, { insert: meant, lossy: !isTarget && types.length > 1 });
}

export function judgeUnitName(written: string, types = UNIT_TYPES): Mistake | undefined {
  const name = withoutSpecifiers(written);
  if (/["']/.test(name))
    return refusal("systemd does not remove quotes from a unit's name.", written.replace(/["']/g, ""));
  const [stray] = /[^\w:.\\@\0-]/u.exec(name) ?? [];
  if (stray) return refusal(`A unit's name cannot have ${quote(stray)} in it.`);
  if (name.endsWith(UNKNOWN)) return undefined;
  if (!types.some((type) => name.endsWith(`.${type}`))) return lacksType(written, types);
  if (/^@|^\.\w+$/.test(name)) return refusal(`${quote(written)} lacks a name before its ${quote(name[0])}.`);
  return name.length > 255 ? refusal("A unit's name may have at most 255 characters.") : undefined;
}

let knownTargets: string[] | undefined;

/** A target that nobody defines is no error to systemd: the unit just never starts, or starts too early. */
function judgeTarget(name: string): Mistake | undefined {
  const [, stem] = /^(\D+)\.target$/.exec(name) ?? [];
  if (stem === undefined) return undefined;
  const known = (knownTargets ??= Array.from(COMMON_UNITS.matchAll(/^(\S{6,})\.target /gm), ([, stem]) => stem));
  const meant = stem === "mount" || known.includes(stem) ? undefined : nearMissOf(stem, known);
  if (meant === undefined) return undefined;
  const message = `systemd has no ${quote(name)}, so this has no effect unless you make one. Did you mean "${meant}.target"?`;
  return { code: "no-effect", message, replacements: [`${meant}.target`] };
}

/** The name of a unit of one of these types. */
export function unitName(types = UNIT_TYPES, mayBeQuoted = false): Parser<string> {
  const name = judged(textUntil(" \t").label("a unit's name"), (written) => {
    const text = mayBeQuoted ? unquoted(written) : written;
    return judgeUnitName(text, types) ?? judgeTarget(text);
  });
  return types.includes("target") ? suggesting(rankedWords(COMMON_UNITS), name) : name;
}

export function oneUnit(...types: string[]): ValueType {
  const name = `the name of a ${types.length > 0 ? `${types[0]} ` : ""}unit`;
  return typeOf(name, () => unitName(types.length > 0 ? types : UNIT_TYPES));
}

/** In [Install], which only "systemctl enable" reads. */
const IN_INSTALL = { ...WORDS, example: "multi-user.target", onBadValue: '"systemctl enable" fails.' };

export const installedUnits: ValueType = typeOf(
  "a list of units",
  () => listOf(unitName(UNIT_TYPES, true)),
  IN_INSTALL,
);

/** An alias may also be the link that `WantedBy=` would make, as in `multi-user.target.wants/a.service`. */
export const aliases: ValueType = typeOf(
  installedUnits.name,
  () => {
    const folder = ifAhead(/^[^\s/]+\.(?:wants|requires|upholds)\/\S/, skip(textUntil("/"), char("/")));
    return listOf(skip(optional(folder.hide()), unitName(UNIT_TYPES, true)));
  },
  IN_INSTALL,
);

export const unitNames: ValueType = typeOf("a list of units", () => listOf(unitName()), {
  ...WORDS,
  example: "network-online.target",
});

/** systemd only frowns at most odd names, such as one with a dot or a blank. These it refuses. */
export function judgeUserName(written: string): Mistake | undefined {
  const name = withoutSpecifiers(written);
  if (/^\d+$/.test(name)) {
    const isId = /^(?:0|[1-9]\d*)$/.test(name) && Number(name) < 2 ** 32 - 1 && name !== "65535";
    return isId ? undefined : refusal(`${quote(written)} is not a valid ID.`);
  }
  if (/^[^:]+:[^:]+$/.test(name)) return refusal('A name cannot have ":" in it. The group has a key of its own.');
  if (/^(["']).+\1$/.test(name)) {
    const message = "Quotes are read as part of this name, so systemd will not find it when the unit starts.";
    return { code: "bad-value", severity: "warning", message, replacements: [written.slice(1, -1)] };
  }
  return /[:/]|^-\d*$|^\.\.?$/.test(name) ? refusal(`${quote(written)} cannot name a user or a group.`) : undefined;
}

export const userName: ValueType = typeOf("a name or a numeric ID", () => judged(textUntil(), judgeUserName), {
  mayBeEmpty: true,
});

export const groupNames: ValueType = typeOf(
  "a list of groups",
  () => listOf(judged(textUntil(" \t"), judgeUserName)),
  WORDS,
);

export const socketNames: ValueType = {
  ...unitNames,
  grammar: lazy(() => listOf(unitName(["socket"]))),
  example: undefined,
};
