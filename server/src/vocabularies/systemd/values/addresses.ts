// Addresses, ports and the names of network interfaces.
import type { ValueType } from "../../../authoring.js";
import { checked, typeOf } from "./parts.js";
import { integerIn, wholeNumber } from "./scalars.js";

export function isIPv4(text: string): boolean {
  const parts = text.split(".");
  return parts.length === 4 && parts.every((part) => /^(?:0|[1-9]\d{0,2})$/.test(part) && Number(part) < 256);
}

export function isIPv6(text: string): boolean {
  const tail = text.slice(text.lastIndexOf(":") + 1);
  const halves = (isIPv4(tail) ? `${text.slice(0, -tail.length)}0:0` : text).split("::");
  const groups = halves.flatMap((half) => (half === "" ? [] : half.split(":")));
  if (halves.length > 2 || !groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return false;
  return halves.length === 2 ? groups.length < 8 : groups.length === 8;
}

export function isAddress(text: string): boolean {
  return isIPv4(text) || isIPv6(text);
}

/** An address, with or without `/LENGTH`. */
export function isPrefix(text: string): boolean {
  const [address, length = "0", ...more] = text.split("/");
  const bits = integerIn(length) ?? -1;
  return more.length === 0 && isAddress(address) && bits >= 0 && bits <= (isIPv4(address) ? 32 : 128);
}

export function isPort(text: string): boolean {
  const port = integerIn(text) ?? 0;
  return port >= 1 && port <= 65_535;
}

/** `80` or `8000-8099`. */
export function isPortRange(text: string): boolean {
  const [low, high = low, ...more] = text.split("-");
  return more.length === 0 && isPort(low) && isPort(high) && integerIn(low)! <= integerIn(high)!;
}

/** An interface's own name has up to 15 characters, and an alternative one up to 127. */
export function isInterfaceName(text: string, maxLength = 15): boolean {
  return text.length <= maxLength && /^[!-~]+$/.test(text) && !/[:/%]|^(?:\d+|\.\.?|all|default)$/.test(text);
}

const simple = (name: string, test: (text: string) => boolean, example: string) =>
  typeOf(name, () => checked(name, test), { example });

export const ipAddress: ValueType = simple("an IP address", isAddress, "192.0.2.1");
export const ipPrefix: ValueType = simple("an IP address or prefix", isPrefix, "192.0.2.0/24");
export const interfaceName: ValueType = simple("the name of a network interface", isInterfaceName, "eth0");
export const port: ValueType = typeOf("a port", () => wholeNumber(1, 65_535), { example: "8080" });
