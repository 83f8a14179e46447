// Addresses with masks.
import { quote } from "../../authoring.js";
import type { Mistake } from "../../authoring.js";
import { misread, refused } from "./arguments.js";

/** An address as a number, with its length in bits. */
function readAddress(text: string): { bits: bigint; length: number } | undefined {
  const number = (parts: string[], radix: number, width: bigint) =>
    parts.reduce((bits, part) => (bits << width) | BigInt(parseInt(part, radix)), 0n);
  if (/^\d{1,3}(?:\.\d{1,3}){3}$/.test(text)) {
    const parts = text.split(".");
    return parts.some((part) => Number(part) > 255) ? undefined : { bits: number(parts, 10, 8n), length: 32 };
  }
  const [head, tail, ...more] = text.split("::").map((half) => (half === "" ? [] : half.split(":")));
  const gap = 8 - head.length - (tail?.length ?? 0);
  if (more.length > 0 || (tail ? gap < 1 : gap !== 0)) return undefined;
  const parts = [...head, ...Array<string>(gap).fill("0"), ...(tail ?? [])];
  return parts.every((part) => /^[\da-f]{1,4}$/i.test(part))
    ? { bits: number(parts, 16, 16n), length: 128 }
    : undefined;
}

function badNetwork(text: string, takesPatterns: boolean): Mistake | undefined {
  const [, start, prefix] = /^(.*?)(?:\/(\d+))?$/s.exec(takesPatterns ? text.replace(/^!/, "") : text) as string[];
  if (start === "") return refused("error", "An address is missing from this list.");
  const address = readAddress(start);
  if (!address) {
    // An IPv6 address may end in an IPv4 one, or name its interface.
    if (/^[^:]*:.*[.%]/.test(start) || (takesPatterns && prefix === undefined)) return undefined;
    return misread(`${quote(text)} is not a network such as "192.0.2.0/24", so it cannot match.`);
  }
  const hostBits = address.length - Number(prefix ?? address.length);
  if (hostBits < 0) return refused("error", `The mask of ${quote(text)} may be at most ${address.length} bits long.`);
  if (address.bits % (1n << BigInt(hostBits)) === 0n) return undefined;
  const network = (address.bits >> BigInt(hostBits)) << BigInt(hostBits);
  const dotted = [24n, 16n, 8n, 0n].map((shift) => (network >> shift) & 255n).join(".");
  const advice = address.length === 32 ? ` Its network is "${dotted}/${prefix}".` : "";
  return refused("error", `${quote(text)} has bits set beyond its mask.${advice}`);
}

/** Networks with commas between them. Most lists also take `!` and wildcards. */
export function badNetworks(text: string, takesPatterns = true): Mistake | undefined {
  return text
    .split(",")
    .map((item) => badNetwork(item, takesPatterns))
    .find(Boolean);
}
