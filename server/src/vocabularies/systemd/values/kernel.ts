// The kernel's names: signals, capabilities, system calls, address families and namespaces.
import { char, choice, judged, listOf, nearestName, nearMissOf, optional, quote } from "../../../authoring.js";
import { eof, skip, word } from "../../../authoring.js";
import type { Parser, ValueType } from "../../../authoring.js";
import { CAPABILITIES, EXIT_STATUSES, FILE_SYSTEM_SETS, SYSTEM_CALL_SETS, SYSTEM_CALLS } from "../table.js";
import { blanks, ifAhead, refusal, token, typeOf, WORDS } from "./parts.js";
import { truth, wholeNumber, wordOf, wordsIn } from "./scalars.js";
import type { Words } from "./scalars.js";

const SIGNALS =
  "TERM INT HUP KILL QUIT USR1 USR2 ABRT ALRM BUS CHLD CONT FPE ILL IO PIPE PROF PWR SEGV STKFLT STOP SYS TRAP TSTP " +
  "TTIN TTOU URG VTALRM WINCH XCPU XFSZ";

function signalName(others: Words = []): Parser<unknown> {
  const names = SIGNALS.split(" ").flatMap((name, index) => [
    { name: `SIG${name}`, rank: Math.max(0, 7 - index) },
    { name, hidden: true },
  ]);
  const realTime = ifAhead(/^(?:SIG)?RT(?:MIN(?:\+(?:[12]?\d|30))?|MAX(?:-(?:[12]?\d|30))?)(?!\S)/, token());
  return choice(realTime, wordOf([...names, ...wordsIn(others)]));
}

const NUMERIC = /^[+-]?\d/;

export const signal: ValueType = typeOf("a signal", () => choice(ifAhead(NUMERIC, wholeNumber(1, 64)), signalName()), {
  example: "SIGTERM",
});

export const exitStatuses: ValueType = typeOf(
  "a list of exit statuses and signals",
  () =>
    listOf(
      choice(
        ifAhead(NUMERIC, wholeNumber(0, 255)),
        signalName(EXIT_STATUSES.replace("KSM", "KSM:254").replace("_THP", "_THP:260")),
      ),
    ),
  { ...WORDS, example: "143 SIGKILL" },
);

const misplacedTilde = ifAhead(
  /^[~!-]/,
  judged(token(), () =>
    refusal('Only a "~" at the very start denies, and it covers the whole list. Give what you deny a line of its own.'),
  ),
);

/** A list that denies if it starts with `~`. Quotes around its items are dropped if `mayBeQuoted`. */
function allowedOrDenied(item: Parser<unknown>, mayBeQuoted = false): Parser<unknown> {
  const otherMark = judged(choice(char("-"), char("!")).hide(), (mark) =>
    refusal(`A list that denies starts with "~", not ${quote(mark)}.`, "~"),
  );
  const items = listOf(choice(misplacedTilde, item), mayBeQuoted ? " \t\"'" : " \t");
  const opening = mayBeQuoted ? optional(choice(char('"'), char("'")).hide()) : blanks;
  return skip(optional(choice(char("~").hide(), otherMark)), blanks, opening, choice(items, eof));
}

const anyCase = (words: Words) => word(wordsIn(words), { ignoreCase: true, token: token("\"'") });

const capability = () =>
  choice(
    ifAhead(NUMERIC, wholeNumber(0, 62)),
    ifAhead(
      new RegExp(`^(?:${CAPABILITIES.trim().replaceAll("CAP_", "").replace(/\s/g, "|")})(?!\\S)`, "i"),
      judged(token(), (name) => refusal(`A capability's name starts with "CAP_".`, `CAP_${name.toUpperCase()}`)),
    ),
    anyCase(
      wordsIn(CAPABILITIES).map(({ name }) => ({
        name,
        rank: /NET_BIND/.test(name) ? 2 : /NET_(?:ADMIN|RAW)/.test(name) ? 1 : 0,
      })),
    ),
  );

export const capabilities: ValueType = typeOf("a list of capabilities", () => allowedOrDenied(capability(), true), {
  ...WORDS,
  example: "CAP_NET_BIND_SERVICE",
});

