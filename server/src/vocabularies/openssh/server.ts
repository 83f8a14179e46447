// The keywords of sshd_config.
import { quote, skip, suggesting } from "../../authoring.js";
import { listenAddress, permissions, port } from "./addresses.js";
import { badNetworks } from "./networks.js";
import { ciphers, keyExchanges, macs, requiredMethods, signatures } from "./algorithms.js";
import { argument, blanks, refused, remainder, several, shaped, single, type, wordOr } from "./arguments.js";
import type { Judge, Words } from "./arguments.js";
import type { Facts } from "./facts.js";
import { absoluteCommand, command, path, paths } from "./paths.js";
import * as types from "./types.js";
import { anything, count, hidden, isTime, name, numberFrom, oneOfThese, patterns, severalOr, time } from "./types.js";

const flagOr = (...words: Words) => oneOfThese(["yes", "no", ...words]);
const flag = flagOr();
const forwarding = flagOr("all", "local", "remote");
const file = path(undefined, ["none"]);
const USER_TOKENS = "hUu";

const users = patterns("patterns of users", "pilot deploy@192.0.2.0/24", (text) =>
  text.includes("@") ? badNetworks(text.slice(text.lastIndexOf("@") + 1)) : undefined,
);
const groups = patterns("patterns of groups", "admin ssh-users");

const isStartupLimit: Judge = (text) => {
  const [start, rate = 100, full = start] = /^\d+(?::\d+:\d+)?$/.test(text) ? text.split(":").map(Number) : [0];
  if (start > 0 && rate > 0 && rate <= 100 && start <= full) return undefined;
  return refused("warning", 'Write a number above 0, or a start, a percentage and a larger limit, as in "10:30:100".');
};

const isBlockSize: Judge = (text) => {
  const [four, ...six] = text.split(":");
  const mistake = numberFrom(0, 32)(four) ?? (six.length > 0 ? numberFrom(0, 128)(six.join(":")) : undefined);
  // sshd reads these numbers only up to the first other character.
  return mistake && { ...mistake, severity: "warning" };
};

const isPenalty: Judge = (text) => {
  const [, cause, amount] = /^([^:]*):(.*)/.exec(text) ?? [];
  if (/^max-sources[46]$/.test(cause)) return numberFrom(0)(amount);
  if (/^overflow6?$/.test(cause)) return shaped(/^(?:deny-all|permissive)$/, '"deny-all" or "permissive"')(amount);
  if (/^(?:crash|authfail|invaliduser|refuseconnection|noauth|grace-exceeded|max|min)$/.test(cause)) {
    return isTime(amount) && refused("warning", `${quote(amount)} is not a time such as "5m".`);
  }
  return refused("warning", `${quote(text)} is not a penalty such as "authfail:5s" or "max:10m".`);
};

const keyOptions = type("options for keys", () => {
  const isLimit = shaped(
    /^max-pk-ok:\d+$/i,
    '"none", "touch-required", "verify-required" or "max-pk-ok:" and a number',
  );
  return several(wordOr(["none", "touch-required", "verify-required"], isLimit, true));
});

const subsystem = type(
  "a name and a command",
  () => skip(suggesting(["sftp"], argument), blanks, suggesting(["internal-sftp"], remainder)),
  {
    example: "sftp internal-sftp",
    severity: "error",
  },
);

const isAgentPath = shaped(/^(?:user:.|shared:\/)/, '"user:" and a path, or "shared:" and an absolute one');

