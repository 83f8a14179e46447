// What a socket unit listens on.
import { choice, judged, optional, quote, skip } from "../../../authoring.js";
import type { Mistake, ValueType } from "../../../authoring.js";
import { isAddress, isIPv4, isIPv6, isPort } from "./addresses.js";
import { blanks, checked, ifAhead, refusal, typeOf } from "./parts.js";
import { judgeLegacyRun } from "./paths.js";
import { wholeNumber, wordOf } from "./scalars.js";
import { HAS_SPECIFIER, UNKNOWN, withoutSpecifiers } from "./specifiers.js";
import { textUntil } from "./words.js";

/** The kernel's `sun_path` holds this many, and a zero. */
const MAX_SOCKET_PATH = 107;

function judgeHostAndPort(text: string): Mistake | undefined {
  const [, host, port] = /^(?:(.*):)?([^:]*)$/.exec(text)!;
  if (isAddress(text.replace(/^\[(.*)\]$/, "$1")))
    return refusal('An address needs a port, as in "192.0.2.1:80" or "[::1]:80".');
  if (host === undefined && !/^\d/.test(port))
    return refusal(`${quote(text)} is not a port, an address with a port, or an absolute path.`);
  if (!isPort(port)) return refusal(`${quote(port)} is not a port from 1 to 65535.`);
  if (host === undefined || isIPv4(host) || (/^\[.*\]$/.test(host) && isIPv6(host.slice(1, -1)))) return undefined;
  if (host === "" || host === "*") return refusal("To listen on every address, give the port alone.", port);
  if (isIPv6(host)) return refusal("An IPv6 address needs brackets here.", `[${host}]:${port}`);
  if (host !== "localhost") return refusal(`${quote(host)} is not an IP address, and systemd looks up no names here.`);
  return refusal('systemd looks up no names here. Write "127.0.0.1" or "[::1]".', {
    insert: `127.0.0.1:${port}`,
    lossy: true,
  });
}

function judgeAddress(written: string): Mistake | undefined {
  const text = withoutSpecifiers(written);
  if (/^[/@]/.test(text)) {
    if (text.length <= MAX_SOCKET_PATH) return judgeLegacyRun(written);
    return refusal(`A socket's path may have at most ${MAX_SOCKET_PATH} characters.`);
  }
  if (text.includes(UNKNOWN) || /^vsock(?:-dgram|-seqpacket|-stream)?:\w*:\d+$/.test(text)) return undefined;
  return judgeHostAndPort(text.replace(/(:\d+)%[^%]+$/, "$1"));
}

export const listenAddress: ValueType = typeOf(
  "a port, an address with a port, or a socket's path",
  () => judged(textUntil().label("an address"), judgeAddress),
  { example: "127.0.0.1:8080", mayBeEmpty: true },
);

export const packetAddress: ValueType = typeOf(
  "a socket's path",
  () =>
    judged(textUntil().label("a path"), (written) =>
      /^[/@%]|^vsock/.test(written)
        ? judgeAddress(written)
        : refusal('This kind of socket needs an absolute path, or a name after "@".'),
    ),
  { example: "/run/tides.sock", mayBeEmpty: true },
);

const NETLINK_FAMILIES =
  "route firewall inet-diag nflog xfrm selinux iscsi audit fib-lookup connector netfilter ip6-fw dnrtmsg " +
  "kobject-uevent generic scsitransport ecryptfs rdma";

export const netlinkAddress: ValueType = typeOf(
  "a netlink family and a group",
  () =>
    choice(
      ifAhead(HAS_SPECIFIER, textUntil()),
      skip(choice(ifAhead(/^\d/, wholeNumber()), wordOf(NETLINK_FAMILIES)), blanks, optional(wholeNumber())),
    ),
  { example: "kobject-uevent 1", mayBeEmpty: true },
);

const isBusName = (text: string) =>
  /\0|^:[\w-]+(?:\.[\w-]+)+$|^[a-z_-][\w-]*(?:\.[a-z_-][\w-]*)+$/i.test(withoutSpecifiers(text));

export const busName: ValueType = typeOf("a D-Bus name", () =>
  checked('a D-Bus name, such as "org.example.Tides"', isBusName, textUntil()),
);