/** Each less its "E". */
const ERRORS = `
2BIG ACCES ADDRINUSE ADDRNOTAVAIL ADV AFNOSUPPORT AGAIN ALREADY BADE BADF BADFD BADMSG BADR BADRQC BADSLT BFONT BUSY
CANCELED CHILD CHRNG COMM CONNABORTED CONNREFUSED CONNRESET DEADLK DEADLOCK DESTADDRREQ DOM DOTDOT DQUOT EXIST FAULT
FBIG HOSTDOWN HOSTUNREACH HWPOISON IDRM ILSEQ INPROGRESS INTR INVAL IO ISCONN ISDIR ISNAM KEYEXPIRED KEYREJECTED
KEYREVOKED L2HLT L2NSYNC L3HLT L3RST LIBACC LIBBAD LIBEXEC LIBMAX LIBSCN LNRNG LOOP MEDIUMTYPE MFILE MLINK MSGSIZE
MULTIHOP NAMETOOLONG NAVAIL NETDOWN NETRESET NETUNREACH NFILE NOANO NOBUFS NOCSI NODATA NODEV NOENT NOEXEC NOKEY NOLCK
NOLINK NOMEDIUM NOMEM NOMSG NONET NOPKG NOPROTOOPT NOSPC NOSR NOSTR NOSYS NOTBLK NOTCONN NOTDIR NOTEMPTY NOTNAM
NOTRECOVERABLE NOTSOCK NOTSUP NOTTY NOTUNIQ NXIO OPNOTSUPP OVERFLOW OWNERDEAD PERM PFNOSUPPORT PIPE PROTO
PROTONOSUPPORT PROTOTYPE RANGE REMCHG REMOTE REMOTEIO RESTART RFKILL ROFS SHUTDOWN SOCKTNOSUPPORT SPIPE SRCH SRMNT
STALE STRPIPE TIME TIMEDOUT TOOMANYREFS TXTBSY UCLEAN UNATCH USERS WOULDBLOCK XDEV XFULL`;

const errorOrKill = (min: number) =>
  choice(anyCase(ERRORS.replace(/\S+/g, "E$&")), wordOf("kill"), ifAhead(NUMERIC, wholeNumber(min, 4095)));

export const errorNumber: ValueType = typeOf("an error's name or number", () => errorOrKill(1), {
  mayBeEmpty: true,
  example: "EPERM",
});

function systemCallList(): Parser<unknown> {
  const calls = SYSTEM_CALLS.trim().split(/\s+/);
  const known = new Set(calls);
  const sets = wordsIn(SYSTEM_CALL_SETS).map(({ name }) => {
    return { name, rank: name === "@system-service" ? 1 : 0, since: name === "@sandbox" ? "254" : undefined };
  });
  const call = judged(token(":"), (name) => {
    if (known.has(name)) return undefined;
    const sure = sets.find((set) => set.name === `@${name}`)?.name ?? nearMissOf(name, calls);
    const meant = sure ?? nearestName(name, calls);
    const message = `${quote(name)} is not a system call that systemd knows.`;
    // Many calls differ by one letter, so only a missing "@" is certain.
    return meant
      ? refusal(`${message} Did you mean ${quote(meant)}?`, { insert: meant, lossy: meant[0] !== "@" })
      : refusal(message);
  });
  const name = choice(wordOf(sets, ":"), ifAhead(/^[^@]/, call));
  const answer = skip(char(":").hide(), errorOrKill(0));
  const noAnswer = judged(skip(char(":").hide(), token()), () =>
    refusal('Only a list that denies, with "~", may give an error to return.'),
  );
  return choice(
    ifAhead(/^[~!-]/, allowedOrDenied(skip(name, optional(answer)))),
    allowedOrDenied(skip(name, optional(noAnswer))),
  );
}

export const systemCalls: ValueType = typeOf("a list of system calls and their sets", systemCallList, {
  ...WORDS,
  example: "@system-service",
});

const FAMILIES =
  "UNIX INET INET6 NETLINK PACKET ALG APPLETALK ASH ATMPVC ATMSVC AX25 BLUETOOTH BRIDGE CAIF CAN DECnet ECONET FILE IB " +
  "IEEE802154 IPX IRDA ISDN IUCV KCM KEY LLC LOCAL MCTP MPLS NETBEUI NETROM NFC PHONET PPPOX QIPCRTR RDS ROSE ROUTE " +
  "RXRPC SECURITY SMC SNA TIPC VSOCK WANPIPE X25 XDP";

export const addressFamilies: ValueType = typeOf(
  "a list of address families",
  () => {
    const names = FAMILIES.split(" ").map((name, index) => ({ name: `AF_${name}`, rank: Math.max(0, 5 - index) }));
    return choice(wordOf("none:249"), allowedOrDenied(anyCase(names), true));
  },
  { ...WORDS, example: "AF_UNIX AF_INET AF_INET6" },
);

export function booleanOrDenyList(name: string, words: Words): ValueType {
  return typeOf(`a boolean or a list of ${name}`, () => choice(truth, allowedOrDenied(wordOf(words))), {
    ...WORDS,
    onBadValue: undefined,
  });
}

export const fileSystems: ValueType = typeOf(
  "a list of file systems and their sets",
  () => allowedOrDenied(choice(wordOf(FILE_SYSTEM_SETS), ifAhead(/^[^@]/, token())), true),
  WORDS,
);
