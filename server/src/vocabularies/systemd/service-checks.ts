// What makes systemd refuse a service as a whole, or ignore a part of it.
import { quote } from "../../authoring.js";
import type { Check, Entry, Mistake } from "../../authoring.js";
import { conflict, inEffect, lacks, REFUSES } from "./unit-checks.js";
import { commandsIn, prefixesOf, wordsOf } from "./values/command-line.js";
import { isTrue } from "./values/scalars.js";
import { hasInterpreter } from "./values/shell-syntax.js";
import { unquoted } from "./values/words.js";

const setting = (file: Entry, key: string) => file.last("Service", key);

/** Whether a list of commands ends up with one. The value of a key that has a template's hole cannot be read. */
const runs = (file: Entry, key: string) => Boolean(setting(file, key)?.value);

function typeOf(file: Entry): string {
  return (
    setting(file, "Type")?.value ?? (setting(file, "BusName") ? "dbus" : runs(file, "ExecStart") ? "simple" : "oneshot")
  );
}

const needsCommand: Check = (file) => {
  if (runs(file, "ExecStart")) return undefined;
  const hasAction = (file.last("Unit", "SuccessAction")?.value ?? "none") !== "none";
  if (!hasAction && !runs(file, "ExecStop"))
    return lacks(file, "Service", "This service has nothing to run. Add ExecStart=.");
  if (typeOf(file) !== "oneshot")
    return lacks(file, "Service", "Only a service with Type=oneshot may lack ExecStart=.");
  if (hasAction || isTrue(setting(file, "RemainAfterExit")?.value)) return undefined;
  return lacks(file, "Service", "A service with no ExecStart= needs RemainAfterExit=yes.");
};

const oneCommand: Check = (file) => {
  if (setting(file, "Type")?.value === "oneshot") return undefined;
  const starts = inEffect(file, "Service", "ExecStart");
  const said = "Only a service with Type=oneshot may have more than one command in ExecStart=.";
  if (starts.length > 1) {
    const replacements = [{ insert: "ExecStartPost", lossy: true }];
    return {
      ...conflict(starts[1], `${said} Use ExecStartPre= or ExecStartPost= for the others.`),
      on: "name",
      replacements,
    };
  }
  const [, second] = commandsIn(wordsOf(starts[0]?.value ?? ""));
  if (!second) return undefined;
  return { ...conflict(starts[0], `${said} A lone ";" starts another; write "\\;" to pass it on.`), on: second[0] };
};

const fitsOneshot: Check = (file) => {
  const [restart, exitType] = [setting(file, "Restart"), setting(file, "ExitType")];
  const repeats = restart?.value === "always" || restart?.value === "on-success";
  if (!repeats && exitType?.value !== "cgroup") return undefined;
  // Without a command, what is wrong is that it has none.
  if (setting(file, "Type")?.value !== "oneshot") return undefined;
  if (!repeats) return conflict(exitType!, "A service with Type=oneshot cannot have ExitType=cgroup.");
  const message = `A service with Type=oneshot cannot have Restart=${restart.value}. Use "on-failure", or a timer to run it again.`;
  return { ...conflict(restart, message), replacements: [{ insert: "on-failure", lossy: true }] };
};

const namesItsBus: Check = (file) => {
  const type = setting(file, "Type");
  if (type?.value !== "dbus" || file.has("Service", "BusName")) return undefined;
  return {
    code: "required-key",
    severity: "error",
    entry: type,
    message: `A service with Type=dbus needs BusName=. ${REFUSES}`,
  };
};

const closesItsSession: Check = (file) => {
  const mode = setting(file, "KillMode");
  if (!mode || !setting(file, "PAMName")?.value || !/^(?:process|none)$/.test(mode.value ?? "")) return undefined;
  return conflict(mode, 'With PAMName=, KillMode= must be "control-group" or "mixed".');
};

const ignored = (entry: Entry, message: string): Mistake => ({ code: "no-effect", entry, on: "name", message });

const limitsRuntime: Check = (file) => {
  const limit = setting(file, "RuntimeMaxSec");
  if (!limit || limit.value === "infinity" || setting(file, "Type")?.value !== "oneshot") return undefined;
  const message = "systemd ignores RuntimeMaxSec= in a service with Type=oneshot. Use TimeoutStartSec=.";
  return { ...ignored(limit, message), replacements: [{ insert: "TimeoutStartSec", lossy: true }] };
};

const backsOff: Check = (file) => {
  const [steps, longest] = [setting(file, "RestartSteps"), setting(file, "RestartMaxDelaySec")];
  if (steps && !longest && steps.value !== "0")
    return ignored(steps, "systemd ignores RestartSteps= without RestartMaxDelaySec=.");
  if (!longest || steps || longest.value === "infinity") return undefined;
  return ignored(longest, "systemd ignores RestartMaxDelaySec= without RestartSteps=.");
};

/** Any other `$NAME` may be a template's hole, so only the variables that the unit sets are judged. */
const expandsVariables: Check = (file) => {
  const start = setting(file, "ExecStart");
  if (!start?.value?.includes("$")) return undefined;
  const assigned = file.all("Service", "Environment").flatMap((entry) => wordsOf(entry.value ?? ""));
  const names = new Set(assigned.map(({ value }) => unquoted(value).split("=")[0]));
  const words = wordsOf(start.value);
  if (/[:|]/.test(prefixesOf(start.value))) return undefined;
  for (const [index, word] of words.entries()) {
    for (const { 0: written, 1: braced, 2: bare, index: at } of word.value.matchAll(/\$(?:\$|\{(\w+)\}|(\w+))/g)) {
      if (!names.has(braced ?? bare)) continue;
      const mistake = {
        code: "no-effect",
        entry: start,
        on: { from: word.from + at, to: word.from + at + written.length },
      };
      if (index === 0)
        return { ...mistake, message: "systemd replaces no variable in the program's path. Write the path in full." };
      if (braced || unquoted(word.value) === written || hasInterpreter(words)) continue;
      const message = `systemd replaces ${quote(written)} only as a word of its own. Inside a word, write "\${${bare}}".`;
      return { ...mistake, message, replacements: [`\${${bare}}`] };
    }
  }
};

export const SERVICE_CHECKS: readonly Check[] = [
  needsCommand,
  oneCommand,
  fitsOneshot,
  namesItsBus,
  closesItsSession,
  limitsRuntime,
  backsOff,
  expandsVariables,
];
