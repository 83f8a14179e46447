// Ports and forwardings.
import { after, judged, optional, quote, seq, skip, suggesting, word } from "../../authoring.js";
import type { Mistake, ValueType } from "../../authoring.js";
import { argument, blanks, misread, refused, remainder, single, type, unquoted, upTo } from "./arguments.js";
import type { Judge } from "./arguments.js";
import { CLIENT_TOKENS, unknownToken } from "./paths.js";
import { severalOr } from "./types.js";

/** OpenSSH looks a port's name up in /etc/services. These are in it on most systems. */
const SERVICES = new Set(
  (
    "ssh ftp telnet smtp domain http www pop3 ntp imap imap2 snmp ldap https microsoft-ds submission ipp ldaps rsync " +
    "imaps pop3s socks openvpn nfs mysql svn postgresql amqp x11 redis ircd http-alt webcache git"
  ).split(" "),
);

export function badPort(text: string, min = 1): Mistake | undefined {
  if (SERVICES.has(text) || (/^\+?\d+$/.test(text) && Number(text) >= min && Number(text) < 65536)) return undefined;
  const cause = `${text === "" ? "The port is missing" : `${quote(text)} is not a port`}. Write a number from ${min} to 65535.`;
  if (!/^[a-z][a-z\d-]+$/.test(text)) return refused("error", cause);
  return misread(`${cause} OpenSSH refuses the whole file, unless /etc/services has this name.`);
}

export const port: ValueType = single("a port", "22", (text) => badPort(text));

/** The parts between colons. Brackets keep an IPv6 address whole. */
function fieldsOf(text: string): string[] {
  return Array.from(`${text}:`.matchAll(/(\[[^\]]{0,255}\]|(?:\\.|[^:])*):/gy), ([, field]) => field);
}

function badHostAndPort(text: string, judgePort: Judge): Mistake | undefined {
  const [host, port, ...more] = fieldsOf(text);
  if (more.length > 0) return refused("error", `${quote(text)} has too many colons. An IPv6 address needs brackets.`);
  if (/^\[[^\]]*$|^[^[]*\//.test(host)) return refused("error", `${quote(host)} is not a host's name or address.`);
  return port === undefined ? undefined : judgePort(port);
}

/** ssh joins the two arguments with a colon, and tells the forms apart by how many fields there then are. */
function badForwarding(text: string, listensFrom: number, hasTarget: boolean): Mistake | undefined {
  const fields = fieldsOf(text);
  const isSocket = (field: string | undefined) => field?.includes("/") ?? false;
  const target = !hasTarget ? [] : fields.splice(isSocket(fields.at(-1)) ? -1 : -2);
  if (fields.length === 0) return refused("error", 'The target needs a host and a port, as in "localhost:80".');
  if (fields.length > 2) return refused("error", "This has too many colons. An IPv6 address needs brackets.");
  const mistake = isSocket(fields[0]) && fields.length === 1 ? undefined : badPort(fields.at(-1) ?? "", listensFrom);
  const token = unknownToken([...fields, ...target].filter(isSocket).join(" "), CLIENT_TOKENS);
  return mistake ?? (target.length === 2 ? badPort(target[1]) : undefined) ?? (token && misread(token.message));
}

/** `target` says whether there is a second argument. Only a remote forwarding may listen on port 0. */
function forwarding(name: string, example: string, target: "needed" | "optional"): ValueType {
  const judge = ([listener, to, rest]: [string, string | undefined, string | undefined]) => {
    const listensFrom = target === "optional" ? 0 : 1;
    if (rest !== undefined) return refused("error", `Write at most two arguments, as in "${example}".`);
    if (to !== undefined) return badForwarding(`${listener}:${to}`, listensFrom, true);
    const fields = fieldsOf(listener);
    if (fields.length > 2 && !badForwarding(listener, listensFrom, true)) {
      const mended = `${fields.slice(0, -2).join(":")} ${fields.slice(-2).join(":")}`;
      return refused("error", "Unlike on the command line, a blank goes before the target.", mended);
    }
    if (target === "optional") return badForwarding(listener, listensFrom, false);
    return refused("error", `This has no target. Write a port and then where it leads, as in "${example}".`);
  };
  const grammar = () => judged(seq(argument, optional(after(blanks, argument)), optional(remainder)), judge);
  return type(name, grammar, { example });
}

export const localForward: ValueType = forwarding("a port to listen on, and a target", "8080 localhost:80", "needed");

export const remoteForward: ValueType = forwarding(
  "a port to listen on, and perhaps a target",
  "8080 localhost:80",
  "optional",
);

export const dynamicForward: ValueType = single("a port, perhaps after an address", "localhost:1080", (text) =>
  badForwarding(text, 1, false),
);

function badJump(hop: string): Mistake | undefined {
  const address = hop.startsWith("ssh://") ? hop.slice(6).replace(/\/$/, "") : hop;
  const host = address.slice(address.lastIndexOf("@") + 1);
  if (/^(?::|$)/.test(host) || address.startsWith("@")) {
    return refused("error", 'Each jump is a host, perhaps with a user and a port, as in "pilot@gate:2200".');
  }
  return badHostAndPort(host, (port) => (port === "" ? undefined : badPort(port)));
}

export const jumps: ValueType = type(
  "hosts, with commas between them",
  () => {
    const judge: Judge = (text) => {
      const hops = unquoted(text).split(",");
      const mistake = hops.map((hop) => badJump(hop.trim().split(/[ \t]/)[0])).find(Boolean);
      if (mistake || !/[ \t]/.test(text)) return mistake;
      return misread("Only a comma with no blank beside it separates jumps, so the rest is not used as one.");
    };
    return suggesting(["none"], judged(remainder, judge));
  },
  { example: "pilot@gate:2200" },
);

/** `host:port` pairs, where `*` stands for any. */
export function permissions(hostIsOptional: boolean): ValueType {
  const judgePort: Judge = (port) => (port === "*" ? undefined : badPort(port));
  const judge: Judge = (text) => {
    if (text.includes(","))
      return refused("error", "Blanks separate these, not commas.", text.replace(/,+/g, " ").trim());
    if (fieldsOf(text).length > 1) return badHostAndPort(text, judgePort);
    return hostIsOptional
      ? judgePort(text)
      : refused("error", `${quote(text)} needs a host and a port, as in "db:5432".`);
  };
  return type("hosts with ports", () => severalOr(["any", "none"], judge), { example: "localhost:8080" });
}

export const listenAddress: ValueType = type(
  "an address, perhaps with a port",
  () => {
    const address = judged(argument, (text) =>
      !text.includes("[") && fieldsOf(text).length > 2 ? undefined : badHostAndPort(text, badPort),
    );
    return upTo(address, skip(word(["rdomain"]), blanks, argument));
  },
  { example: "0.0.0.0:22" },
);
