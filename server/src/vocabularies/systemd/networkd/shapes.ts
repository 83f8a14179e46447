// The shapes that a word of networkd's values may have.
import { quote } from "../../../authoring.js";
import type { Mistake } from "../../../authoring.js";
import { isAddress, isIPv4, isIPv6, isInterfaceName, isPort, isPortRange, isPrefix } from "../values/addresses.js";
import { refusal } from "../values/parts.js";
import { integerIn, judgeInteger, judgePercentage, judgeSize } from "../values/scalars.js";

export interface Shape {
  readonly name: string;
  readonly example?: string;
  test(text: string): boolean;
  /** The real cause, where it is known, for a text that fails. It may also find fault with one that passes. */
  explain?(text: string): Mistake | undefined;
}

const judgedBy = (name: string, judge: (text: string) => Mistake | undefined, example?: string): Shape => ({
  name,
  example,
  test: (text) => judge(text) === undefined,
  explain: (text) => (/^[+-]?\d/.test(text) ? judge(text) : undefined),
});

export function rangeShape(min: number, max: number): Shape {
  const name = max >= 2 ** 31 - 2 ? "a whole number" : min === max ? `"${min}"` : `a number from ${min} to ${max}`;
  return judgedBy(name, (text) => judgeInteger(text, min, max));
}

/** Bytes in pairs with `:` or `-` between them, or in fours with `.`. */
function bytesIn(text: string): number {
  if (/^[\da-f]{1,4}(?:\.[\da-f]{1,4})+$/i.test(text)) return 2 * text.split(".").length;
  return /^[\da-f]{1,2}([:-])[\da-f]{1,2}(?:\1[\da-f]{1,2})*$/i.test(text) ? text.split(/[:-]/).length : 0;
}

const isHostName = (text: string): boolean => /^[\p{L}\p{N}_-]{1,63}(?:\.[\p{L}\p{N}_-]{1,63})*\.?$/u.test(text);

