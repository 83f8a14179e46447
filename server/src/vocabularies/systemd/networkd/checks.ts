// What a section, or a file as a whole, must have.
import type { Check, Entry, Mistake } from "../../../authoring.js";
import { isTrue } from "../values/scalars.js";
import { KINDS, LINK, NETDEV, NETWORK } from "./table.js";

const SECTIONS_BY_KIND = new Map(
  KINDS.trim()
    .split("\n")
    .map((row) => row.split(" "))
    .map(([kind, ...sections]) => [kind, sections]),
);

export const KINDS_CODE: string = [...SECTIONS_BY_KIND.keys()].map((kind) => `'${kind}`).join("|");

const absent = (entry: Entry | undefined, message: string): Mistake => ({
  code: "required-key",
  entry,
  on: "name",
  message,
});

/** A section that stands for one thing, and is dropped without the first of these keys or one that stands in for it. */
function needs(...keys: string[]): Check {
  return (section) =>
    keys.some((key) => section.has(key))
      ? undefined
      : absent(section, `[${section.name}] needs ${keys[0]}=. networkd skips the whole section.`);
}

const familyOf = (entry: Entry | undefined) =>
  entry?.value?.includes(":") ? "IPv6" : /^\d+\./.test(entry?.value ?? "") ? "IPv4" : undefined;

/** The first of these keys sets the family, and networkd drops the section if another differs. */
function oneFamily(...keys: string[]): Check {
  return (section) => {
    const given = keys.flatMap((key) => section.last(key) ?? []).filter(familyOf);
    const [first, ...others] = given.sort((a, b) => a.node.from - b.node.from);
    const entry = others.find((other) => familyOf(other) !== familyOf(first));
    if (!entry) return undefined;
    const message = `This address is ${familyOf(entry)}, and ${first.name}= is ${familyOf(first)}. networkd skips the whole section.`;
    return { code: "conflicting-keys", entry, message };
  };
}

/** Unlike in [Network], a second line takes the place of the first. */
function once(key: string): Check {
  return (section) => {
    const [first, second] = section.all(key);
    if (!second?.value || !first.value || first.value === second.value) return undefined;
    const message = `Only the last ${key}= of a [${section.name}] section counts. Start another [${section.name}] section for each.`;
    return { code: "no-effect", entry: first, on: "name", message };
  };
}

export const SECTION_CHECKS: Readonly<Record<string, readonly Check[]>> = {
  Address: [needs("Address"), once("Address"), oneFamily("Address", "Peer")],
  Route: [once("Destination"), oneFamily("Destination", "Source", "PreferredSource")],
  RoutingPolicyRule: [oneFamily("From", "To")],
  Neighbor: [needs("Address"), needs("LinkLayerAddress", "MACAddress")],
  DHCPServerStaticLease: [needs("Address"), needs("MACAddress")],
  IPv6Prefix: [needs("Prefix")],
  IPv6RoutePrefix: [needs("Route")],
  WireGuardPeer: [needs("PublicKey", "PublicKeyFile"), once("PublicKey")],
};

const namesIn = (row: string) => Array.from(row.matchAll(/ [~!]?(\w+)/g), ([, name]) => name);

/** An empty file masks one of the same name, and is right as it is. */
function firstSection(file: Entry, table: string): Entry | undefined {
  const sections = table
    .trim()
    .split("\n")
    .flatMap((row) => file.first(row.slice(0, row.indexOf(" "))) ?? []);
  return sections.sort((a, b) => a.node.from - b.node.from)[0];
}

/** A warning, since a drop-in may bring the match. */
function matchesSomething(table: string, reader: string, everything: string): Check {
  return (file) => {
    if (namesIn(/^Match .*/m.exec(table)![0]).some((key) => file.has("Match", key))) return undefined;
    const section = file.first("Match") ?? firstSection(file, table);
    const message = `${reader} ignores a file that has no key in [Match]. For every interface, write ${everything} there.`;
    return section && absent(section, message);
  };
}

const namesItsDevice: Check = (file) => {
  const lacking = ["Name", "Kind"].filter((key) => !file.has("NetDev", key)).map((key) => `${key}=`);
  const section = lacking.length > 0 && (file.first("NetDev") ?? firstSection(file, NETDEV));
  if (!section) return undefined;
  return {
    ...absent(section, `networkd makes no device without ${lacking.join(" and ")} in [NetDev].`),
    severity: "error",
  };
};

const sectionsFitKind: Check = (file) => {
  const kind = file.last("NetDev", "Kind")?.value ?? "";
  const own = SECTIONS_BY_KIND.get(kind);
  const others = new Set(own && [...SECTIONS_BY_KIND.values()].flat().filter((name) => !own.includes(name)));
  const instead = own?.length ? `Kind=${kind} reads [${own[0]}].` : `Kind=${kind} has no section of its own.`;
  return [...others].flatMap((name) =>
    file.all(name).map((entry): Mistake => {
      const message = `networkd skips [${name}], which is for another kind of device. ${instead}`;
      return { code: "wrong-section", entry, on: "name", message };
    }),
  );
};

/** By kind: the section, the key that it needs, and the keys that will do as well. */
const NEEDED: Readonly<Record<string, readonly string[]>> = {
  vlan: ["VLAN", "Id"],
  veth: ["Peer", "Name"],
  vxcan: ["VXCAN", "Peer"],
  vxlan: ["VXLAN", "VNI", "Id", "External"],
  geneve: ["GENEVE", "Id"],
  xfrm: ["Xfrm", "InterfaceId"],
};

const hasWhatItsKindNeeds: Check = (file) => {
  const kind = file.last("NetDev", "Kind");
  const [section, ...keys] = (Object.hasOwn(NEEDED, kind?.value ?? "") && NEEDED[kind!.value!]) || [];
  if (!section || keys.some((key) => file.has(section, key)) || [sectionsFitKind(file)].flat().length > 0)
    return undefined;
  const message = `networkd makes no device of Kind=${kind!.value} without ${keys[0]}= in [${section}].`;
  return absent(file.first(section) ?? kind, message);
};

/** Settings for a server that nothing starts. */
const serverIsOn: Check = (file) => {
  const section = file.first("DHCPServer");
  if (!section || file.has("Network", "DHCPServer") || isTrue(file.last("Link", "Unmanaged")?.value)) return undefined;
  const message = "[DHCPServer] has no effect unless [Network] has DHCPServer=yes.";
  return { code: "no-effect", entry: section, on: "name", message };
};

export const FILE_CHECKS: Readonly<Record<"network" | "netdev" | "link", readonly Check[]>> = {
  network: [matchesSomething(NETWORK, "networkd", "Name=*"), serverIsOn],
  netdev: [namesItsDevice, sectionsFitKind, hasWhatItsKindNeeds],
  link: [matchesSomething(LINK, "udev", "OriginalName=*")],
};
