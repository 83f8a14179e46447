import { describe, expect, it } from "vitest";
import { formats, parseDocument } from "sectional";
import { CLIENT } from "../../../server/src/vocabularies/openssh/client.js";
import { keywordsOf, split } from "../../../server/src/vocabularies/openssh/facts.js";
import { SERVER } from "../../../server/src/vocabularies/openssh/server.js";
import { TABLE } from "../../../server/src/vocabularies/openssh/table.js";
import { describeWithData } from "../../support/data.js";
import { CLIENT_SAMPLE, SERVER_SAMPLE } from "./samples.js";
import { corpusOf, filesAt } from "./support.js";

const ssh = filesAt(formats["ssh-config"], "home/.ssh/config");
const sshd = filesAt(formats["sshd-config"], "etc/ssh/sshd_config");

type Row = [marked: string, verdict: string, said: string, mended?: string];

describe("ssh_config", () => {
  it.each([
    CLIENT_SAMPLE,
    CLIENT_SAMPLE.replaceAll("\n", "\r\n"),
    "Host *\n  UseKeychain yes\n  GSSAPIKeyExchange no\n  gssapitrustdns yes\n  PubkeyAcceptedKeyTypes +ssh-rsa",
    'IgnoreUnknown "Frob*,other"\nHost a\n  Frobnicate yes\n  OTHER 1',
    "Host a\n  IgnoreUnknown PermitRootLogin\n  PermitRootLogin no",
    '"Port" "22"\nCompression \'yes\'\nCiphers "+aes128-cbc,aes256-cbc"\nUser "Ann Lee"\nIdentityFile a\\ b',
    'SetEnv NOTE="a # b" # it\'s a comment\nProxyCommand sh -c "nc %h %p # x"',
    "IdentityFile C:\\Users\\ann\\.ssh\\id_rsa\nUser harbour\\ann@example.com\nPort ssh",
    "HostName 2001:db8::22\nHost b\n  HostName fe80::1%%eth0",
    "IdentityAgent $AGENT\nForwardAgent ${HOME}/agent\nControlPath ${XDG_RUNTIME_DIR}/%C\nRemoteCommand echo $USER 5%%",
    "Port {{ port }}\n{% if a %}\nUser a\n{% else %}\nUser b\n{% endif %}\nLocalForward ${PORT} db:5432",
    "KexAlgorithms gss-group14-sha256-,mlkem768x25519-sha256\nCiphers -not-yet-made\nConnectTimeout 1.5s",
    'Match host=a exec "test -f %d/vpn" !localnetwork 192.0.2.0/24,::1\nMatch tagged ""\nMatch canonical all',
    "IdentityFile a\nIdentityFile b\nUser a\nuser A\nHost b\n  User c",
    "ConnectTimeout none\nConnectTimeout 5",
    "ProxyJump ssh://pilot@gate:22\nHost b\n  ProxyJump none",
  ])("takes %j", (text) => ssh.expectRight(text));

  it.each<Row>([
    ["«IdentifyFile» a", "unknown-key", 'Did you mean "IdentityFile"?', "IdentityFile a"],
    ["Host a\n  User a\n«Hots» b\n  User b", "unknown-key", '"Host"', "Host a\n  User a\nHost b\n  User b"],
    ["Host a\n  «PermitRootLogin» no", "wrong-section", "belongs in sshd_config"],
    ["«Username» a", "unknown-key", '"User"', "User a"],
    ["«Port\u00a022»", "unknown-key", "no-break space", "Port 22"],
    ['«Po"rt» 22', "unknown-key", "in silence", "Port 22"],
    ["«IdentityFile»", "error unrecognized-line", "a keyword and a value"],
    ["«Port =»", "error unrecognized-line", "a keyword and a value"],
    ["«Match»", "error unrecognized-line", "criteria"],
    ["«Port22»", "error unrecognized-line", "a keyword and a value"],
    ["Compression «yes;»", "bad-value", '"yes"', "Compression yes"],
    ["AddKeysToAgent «always»", "bad-value", '"confirm" or a time'],
    ["Ciphers «aes256-gcm»", "bad-value", "whole name", "Ciphers aes256-gcm@openssh.com"],
    ["LocalForward «8080 db 80»", "error bad-value", "two arguments"],
    ["«Password» secret", "unknown-key", "reads no password"],
    ["«Port:» 2200", "error unknown-key", "no colon", "Port 2200"],
    ["«Port:2200»", "error unknown-key", "no colon", "Port 2200"],
    ["Host a\n  User a\n«Host*»\n  User b", "error unknown-section", "blank", "Host a\n  User a\nHost *\n  User b"],
    ["«;» a note", "error unknown-key", '"#"', "# a note"],
    ["Port 22 «; a note»", "error bad-value", '"#"', "Port 22 # a note"],
    ["«Port» # 22", "error bad-value", "no value"],
    ["Port «70000»", "error bad-value", "65535"],
    ["Port «harbour»", "bad-value", "/etc/services"],
    ["Host a\n\tHostName «b:2200» # c", "port-in-host-name", '"Port 2200"', "Host a\n\tHostName b # c\n\tPort 2200"],
    ["HostName «[::1]:2200»\nPort 22", "port-in-host-name", '"Port 2200"'],
    ["HostName «pilot@b»", "bad-value", '"User pilot"', "HostName b\nUser pilot"],
    ["HostName «https://b/»", "bad-value", "URL"],
    ["HostName %h.«%p»", "bad-value", "only %h"],
    ["RemoteCommand date +«%s»", "bad-value", '"%%"'],
    ["IdentityFile «$HOME»/.ssh/a", "bad-value", '"~"', "IdentityFile ~/.ssh/a"],
    ["IdentityAgent «$HOME/agent»", "bad-value", "braces", "IdentityAgent ${HOME}/agent"],
    ["IdentityFile «~/My Keys/a»", "bad-value", "needs quotes"],
    ['IdentityFile «"~/a»', "error unclosed-quote", "not closed"],
    ["ForwardAgent «yess»", "bad-value", "socket", "ForwardAgent yes"],
    ["Compression «true»", "bad-value", '"yes"', "Compression yes"],
    ["StrictHostKeyChecking «accept_new»", "bad-value", '"accept-new"', "StrictHostKeyChecking accept-new"],
    ["ControlPersist «10min»", "bad-value", "not a time", "ControlPersist 10m"],
    ["ControlPersist «Yes»", "bad-value", '"yes"', "ControlPersist yes"],
    ["RekeyLimit «1GB» 1h", "bad-value", "size", "RekeyLimit 1G 1h"],
    ["ServerAliveCountMax «-1»", "error bad-value", "at least 0"],
    ["LocalForward «8080:db:80»", "error bad-value", "a blank goes", "LocalForward 8080 db:80"],
    ["LocalForward «8080»", "error bad-value", "no target"],
    ["LocalForward «8080 80»", "error bad-value", "a host and a port"],
    ["LocalForward «0 db:80»", "error bad-value", "from 1"],
    ["DynamicForward «::1:1080»", "error bad-value", "brackets"],
    ["ProxyJump «a b»", "bad-value", "comma"],
    ["SetEnv A=good «morning to you»", "error bad-value", "quotes"],
    ["Ciphers «aes128-ctr, aes256-ctr»", "error bad-value", "no blank", "Ciphers aes128-ctr,aes256-ctr"],
    ["MACs +«hmac-sha2-265»,hmac-sha1", "bad-value", '"hmac-sha2-256"', "MACs +hmac-sha2-256,hmac-sha1"],
    ["HostKeyAlgorithms +ssh-rsa,«+ssh-ed25519»", "bad-value", "only at the start"],
    ["HostKeyAlgorithms +«ssh-dss»", "obsolete", "10.0"],
    ["PreferredAuthentications «pubkey»", "bad-value", "skips a method"],
    ["«UseRoaming» no", "obsolete", "no longer"],
    ["Host «a,b»", "no-effect", "Only blanks", "Host a b"],
    ["Host «!a !b»", "no-effect", "matches none"],
    ["Match «hots» a", "bad-value", '"host"', "Match host a"],
    ["Match host a «user»", "error bad-value", "needs an argument"],
    ["Match host «a,» b", "bad-value", "after a comma"],
    ["Match all «host a»", "bad-value", '"all"'],
    ["Host a\n  User a\n  # b\n  «user» b", "no-effect", '"User a" above wins'],
    ["ProxyCommand nc %h %p\n«ProxyJump» gate", "no-effect", "ProxyCommand"],
  ])("marks %j", (...row) => ssh.expectMistake(...row));

  it.each([
    ["Host a\n  ¦", ["HostName", "User", "IdentityFile", "Port"]],
    ["Host a\n  StrictHostKeyChecking ¦", ["yes", "no", "ask", "accept-new", "off"]],
    ["Host a\n  ControlMaster a¦", ["auto", "ask", "autoask"]],
    ["Ciphers +aes128-ctr,cha¦", ["chacha20-poly1305@openssh.com"]],
    ["Match host a local¦", ["localuser", "localnetwork"]],
    ["Match ¦", ["host", "originalhost"]],
  ])("completes %j, the commonest first", (marked, first) => {
    expect(ssh.completions(marked).slice(0, first.length)).toEqual(first);
  });

  it("offers Host inside a block, and no vendor's or obsolete keyword", () => {
    const offered = ssh.completions("Host a\n  User a\n¦");
    expect(offered).toContain("Host");
    expect(offered.filter((name) => /UseKeychain|Protocol|Match all/.test(name))).toEqual([]);
  });

  it("judges the keyword of a line too long to read, and nothing else of it", () => {
    const long = "x".repeat(40_000);
    ssh.expectRight(`Host ${long}\n  Port ${long}`);
    expect(ssh.parse(`Prot ${long}`).diagnostics()).toMatchObject([{ code: "unknown-key", from: 0, to: 4 }]);
  });

  it("gives its blocks as data by their patterns", () => {
    const value = ssh.parse("Host a b\n  IdentityFile x # c\n  IdentityFile y\nMatch all\n  Port=2").value();
    expect(value).toEqual({ Host: { "a b": { IdentityFile: ["x", "y"] } }, Match: { all: { Port: "2" } } });
  });

  it("explains a keyword in any letter case", () => {
    expect(ssh.hover("Host a\n  proxy¦jump b")).toMatch(/other ssh servers.*ssh_config#ProxyJump/);
    expect(ssh.hover("Match origi¦nalhost b")).toContain("as it was typed");
  });
});

describe("sshd_config", () => {
  it.each([
    SERVER_SAMPLE,
    "ListenAddress ::\nListenAddress [::1]:22\nListenAddress gate.example:2200 rdomain blue",
    "Match User a\n  PermitTTY no\nMatch all\nPort 22\nUseDNS no",
    "GSSAPIKeyExchange no\nDebianBanner no\nUseBlocklist yes\nPermitRootLogin without-password\nCompression delayed",
    "PerSourcePenalties authfail:5s overflow:deny-all max-sources4:100\nMatch Invalid-User\n  RefuseConnection yes",
    "Include /etc/ssh/sshd_config.d/*.conf\nAuthorizedKeysCommand /bin/keys",
    "Match Group administrators\n  AuthorizedKeysFile __PROGRAMDATA__/ssh/keys\n  AllowUsers harbour\\ann",
    "AuthorizedKeysCommand C:\\keys.exe %u\nAuthorizedKeysCommandUser system",
  ])("takes %j", (text) => sshd.expectRight(text));

  it.each<Row>([
    ["PermitRootLogin «never»", "bad-value", '"prohibit-password"'],
    ["PasswordAuthentication «false»", "bad-value", '"no"', "PasswordAuthentication no"],
    ["«IdentityFile» a", "wrong-section", "belongs in ssh_config"],
    ["«Host» a\n  User b", "wrong-section", "belongs in ssh_config"],
    ["Match User a\n  «Port» 22", "wrong-section", 'under "Match"'],
    [
      "Match User a\n  PermitTTY no\n\n«UseDNS» no\n",
      "wrong-section",
      "runs on",
      "UseDNS no\nMatch User a\n  PermitTTY no\n",
    ],
    ["Match «!»User a", "bad-value", "before a pattern"],
    ["Match «Users» a", "bad-value", '"User"', "Match User a"],
    ["Match Address «192.0.2.7/24»", "error bad-value", '"192.0.2.0/24"'],
    ["Match Address «2001:db8::/129»", "error bad-value", "128 bits"],
    ["AllowUsers «ann,bob»", "no-effect", "Only blanks", "AllowUsers ann bob"],
    [
      "AuthenticationMethods publickey,«pasword»",
      "bad-value",
      '"password"',
      "AuthenticationMethods publickey,password",
    ],
    ["MaxStartups «10:30»", "bad-value", "10:30:100"],
    ["ListenAddress «0.0.0.0:0»", "error bad-value", "not a port"],
    ["Subsystem «sftp»", "error bad-value", "a name and a command"],
    ["ChrootDirectory /srv/«%n»", "bad-value", "%h, %U or %u"],
    ["AuthorizedKeysCommand «keys %u»", "error bad-value", "absolute"],
    ["«AuthorizedKeysCommand» /bin/keys", "required-key", "AuthorizedKeysCommandUser"],
    ["PasswordAuthentication yes\nPort 22\n«PasswordAuthentication» no", "no-effect", "first value"],
    ["«UsePrivilegeSeparation» sandbox", "obsolete", "no longer"],
    ["«ChallengeResponseAuthentication» no", "obsolete", '"KbdInteractiveAuthentication"'],
  ])("marks %j", (...row) => sshd.expectMistake(...row));

  it("offers under Match only what may stand there", () => {
    const offered = sshd.completions("Match User a\n  ¦");
    expect(offered).toContain("ForceCommand");
    expect(offered).not.toContain("Port");
  });

  it("asks no fragment for a key that another file may have", () => {
    filesAt(formats["sshd-config"], "sshd_config.d/keys.conf").expectRight("AuthorizedKeysCommand /bin/keys");
  });

  it("is judged as the server's where it is associated with ssh-config, or has no name", () => {
    for (const path of ["roles/sshd_config.j2", ""]) filesAt(formats["ssh-config"], path).expectRight(SERVER_SAMPLE);
  });
});

it.each([
  [ssh, "ConnectTimeout 1.5", "10.2", "10.3"],
  [ssh, "Tag work", "9.3", "9.4"],
  [ssh, "Match localnetwork 192.0.2.0/24", "9.3", "9.4"],
  [ssh, "KexAlgorithms mlkem768x25519-sha256", "9.8", "10.0"],
  [sshd, "Match User a\n  Subsystem sftp internal-sftp", "9.2", "9.5"],
])("knows the first release of a name (%#)", (files, text, without, release) => {
  const codesFor = (openssh: string) =>
    files
      .parse(text)
      .diagnostics({ versions: { openssh } })
      .map(({ code }) => code);
  expect([codesFor(without), codesFor(release)]).toEqual([["too-new"], []]);
});

it.each([CLIENT, SERVER])("has facts for every keyword in the table of $program, and for no other", (facts) => {
  const { documented, undocumented } = TABLE[facts.program];
  const typed = [...Object.keys(facts.common), ...facts.rare.flatMap(([, names]) => split(names))];
  const folded = (names: string[]) => names.map((name) => name.toLowerCase()).sort();
  expect(folded([...typed, ...Object.keys(facts.aliases)])).toEqual(folded(split(`${documented} ${undocumented}`)));
  expect(typed).toEqual(expect.arrayContaining(Object.values(facts.since).flatMap(split)));
  for (const { name, value } of keywordsOf(facts)) {
    if (value?.example) (facts === CLIENT ? ssh : sshd).expectRight(`Include a\n${name} ${value.example}`);
  }
});

describeWithData("real files", () => {
  it("have only the warnings that their authors would want", () => {
    const found = corpusOf("ssh-config", "sshd-config").flatMap(({ path, text }) => {
      const format = formats[path.includes("sshd") ? "sshd-config" : "ssh-config"];
      const diagnostics = parseDocument(format, text, { path }).diagnostics();
      return diagnostics.map(({ severity, code, from, to }) => `${severity} ${code} ${text.slice(from, to)}`);
    });
    expect(new Set(found)).toEqual(
      new Set(["warning obsolete ChallengeResponseAuthentication", "warning unknown-key Port2"]),
    );
  });
});
