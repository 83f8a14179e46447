// What makes Quadlet refuse a file as a whole.
import { listOfAlternatives, quote } from "../../../authoring.js";
import type { Check, Entry, Mistake } from "../../../authoring.js";

const REFUSED = "Quadlet makes no service of the file.";

/** An empty value counts as none. */
function given(file: Entry, section: string, key: string): Entry | undefined {
  const entry = file.last(section, key);
  return entry?.value ? entry : undefined;
}

const valueOf = (entry: Entry | undefined) => entry?.value?.replace(/^"+|"+$/g, "");

function needs(section: string, ...keys: string[]): Check {
  return (file) => {
    if (keys.some((key) => given(file, section, key))) return undefined;
    // An empty file masks one of the same name.
    const entry = [section, "Unit", "Service", "Install"].map((name) => file.first(name)).find(Boolean);
    const message = `[${section}] needs ${listOfAlternatives(keys.map((key) => `${key}=`))}. ${REFUSED}`;
    return entry && { code: "required-key", severity: "error", entry, on: "name", message };
  };
}

/** A warning, since newer releases keep loosening these. */
function onlyWith(section: string, key: string, other: string): Check {
  return (file) => {
    const entry = given(file, section, key);
    if (!entry || given(file, section, other)) return undefined;
    return { code: "required-key", entry, on: "name", message: `${key}= needs ${other}= too. ${REFUSED}` };
  };
}

function notBoth(section: string, ...keys: [string, string]): Check {
  return (file) => {
    const [first, entry] = keys
      .flatMap((key) => given(file, section, key) ?? [])
      .sort((a, b) => a.node.from - b.node.from);
    const message = `${entry?.name}= cannot stand beside ${first?.name}=. ${REFUSED}`;
    return entry && { code: "conflicting-keys", severity: "error", entry, on: "name", message };
  };
}

/** Quadlet allows fewer of this key's values than systemd does. */
function serviceHas(key: string, ...allowed: string[]): Check {
  return (file): Mistake | undefined => {
    const entry = given(file, "Service", key);
    if (!entry || allowed.includes(valueOf(entry)!)) return undefined;
    const message = `Here ${key}= may only be ${listOfAlternatives(allowed.map(quote))}, and is best left out. ${REFUSED}`;
    return { code: "conflicting-keys", entry, message, replacements: [{ insert: allowed[0], lossy: true }] };
  };
}

const RUNS_CONTAINERS = [serviceHas("Type", "notify", "oneshot"), serviceHas("KillMode", "mixed", "control-group")];

const imageDriverHasImage: Check = (file) =>
  valueOf(file.last("Volume", "Driver")) === "image" ? needs("Volume", "Image")(file) : undefined;

const buildHasContext: Check = (file) => {
  if (given(file, "Build", "SetWorkingDirectory") || given(file, "Service", "WorkingDirectory")) return undefined;
  const entry = given(file, "Build", "File");
  if (!entry) return given(file, "Build", "ImageTag") && needs("Build", "File", "SetWorkingDirectory")(file);
  if (/^[/%]|:\/\/|^github\.com\//.test(valueOf(entry)!)) return undefined;
  return {
    code: "required-key",
    entry,
    message: `A relative File= needs SetWorkingDirectory=, such as "unit". ${REFUSED}`,
  };
};

export const FILE_CHECKS: Readonly<Record<string, readonly Check[]>> = {
  Container: [
    needs("Container", "Image", "Rootfs"),
    notBoth("Container", "Image", "Rootfs"),
    notBoth("Container", "ReloadCmd", "ReloadSignal"),
    onlyWith("Container", "Group", "User"),
    ...RUNS_CONTAINERS,
  ],
  Kube: [needs("Kube", "Yaml"), ...RUNS_CONTAINERS],
  Network: [onlyWith("Network", "Gateway", "Subnet"), onlyWith("Network", "IPRange", "Subnet")],
  Volume: [imageDriverHasImage, onlyWith("Volume", "Type", "Device"), onlyWith("Volume", "Options", "Device")],
  Image: [needs("Image", "Image")],
  Build: [needs("Build", "ImageTag"), buildHasContext],
  Artifact: [needs("Artifact", "Artifact")],
};
