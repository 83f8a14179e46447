// Specifiers, such as `%i`, which systemd replaces when it loads a unit.
import {
  char,
  judged,
  lazy,
  lookAhead,
  matched,
  oneOf,
  optional,
  quote,
  skip,
  suggesting,
} from "../../../authoring.js";
import type { Mistake, Parser, Word } from "../../../authoring.js";
import { manualPage } from "../program.js";
import { rankedWords } from "../summaries.js";

/** The most used come first. */
const MEANINGS = `
i The instance's name: what stands between "@" and the unit's type.
I The instance's name, with its escapes undone.
h The home folder of the user who runs the service manager. User= does not change it.
t The folder for runtime data: /run, or $XDG_RUNTIME_DIR for a user's units.
n The unit's full name.
N The unit's name without its type.
% A percent sign.
p The unit's name up to "@", or up to its type.
P The unit's name up to "@" or its type, with its escapes undone.
u The name of the user who runs the service manager. User= does not change it.
U The ID of the user who runs the service manager. User= does not change it.
H The host's name.
S The folder for state: /var/lib, or $XDG_STATE_HOME for a user's units.
E The folder for configuration: /etc, or $XDG_CONFIG_HOME for a user's units.
C The folder for caches: /var/cache, or $XDG_CACHE_HOME for a user's units.
L The folder for logs: /var/log, or $XDG_STATE_HOME/log for a user's units.
D:256 The folder for shared data: /usr/share, or $XDG_DATA_HOME for a user's units.
d:251 The folder that holds the service's credentials.
f The instance's name, or else the unit's, unescaped as an absolute path.
T The folder for temporary files, usually /tmp.
V The folder for large or lasting temporary files, usually /var/tmp.
g The group of the user who runs the service manager.
G The group ID of the user who runs the service manager.
s The shell of the user who runs the service manager.
j What follows the last "-" in the unit's name, up to "@" or its type.
J What follows the last "-" in the unit's name, up to "@" or its type, with its escapes undone.
l The host's name up to its first dot.
q:251 The host's pretty name, from /etc/machine-info.
m The machine's ID.
b The ID of this boot.
a The processor's architecture, such as x86-64.
v The kernel's release, as "uname -r" prints it.
y:251 The path of the unit's file.
Y:251 The folder of the unit's file.
o The system's ID, from /etc/os-release.
w The system's VERSION_ID, from /etc/os-release.
W The system's VARIANT_ID, from /etc/os-release.
B The system's BUILD_ID, from /etc/os-release.
M The system's IMAGE_ID, from /etc/os-release.
A The system's IMAGE_VERSION, from /etc/os-release.`;

/** systemd still replaces these, with control group paths, but no longer lists them. */
const DEPRECATED = "crR";

function specifierWords(): Word[] {
  const link = manualPage("systemd.unit", "Specifiers");
  return rankedWords(MEANINGS).map((word) => ({ ...word, name: `%${word.name}`, link }));
}

/** Stands for what a specifier will be replaced by, in the text that a type judges. */
export const UNKNOWN = "\0";

export const HAS_SPECIFIER: RegExp = /%[a-z\d]/i;

export function withoutSpecifiers(text: string): string {
  return text.replace(/%[a-z\d%]/gi, (found) => (found === "%%" ? "%" : UNKNOWN));
}

function unknownSpecifier(written: string): Mistake {
  const message = `${quote(written)} is not a specifier. For a percent sign, write "%%".`;
  // Only a newer release can give a letter a meaning, so it is never an error.
  return { message, severity: "warning", replacements: [{ insert: `%${written}`, lossy: true }] };
}

const LETTERS_AND_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

/** A `%` and what belongs to it. Before anything but a letter, a digit or another `%`, it stands for itself. */
export const specifier: Parser<string> = lazy(() => {
  const words = specifierWords();
  const known = new Map(words.map((word) => [word.name, word]));
  const written = matched(skip(char("%"), optional(oneOf(`${LETTERS_AND_DIGITS}%`).hide())));
  const judge = (text: string): Mistake | undefined => {
    if (text === "%") return undefined;
    if (DEPRECATED.includes(text[1])) {
      const message = `${quote(text)} is a deprecated specifier, which stands for a control group's path. For a percent sign, write "%%".`;
      return { code: "obsolete", severity: "warning", message, replacements: [{ insert: `%${text}`, lossy: true }] };
    }
    if (!known.has(text)) return unknownSpecifier(text);
    const since = known.get(text)?.since;
    return since ? { code: "too-new", since, message: `${quote(text)} needs systemd ${since}.` } : undefined;
  };
  return lookAhead(char("%").hide()).andThen(suggesting(words, judged(written, judge)));
});