/** `ADDRESS:PORT%INTERFACE#NAME`, of which only the address must be there. */
function isServer(text: string): boolean {
  const [host] = text.split(/[%#]/);
  const [, v6, v4, port] = /^(?:\[(.*)\]|([\d.]+)):(.*)$/.exec(host) ?? [];
  return isAddress(host) || (port !== undefined && isPort(port) && (v6 === undefined ? isIPv4(v4) : isIPv6(v6)));
}

function isEndpoint(text: string): boolean {
  const [, host, port] = /^(.+):([^:]+)$/.exec(text) ?? [];
  return text.startsWith("@") || (host !== undefined && isPort(port));
}

function explainPrefix(text: string): Mistake | undefined {
  const [address, mask] = text.split("/");
  if (mask === undefined || !isAddress(address) || isPrefix(text)) return undefined;
  if (/^\d+$/.test(mask)) return refusal(`The length after "/" may be at most ${isIPv4(address) ? 32 : 128}.`);
  const bits = mask.split(".").map((byte) => Number(byte).toString(2).padStart(8, "0"));
  if (!isIPv4(mask) || bits.join("").includes("01")) return undefined;
  const meant = `${address}/${bits.join("").lastIndexOf("1") + 1}`;
  return refusal(`After "/" comes a length, not a netmask. Write ${quote(meant)}.`, meant);
}

function explainOwnAddress(text: string): Mistake | undefined {
  if (!isAddress(text)) return explainPrefix(text);
  const [alone, usual] = isIPv4(text) ? [32, 24] : [128, 64];
  return {
    code: "bad-value",
    message: `This address has no prefix length, so networkd takes /${alone} and reaches no neighbour directly. Add the network's length, such as /${usual}.`,
    replacements: [usual, alone].map((length) => ({ insert: `${text}/${length}`, lossy: true })),
  };
}

function explainLength(text: string): Mistake | undefined {
  if (!text.includes("/") || !isPrefix(text)) return undefined;
  const [address] = text.split("/");
  return refusal(`This takes an address with no prefix length. Write ${quote(address)}.`, address);
}

function isVlanRange(text: string): boolean {
  const [low, high = low, ...more] = text.split("-").map((part) => integerIn(part) ?? NaN);
  return more.length === 0 && low >= 0 && low <= high && high <= 4094;
}

const isHex = (text: string): boolean => /^(?:0x)?0*[\da-f]{1,4}$/i.test(text);

/** Drivers name their own types, so only what people guess is known to be wrong. */
function explainDeviceType(text: string): Mistake | undefined {
  const meant = /^(?:ethernet|eth|wired)$/.test(text)
    ? "ether"
    : /^(?:wi-?fi|wireless)$/.test(text)
      ? "wlan"
      : undefined;
  const message = `No device has the type ${quote(text)}. Write "${meant}".`;
  return meant && { code: "bad-value", message, replacements: [meant] };
}

const STATE = "(?:missing|off|no-carrier|dormant|degraded-carrier|carrier|degraded|enslaved|routable)";

const prefixOf = (isFamily: (text: string) => boolean) => (text: string) =>
  isPrefix(text) && isFamily(text.split("/")[0]);

export const SHAPES: Readonly<Record<string, Shape>> = {
  // The table's.
  size: judgedBy("a size", (text) => judgeSize(text), "1500"),
  percent: judgedBy("a percentage", (text) => judgePercentage(text), "5%"),
  ip4: { name: "an IPv4 address", example: "192.0.2.1", test: isIPv4, explain: explainLength },
  ip6: { name: "an IPv6 address", example: "2001:db8::1", test: isIPv6, explain: explainLength },
  ip: { name: "an IP address", example: "192.0.2.1", test: isAddress, explain: explainLength },
  net4: { name: "an IPv4 prefix", example: "192.0.2.0/24", test: prefixOf(isIPv4), explain: explainPrefix },
  net6: { name: "an IPv6 prefix", example: "2001:db8::/64", test: prefixOf(isIPv6), explain: explainPrefix },
  net: { name: "an IP address or prefix", example: "192.0.2.0/24", test: isPrefix, explain: explainPrefix },
  mac: { name: "a MAC address", example: "02:00:5e:10:00:01", test: (text) => bytesIn(text) === 6 },
  path: { name: "an absolute path", test: (text) => text.startsWith("/") },

  // Those that trying values cannot find.
  hardware: {
    name: "a hardware address",
    example: "02:00:5e:10:00:01",
    test: (text) => [4, 6, 16, 20].includes(bytesIn(text)) || isAddress(text),
  },
  address: {
    name: "an IP address with its prefix length",
    example: "192.0.2.10/24",
    test: isPrefix,
    explain: explainOwnAddress,
  },
  server: { name: "an IP address", example: "192.0.2.53", test: isServer },
  host: { name: "a host name", example: "printer", test: isHostName },
  timeserver: { name: "a host name or an address", example: "ntp.example.org", test: (text) => !/[,;"'/]/.test(text) },
  domain: {
    name: "a domain",
    example: "example.org",
    test: (text) => /^(?:~?[.*]|~)$/.test(text) || /^~?[^.,]{1,63}(?:\.[^.,]{1,63})*\.?$/.test(text),
  },
  interface: {
    name: "the name of a network interface",
    example: "br0",
    test: (text) => isInterfaceName(text),
    explain: (text) => (text.length > 15 ? refusal("An interface's name may have at most 15 characters.") : undefined),
  },
  alias: { name: "the name of a network interface", example: "eth0", test: (text) => isInterfaceName(text, 127) },
  glob: {
    name: "an interface's name or a glob",
    example: "en*",
    test: (text) => /^!?$/.test(text) || (!text.includes(",") && isInterfaceName(text.replace(/^!|["']/g, ""), 127)),
  },
  ports: { name: "a port or a range of ports", example: "8000-8099", test: isPortRange },
  vlans: { name: "a VLAN's ID or a range of them", example: "100-199", test: isVlanRange },
  states: {
    name: "a range of states",
    example: "degraded:routable",
    test: (text) => new RegExp(`^${STATE}?:${STATE}?$`).test(text),
  },
  endpoint: { name: "a host and a port", example: "vpn.example.org:51820", test: isEndpoint },
  key: {
    name: "a key of 44 characters in Base64",
    test: (text) => /^@|^[A-Za-z\d+/]{43}=$/.test(text.replace(/\s/g, "")),
    // A message could end up in a log, so it does not repeat what may be a secret.
    explain: (text) =>
      SHAPES.key.test(text) ? undefined : refusal('A WireGuard key is 44 characters of Base64, and ends with "=".'),
  },
  // The names of tables are in networkd.conf, and those of protocols in the C library.
  name: { name: "a name", test: (text) => /^[^\d+-]|[^\d+-]/.test(text) },
  token: {
    name: "a token",
    example: "::1",
    test: (text) => /^prefixstable[:,]/.test(text) || isIPv6(text.replace(/^static:/, "")),
  },
  weighted: {
    name: "ADDRESS@INTERFACE and a weight",
    example: "192.0.2.1@eth0 10",
    test: (text) => /^@/.test(text) || isAddress(text.split(/[@\s]/)[0]),
  },
  mark: {
    name: 'a mark, with a mask after "/" if need be',
    example: "7/255",
    test: (text) => text.split("/").every((part) => (integerIn(part) ?? -1) >= 0),
  },
  handle: {
    name: "MAJOR:MINOR in hexadecimal",
    example: "1:a",
    test: (text) => text.split(":").length === 2 && text.split(":").every(isHex),
  },
  hex: { name: "a hexadecimal number up to ffff", example: "1a", test: isHex },
  hexadecimal: { name: "a hexadecimal number", example: "1a", test: (text) => /^(?:0x)?[\da-f]+$/i.test(text) },
  bytes: {
    name: 'hexadecimal bytes with ":" between them',
    example: "00:ab:11",
    test: (text) => /^[\da-f]{1,2}(?::+[\da-f]{1,2})*:?$/i.test(text),
  },
  dated: { name: "link-layer-time:TIME", test: (text) => text.startsWith("link-layer-time:") },
  processors: {
    name: "a processor's number or a range of them",
    example: "0-3",
    test: (text) => /^\d+(?:-\d+)?$/.test(text),
  },
  property: { name: "NAME=value", example: "ID_BUS=usb", test: (text) => text.includes("=") },
  device: { name: "a type of device", example: "ether", test: () => true, explain: explainDeviceType },
};