// prettier-ignore
export const SERVER: Facts = {
  program: "sshd",
  common: {
    PasswordAuthentication: [flag, "Whether a password is enough to log in."],
    PermitRootLogin: [flagOr({ name: "prohibit-password", since: "7.0" }, "forced-commands-only", ...hidden("without-password")), "Whether, and how, root may log in."],
    Port: [port, "A port to listen on; each line adds one."],
    PubkeyAuthentication: [flag, "Whether a key is enough to log in."],
    UsePAM: [flag, "Has PAM check accounts and set up sessions."],
    Subsystem: [subsystem, "Names a service, such as sftp, and the command that provides it."],
    X11Forwarding: [flag, "Lets clients show the windows of X11 programs that run here."],
    KbdInteractiveAuthentication: [flag, "Whether the server may prompt for answers, which through PAM can include a password."],
    AuthorizedKeysFile: [paths(USER_TOKENS, ["none"]), "The files that list the keys with which a user may log in."],
    HostKey: [path(), "A private key by which the server proves who it is; each line adds one."],
    AllowUsers: [users, "Lets only these users log in."],
    AcceptEnv: [types.variableNames, "The variables that a client may set."],
    PrintMotd: [flag, "Shows /etc/motd at login."],
    PermitEmptyPasswords: [flag, "Lets an account with no password log in."],
    ClientAliveInterval: [time, "How long a silence lasts before sshd asks whether the client is still there."],
    ClientAliveCountMax: [count, "How many of those questions may go unanswered before sshd hangs up."],
    AllowTcpForwarding: [forwarding, "Which ways clients may forward ports."],
    ListenAddress: [listenAddress, "An address to listen on; each line adds one."],
    MaxAuthTries: [count, "How many attempts to log in one connection gets."],
    LoginGraceTime: [time, "How long a client has to log in."],
    LogLevel: [types.logLevel, "How much sshd logs."],
    SyslogFacility: [types.syslogFacility, "The facility under which sshd logs."],
    UseDNS: [flag, "Looks up the name of each client's address."],
    Include: [paths(), "Reads other files at this place; their values win over those further down."],
    Ciphers: [ciphers, 'The ciphers to offer; "-" takes some from the usual ones.'],
    MACs: [macs, 'The integrity checks to offer; "-" takes some from the usual ones.'],
    KexAlgorithms: [keyExchanges, 'The ways to agree on a session key; "-" takes some from the usual ones.'],
    HostKeyAlgorithms: [signatures, "The signatures that the server offers for its own keys."],
    PubkeyAcceptedAlgorithms: [signatures, "The signatures that users' keys may log in with."],
    AllowAgentForwarding: [flag, "Lets clients bring their agent along."],
    AllowGroups: [groups, "Lets only the members of these groups log in."],
    DenyUsers: [users, "Keeps these users out."],
    DenyGroups: [groups, "Keeps the members of these groups out."],
    StrictModes: [flag, "Distrusts a user's key files if others can write to them."],
    Banner: [file, "A file to show before login."],
    TCPKeepAlive: [types.tcpKeepAlive, "Has the system probe the connection, so that a dead one is noticed."],
    IgnoreRhosts: [flagOr({ name: "shosts-only", since: "8.3" }), "Disregards users' .rhosts and .shosts files."],
    HostbasedAuthentication: [flag, "Lets a trusted host vouch for its users."],
    GSSAPIAuthentication: [flag, "Whether a Kerberos ticket is enough to log in."],
    AuthenticationMethods: [requiredMethods, "The steps that a login needs; commas join steps, and blanks separate alternatives."],
    AddressFamily: [types.addressFamily, "Whether to listen on IPv4, IPv6 or both."],
    MaxSessions: [count, "How many sessions one connection may hold."],
    MaxStartups: [single("a limit, or three numbers", "10:30:100", isStartupLimit), "How many connections may be waiting to log in."],
    ChrootDirectory: [path(USER_TOKENS, ["none"]), "Confines a session to this folder, which root must own."],
    ForceCommand: [command(undefined, ["internal-sftp", "none"]), "Runs this, whatever the client asks for."],
    GatewayPorts: [flagOr("clientspecified"), "Lets other machines reach the ports that clients forward from here."],
    PermitTunnel: [oneOfThese(["yes", "no", "point-to-point", "ethernet"], false), "Lets clients open tunnel devices."],
    PermitUserEnvironment: [single('"yes", "no" or patterns', "LANG,LC_*", () => undefined, ["yes", "no"]), "Lets users set variables in ~/.ssh/environment and authorized_keys."],
    PrintLastLog: [flag, "Shows the time of the last login."],
    Compression: [flagOr(...hidden("delayed")), "Lets clients compress the traffic."],
    PermitTTY: [flag, "Lets a session have a terminal."],
    TrustedUserCAKeys: [file, "A file of the authorities whose certificates may log in."],
    AuthorizedKeysCommand: [absoluteCommand("CDfhktUu"), "A program that prints the keys with which a user may log in."],
    AuthorizedKeysCommandUser: [name, "The account that runs AuthorizedKeysCommand."],
  },
  rare: [
    [flag, "DebianBanner DisableForwarding ExposeAuthInfo GSSAPICleanupCredentials GSSAPIDelegateCredentials"],
    [flag, "GSSAPIStrictAcceptorCheck HostbasedUsesNameFromPacketOnly IgnoreUserKnownHosts KerberosAuthentication"],
    [flag, "KerberosGetAFSToken KerberosOrLocalPasswd KerberosTicketCleanup PermitUserRC RefuseConnection"],
    [flag, "StreamLocalBindUnlink X11UseLocalhost"],
    [count, "RequiredRSASize X11DisplayOffset"],
    [name, "AuthorizedPrincipalsCommandUser PAMServiceName RDomain"],
    [types.names, "LogVerbose"],
    [file, "HostCertificate HostKeyAgent ModuliFile PidFile SecurityKeyProvider SshdAuthPath SshdSessionPath XAuthLocation"],
    [paths(), "RevokedKeys"],
    [path(USER_TOKENS, ["none"]), "AuthorizedPrincipalsFile"],
    [absoluteCommand("CDFfhiKksTtUu"), "AuthorizedPrincipalsCommand"],
    [signatures, "CASignatureAlgorithms HostbasedAcceptedAlgorithms"],
    [anything, "VersionAddendum"],
    [single("a kind of folder, and a path", "user:.ssh/agent", isAgentPath, ["none"]), "AgentSocketPath"],
    [forwarding, "AllowStreamLocalForwarding"],
    [types.channelTimeouts, "ChannelTimeout"],
    [types.fingerprintHash, "FingerprintHash"],
    [types.serviceClasses, "IPQoS"],
    [permissions(true), "PermitListen"],
    [permissions(false), "PermitOpen"],
    [single('a whole number, or "none"', "3", numberFrom(0), ["none"]), "PerSourceMaxStartups"],
    [single("one or two lengths of masks", "24:64", isBlockSize), "PerSourceNetBlockSize"],
    [type('penalties, "yes" or "no"', () => severalOr(["yes", "no"], isPenalty)), "PerSourcePenalties"],
    [single("networks, with commas between them", "192.0.2.0/24", (text) => badNetworks(text)), "PerSourcePenaltyExemptList"],
    [keyOptions, "PubkeyAuthOptions"],
    [types.rekeyLimit, "RekeyLimit"],
    [types.settings, "SetEnv"],
    [types.mask, "StreamLocalBindMask"],
    [types.timeOrNone, "UnusedConnectionTimeout"],
    [types.warnWeakCrypto, "WarnWeakCrypto"],
  ],
  patched: [
    // Debian, Red Hat and SUSE
    [flag, "GSSAPIKeyExchange GSSAPIStoreCredentialsOnRekey GSSAPICleanupCreds GSSAPIEnablek5users KerberosUseKuserok"],
    [flag, "KerberosUniqueCCache ShowPatchLevel UsePAMCheckLocks CanonicalMatchUser"],
    [count, "RSAMinSize KexDHMin X11MaxDisplays"],
    [anything, "GSSAPIKexAlgorithms GSSAPIIndicators ExposeAuthenticationMethods AuthorizedKeysCommandRunAs"],
    [anything, "RequiredAuthentications1 RequiredAuthentications2"],
    // FreeBSD, HPN-SSH and Solaris
    [flag, "UseBlacklist UseBlocklist HPNDisabled NoneEnabled NoneMacEnabled TcpRcvBufPoll DisableMTAAES"],
    [anything, "HPNBufferSize PAMServicePrefix"],
  ],
  aliases: {
    ChallengeResponseAuthentication: "KbdInteractiveAuthentication",
    PubkeyAcceptedKeyTypes: "PubkeyAcceptedAlgorithms",
    HostbasedAcceptedKeyTypes: "HostbasedAcceptedAlgorithms",
    KeepAlive: "TCPKeepAlive",
    DSAAuthentication: "PubkeyAuthentication",
    SkeyAuthentication: "KbdInteractiveAuthentication",
    HostDSAKey: "HostKey",
  },
  removed:
    "Protocol UsePrivilegeSeparation KeyRegenerationInterval ServerKeyBits RSAAuthentication RhostsRSAAuthentication " +
    "UseLogin PAMAuthenticationViaKbdInt GSSAPIUseSessionCredCache GSSUseSessionCCache",
  since: {
    "6.2": "AuthenticationMethods AuthorizedKeysCommand AuthorizedKeysCommandUser",
    "6.7": "AllowStreamLocalForwarding PermitUserRC StreamLocalBindMask StreamLocalBindUnlink",
    "6.8": "FingerprintHash",
    "6.9": "AuthorizedPrincipalsCommand AuthorizedPrincipalsCommandUser",
    "7.0": "HostKeyAlgorithms",
    "7.4": "DisableForwarding",
    "7.6": "ExposeAuthInfo",
    "7.7": "RDomain",
    "7.8": "PermitListen SetEnv",
    "7.9": "CASignatureAlgorithms",
    "8.2": "Include PubkeyAuthOptions SecurityKeyProvider",
    "8.5": "HostbasedAcceptedAlgorithms LogVerbose PerSourceMaxStartups PerSourceNetBlockSize PubkeyAcceptedAlgorithms",
    "8.6": "ModuliFile",
    "9.1": "RequiredRSASize",
    "9.2": "ChannelTimeout UnusedConnectionTimeout",
    "9.8": "PAMServiceName PerSourcePenalties PerSourcePenaltyExemptList SshdSessionPath",
    "9.9": "RefuseConnection",
    "10.0": "SshdAuthPath",
    "10.3": "GSSAPIDelegateCredentials",
    "10.6": "AgentSocketPath WarnWeakCrypto",
  },
  repeatable: "AcceptEnv AllowGroups AllowUsers DenyGroups DenyUsers HostKey Include ListenAddress MaxStartups Port Subsystem",
};
