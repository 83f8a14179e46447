// The keywords of ssh_config.
import { choice, judged, nearestName, quote, word } from "../../authoring.js";
import { dynamicForward, jumps, localForward, permissions, port, remoteForward } from "./addresses.js";
import { ciphers, keyExchanges, macs, preferredMethods, signatures } from "./algorithms.js";
import { argument, misread, shaped, single, type, unquoted, upTo, wordOr } from "./arguments.js";
import type { Facts } from "./facts.js";
import { hostName } from "./host-name.js";
import { CLIENT_TOKENS, command, isAgent, oneArgument, path, paths } from "./paths.js";
import * as types from "./types.js";
import { YES_NO, anything, count, isTime, isTimeAfter, name, oneOfThese, severalOr, timeOrNone } from "./types.js";

const flag = oneOfThese(YES_NO);
const flagOr = (...words: Parameters<typeof oneOfThese>[0]) => oneOfThese([...YES_NO, ...words]);
const file = path(CLIENT_TOKENS, ["none"]);

const agentForwarding = oneArgument(
  '"yes", "no" or the socket of an agent',
  (text) => {
    const value = unquoted(text);
    if (/[/\\$~%]/.test(value) || /^(?:yes|no|true|false|SSH_AUTH_SOCK)$/i.test(value)) return isAgent(text);
    const meant = nearestName(value, ["yes"]);
    const message = `ssh takes ${quote(value)} for the path of an agent's socket. Write "yes" or "no".`;
    return misread(message, ...(meant ? [meant] : []));
  },
  ["yes", "no"],
  true,
);

const addKeys = type('"yes", "no", "ask", "confirm" or a time', () =>
  choice(
    upTo(word(["confirm"], { token: argument, ignoreCase: true }), judged(argument, isTime)),
    upTo(wordOr([...YES_NO, "ask", "confirm"], isTimeAfter('"yes", "no", "ask", "confirm"'), true)),
  ),
);

const isDomain = shaped(/^(?!.*\.\.)\w[\w.-]*$/, "a domain. Blanks separate domains, and none starts with a dot");
const domains = type("domains, with blanks between them", () => severalOr(["none"], isDomain));
const cnames = type("pairs of domain lists", () =>
  severalOr(["none"], shaped(/^\*$|:./, 'two lists of domains with ":" between them')),
);
const escapeChar = single(
  'a character, or "none"',
  "^]",
  shaped(/^(?:[ -~]|\^[@-~])$/, 'one ASCII character, or "^" and a letter'),
  ["none"],
);
const keystrokes = type('"yes", "no" or an interval', () =>
  upTo(wordOr(YES_NO, shaped(/^interval:0*(?:[1-9]\d{0,2}|1000)$/, '"yes", "no", or "interval:" and 1 to 1000'))),
);
const tunnelDevice = single(
  "one or two numbers of devices",
  "0:any",
  shaped(/^(?:\d+|any)(?::(?:\d+|any))?$/i, 'a device\'s number or "any", or two of those with ":" between them'),
);

// prettier-ignore
export const CLIENT: Facts = {
  program: "ssh",
  common: {
    HostName: [hostName, "The real name or address to connect to."],
    User: [oneArgument("a user's name", () => undefined), "The account to log in to."],
    IdentityFile: [file, "A private key to log in with; each line adds one."],
    Port: [port, "The server's port, if it is not 22."],
    IdentitiesOnly: [flag, "Offers only the keys named here, however many the agent holds."],
    ForwardAgent: [agentForwarding, "Lets programs on the server use the keys in your agent."],
    ProxyJump: [jumps, "Reaches the server through these other ssh servers, in turn."],
    AddKeysToAgent: [addKeys, "Hands a key to the agent once it is used, so that its passphrase is asked for once."],
    ServerAliveInterval: [timeOrNone, "How long a silence lasts before ssh asks whether the server is still there."],
    StrictHostKeyChecking: [flagOr("ask", { name: "accept-new", since: "7.6" }, "off"), "What to do about a host whose key is new or has changed."],
    UserKnownHostsFile: [paths(CLIENT_TOKENS, ["none"]), "Where the keys of hosts that you have met are kept."],
    ProxyCommand: [command("hknpr"), "A command whose input and output carry the connection."],
    Include: [paths(CLIENT_TOKENS), "Reads other files at this place; a relative path starts in ~/.ssh or /etc/ssh."],
    PreferredAuthentications: [preferredMethods, "The ways to log in, in the order to try them."],
    ServerAliveCountMax: [count, "How many of those questions may go unanswered before ssh hangs up."],
    ControlMaster: [flagOr("auto", "ask", "autoask"), "Lets later sessions share this connection."],
    ControlPath: [file, "The socket through which a connection is shared."],
    ControlPersist: [single('"yes", "no" or a time', "10m", isTimeAfter('"yes", "no"'), YES_NO), "How long a shared connection stays open after its last session."],
    Compression: [oneOfThese(["yes", "no"]), "Compresses the traffic, which helps on slow links."],
    LocalForward: [localForward, "Listens on a port here, and passes its connections to a target that the server can reach."],
    PasswordAuthentication: [flag, "Whether to try a password."],
    PubkeyAuthentication: [flagOr({ name: "unbound", since: "8.9" }, { name: "host-bound", since: "8.9" }), "Whether to try keys."],
    HostKeyAlgorithms: [signatures, 'The kinds of host key to accept; "+" adds to the usual ones.'],
    KexAlgorithms: [keyExchanges, 'The ways to agree on a session key; "+" adds to the usual ones.'],
    Ciphers: [ciphers, 'The ciphers to offer; "+" adds to the usual ones.'],
    MACs: [macs, 'The integrity checks to offer; "+" adds to the usual ones.'],
    PubkeyAcceptedAlgorithms: [signatures, 'The signatures that your keys may log in with; "+" adds to the usual ones.'],
    ForwardX11: [flag, "Shows the windows of the server's X11 programs on your display."],
    ForwardX11Trusted: [flag, "Gives those programs full access to your display."],
    IdentityAgent: [oneArgument("the socket of an agent", isAgent, ["none", "SSH_AUTH_SOCK"], true), "The agent to use in place of the one in SSH_AUTH_SOCK."],
    LogLevel: [types.logLevel, "How much ssh prints of what it does."],
    ConnectTimeout: [timeOrNone, "How long to wait for the server to answer."],
    TCPKeepAlive: [types.tcpKeepAlive, "Has the system probe the connection, so that a dead one is noticed."],
    SendEnv: [types.variableNames, "The variables to pass on, if the server accepts them."],
    SetEnv: [types.settings, "Variables to set on the server, if it accepts them."],
    HashKnownHosts: [flag, "Writes hosts' names to known_hosts as hashes."],
    AddressFamily: [types.addressFamily, "Whether to use IPv4, IPv6 or either."],
    RemoteForward: [remoteForward, "Listens on a port of the server, and passes its connections to a target here."],
    DynamicForward: [dynamicForward, "Opens a SOCKS proxy here whose connections leave from the server."],
    RequestTTY: [flagOr("force", "auto"), "When to ask for a terminal on the server."],
    RemoteCommand: [command(CLIENT_TOKENS), "A command to run on the server in place of a shell."],
    GSSAPIAuthentication: [flag, "Whether to try Kerberos."],
    CertificateFile: [path(CLIENT_TOKENS), "A certificate to present with its key."],
    IgnoreUnknown: [name, "Patterns, with commas between them, for later keywords that this ssh may not know."],
    VisualHostKey: [flag, "Draws the host's key as a small picture at each login."],
    VerifyHostKeyDNS: [flagOr("ask"), "Checks the host's key against its SSHFP records."],
    UpdateHostKeys: [flagOr("ask"), "Learns the other keys of a host that you already trust."],
    CheckHostIP: [flag, "Also looks for the host's address in known_hosts."],
    HostKeyAlias: [name, "The name under which the host's key is kept."],
    BatchMode: [flag, "Fails where ssh would otherwise ask a question."],
    ExitOnForwardFailure: [flag, "Gives up if a forwarding cannot be set up."],
    KbdInteractiveAuthentication: [flag, "Whether to answer the server's own prompts, such as for a one-time code."],
    ForwardX11Timeout: [timeOrNone, "How long untrusted X11 programs may still connect."],
    XAuthLocation: [path(), "Where the xauth program is."],
  },
  rare: [
    [flag, "CanonicalizeFallbackLocal ClearAllForwardings EnableEscapeCommandline EnableSSHKeysign"],
    [flag, "ForkAfterAuthentication GatewayPorts GSSAPIDelegateCredentials HostbasedAuthentication PermitLocalCommand"],
    [flag, "NoHostAuthenticationForLocalhost ProxyUseFdpass StdinNull StreamLocalBindUnlink"],
    [count, "CanonicalizeMaxDots NumberOfPasswordPrompts RequiredRSASize"],
    [single("a whole number", "3", types.numberFrom(1)), "ConnectionAttempts"],
    [name, "BindAddress BindInterface KbdInteractiveDevices Tag"],
    [types.names, "LogVerbose"],
    [path(), "PKCS11Provider SecurityKeyProvider"],
    [paths(), "GlobalKnownHostsFile"],
    [paths(CLIENT_TOKENS), "RevokedHostKeys"],
    [command(`${CLIENT_TOKENS}fHIKt`), "KnownHostsCommand"],
    [command(`${CLIENT_TOKENS}fHIKtT`), "LocalCommand"],
    [signatures, "CASignatureAlgorithms HostbasedAcceptedAlgorithms"],
    [anything, "RefuseConnection VersionAddendum"],
    [domains, "CanonicalDomains"],
    [flagOr("always"), "CanonicalizeHostname"],
    [cnames, "CanonicalizePermittedCNAMEs"],
    [types.channelTimeouts, "ChannelTimeout"],
    [escapeChar, "EscapeChar"],
    [types.fingerprintHash, "FingerprintHash"],
    [types.serviceClasses, "IPQoS"],
    [keystrokes, "ObscureKeystrokeTiming"],
    [permissions(false), "PermitRemoteOpen"],
    [types.rekeyLimit, "RekeyLimit"],
    [oneOfThese(["none", "subsystem", "default"]), "SessionType"],
    [types.mask, "StreamLocalBindMask"],
    [types.syslogFacility, "SyslogFacility"],
    [flagOr("point-to-point", "ethernet"), "Tunnel"],
    [tunnelDevice, "TunnelDevice"],
    [types.warnWeakCrypto, "WarnWeakCrypto"],
  ],
  patched: [
    // macOS
    [flag, "UseKeychain KeychainIntegration AskPassGUI AppleMultipath"],
    // Debian, Red Hat and SUSE
    [flag, "GSSAPIKeyExchange GSSAPIRenewalForcesRekey GSSAPITrustDns"],
    [name, "GSSAPIClientIdentity GSSAPIServerIdentity GSSAPIKexAlgorithms"],
    [count, "RSAMinSize KexDHMin"],
    // HPN-SSH and Solaris
    [flag, "HPNDisabled NoneEnabled NoneMacEnabled NoneSwitch TcpRcvBufPoll DisableMTAAES"],
    [anything, "HPNBufferSize TcpRcvBuf DisableBanner IgnoreIfUnknown"],
  ],
  aliases: {
    ChallengeResponseAuthentication: "KbdInteractiveAuthentication",
    PubkeyAcceptedKeyTypes: "PubkeyAcceptedAlgorithms",
    HostbasedKeyTypes: "HostbasedAcceptedAlgorithms",
    KeepAlive: "TCPKeepAlive",
    DSAAuthentication: "PubkeyAuthentication",
    SkeyAuthentication: "KbdInteractiveAuthentication",
    TISAuthentication: "KbdInteractiveAuthentication",
    IdentityFile2: "IdentityFile",
    SmartcardDevice: "PKCS11Provider",
    ProtocolKeepAlives: "ServerAliveInterval",
    SetupTimeOut: "ConnectTimeout",
  },
  removed: "Protocol Cipher CompressionLevel UseRoaming UsePrivilegedPort RSAAuthentication RhostsRSAAuthentication",
  since: {
    "6.3": "IgnoreUnknown",
    "6.5": "CanonicalDomains CanonicalizeFallbackLocal CanonicalizeHostname CanonicalizeMaxDots CanonicalizePermittedCNAMEs ProxyUseFdpass",
    "6.7": "StreamLocalBindMask StreamLocalBindUnlink",
    "6.8": "FingerprintHash RevokedHostKeys UpdateHostKeys",
    "7.2": "AddKeysToAgent CertificateFile",
    "7.3": "IdentityAgent Include ProxyJump",
    "7.6": "RemoteCommand SyslogFacility",
    "7.7": "BindInterface",
    "7.8": "SetEnv",
    "7.9": "CASignatureAlgorithms",
    "8.2": "SecurityKeyProvider",
    "8.5": "HostbasedAcceptedAlgorithms KnownHostsCommand LogVerbose PermitRemoteOpen PubkeyAcceptedAlgorithms",
    "8.7": "ForkAfterAuthentication SessionType StdinNull",
    "9.1": "RequiredRSASize",
    "9.2": "EnableEscapeCommandline",
    "9.4": "Tag",
    "9.5": "ObscureKeystrokeTiming",
    "9.6": "ChannelTimeout",
    "10.0": "VersionAddendum",
    "10.1": "RefuseConnection WarnWeakCrypto",
  },
  repeatable: "CertificateFile DynamicForward IdentityFile Include LocalForward RemoteForward SendEnv",
};
