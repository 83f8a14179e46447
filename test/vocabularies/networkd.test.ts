import { describe, expect, test } from "vitest";
import { formats, parseDocument } from "../../server/src/index.js";
import { SUMMARIES, TYPES } from "../../server/src/vocabularies/systemd/networkd/facts.js";
import { LINK, NETDEV, NETWORK } from "../../server/src/vocabularies/systemd/networkd/table.js";
import { filesOf } from "./tool-files.js";
import type { Case } from "./tool-files.js";

const MATCH = "[Match]\nName=eth0\n";
const KEY = `${"A".repeat(43)}=`;
const after = (start: string, ...cases: Case[]) =>
  cases.map(([marked, ...rest]): Case => [`${start}${marked}\n`, ...rest]);

describe(".network", () => {
  const { accepts, flags, completions, hover, messagesOf } = filesOf(formats.systemd, "10-lan.network");

  accepts(
    "",
    "[Match]\nName=!en* veth?\nMACAddress=02-00-5E-10-00-01 0200.5e10.0001\nType=ether gadget\n[X-Ours]\nA=1\n",
    ...[
      "[Network]\nDHCP=True\nAddress=192.0.2.1/24\nAddress=::/64\nAddress=\nDomains=~. a.example ~b.example\n",
      "[Network]\nDNS=2001:db8::1 192.0.2.1:53%eth0#dns.example [::1]:853\nNTP=ntp.example.org ::1\n",
      "[Network]\nAddress={{ address }}\nGateway=${GATEWAY}\nIgnoreCarrierLoss=1 min\nIPMasquerade=no\n",
      "[Link]\nRequiredForOnline=degraded:routable\nMTUBytes=9K\n[DHCP]\nUseDNS=no\nRouteMetric=10\n",
      "[Route]\nDestination=192.0.2.0/24\nGateway=fe80::1\nTable=office\nGatewayOnlink=yes\n[Route]\nGateway=_dhcp4\n",
      "[RoutingPolicyRule]\nFirewallMark=0x7/0xff\nDestinationPort=80-90\nIPProtocol=TCP\n",
    ].map((text) => MATCH + text),
  );

  flags(
    ...after(
      `${MATCH}[Network]\n`,
      ["«Adress»=192.0.2.1/24", "unknown-key", "Address"],
      ["«MTUBytes»=1400", "wrong-section"],
      ["DHCP=«v4»", "obsolete", "ipv4"],
      ['DHCP=«"yes"»', "bad-value", "yes"],
      ["DHCP=«ipv5»", "bad-value", null],
      ["IPMasquerade=«yes»", "obsolete", "ipv4"],
      ["«IPForward»=yes", "obsolete", null],
      ["Address=«192.0.2.1»", "bad-value", null],
      ["Address=«192.0.2.1/255.255.255.0»", "bad-value", "192.0.2.1/24"],
      ["Address=«192.0.2.1/33»", "bad-value"],
      ["Address=«192.0.2.1/24 192.0.2.2/24»", "bad-value", null],
      ['Address=«"192.0.2.1/24"»', "bad-value", "192.0.2.1/24"],
      ["Gateway=«192.0.2.1/24»", "bad-value", "192.0.2.1"],
      ["Gateway=192.0.2.1 «# the router»", "trailing-note"],
      ["DNS=«192.0.2.1,192.0.2.2»", "bad-value", "192.0.2.1 192.0.2.2"],
      ["DNS=192.0.2.1 «dns.example»", "bad-value"],
      ["Domains=«a.example,b.example»", "bad-value", "a.example b.example"],
      ["Bridge=«a-name-that-is-too-long»", "bad-value"],
    ),
    ...after(
      MATCH,
      ["Type=«ethernet»", "bad-value", "ether"],
      ["MACAddress=«02:00:5e:10:00»", "bad-value"],
      ["[«Netwrok»]\nDHCP=yes", "unknown-section", "Network"],
      ["[«NetDev»]\nKind=bridge", "wrong-section"],
      ["[Link]\nRequiredForOnline=«routeable»", "bad-value", "routable"],
      ["[Link]\nMTUBytes=«9k»", "bad-value", "9K"],
      ["[Route]\nMetric=«-1»", "bad-value"],
      ["[Route]\nDestination=::/0\nPreferredSource=«192.0.2.1»", "conflicting-keys"],
      ["[«Address»]\nScope=link", "required-key"],
      ["[Address]\n«Adress»=192.0.2.1/24", "unknown-key", "Address"],
      ["[Address]\n«Address»=192.0.2.1/24\nAddress=192.0.2.2/24", "no-effect"],
      ["[«DHCPServer»]\nPoolSize=20", "no-effect"],
    ),
    ["[«Network»]\nDHCP=yes\n", "required-key"],
    ["[Match]\n«Nmae»=eth0\n[Network]\nDHCP=yes\n", "unknown-key", "Name"],
  );

  test("help", () => {
    expect(completions("# a\n[‸").slice(0, 2)).toEqual(["[Match]", "[Network]"]);
    expect(completions(`${MATCH}[Network]\n‸`).slice(0, 2)).toEqual(["DHCP", "Address"]);
    expect(completions(`${MATCH}[Network]\nDHCP=‸`)).toEqual(["yes", "no", "true", "false", "ipv4", "ipv6"]);
    expect(hover(`${MATCH}[Network]\nD‸NS=`)).toMatchObject({
      since: "networkd 211",
      link: { title: "systemd.network" },
    });
  });

  test("a project may name its release", () => {
    const document = parseDocument(formats.systemd, `${MATCH}[Network]\nIPv4Forwarding=yes\n`, { path: "a.network" });
    expect(document.diagnostics({ versions: { systemd: "252" } })).toMatchObject([{ code: "too-new" }]);
    expect(messagesOf(document.text.toString())).toEqual([]);
  });
});

describe(".netdev", () => {
  const { accepts, flags, messagesOf } = filesOf(formats.systemd, "20-a.netdev");
  const START = "[NetDev]\nName=a0\n";
  const PEER = `${START}Kind=wireguard\n[WireGuard]\nPrivateKey=@ours\n[WireGuardPeer]\n`;

  accepts(
    "",
    `${PEER}PublicKey=${KEY}\nAllowedIPs=10.0.0.0/8, ::/0,192.0.2.1\nEndpoint=[::1]:51820\n`,
    `${START}Kind=vxlan\n[VXLAN]\nId=7\n`,
  );
  flags(
    ["[«NetDev»]\nName=a0\n", "required-key"],
    ...after(
      START,
      ["Kind=«brigde»", "bad-value", "bridge"],
      ["«Kind»=vlan", "required-key"],
      ["Kind=vlan\n[VLAN]\nId=«4095»", "bad-value"],
      ["Kind=vlan\n[«VXLAN»]\nId=7", "wrong-section"],
      ["Kind=bond\n[Bond]\nMode=«active-bakcup»", "bad-value", "active-backup"],
    ),
    [`${PEER}PublicKey=${KEY}\nEndpoint=«vpn.example»\n`, "bad-value"],
    [`${PEER.replace("[WireGuardPeer]", "[«WireGuardPeer»]")}AllowedIPs=::/0\n`, "required-key"],
  );

  test("a message does not repeat a secret", () => {
    for (const key of ["c2VjcmV0", `"${KEY}"`]) {
      const messages = messagesOf(`${PEER}PublicKey=${KEY}\nPresharedKey=${key}\n`);
      expect(messages).toHaveLength(1);
      expect(messages[0]).not.toContain(key.slice(1, 7));
    }
  });
});

describe(".link", () => {
  const { accepts, flags } = filesOf(formats.systemd, "10-a.link");
  accepts("[Match]\nOriginalName=*\n[Link]\nNamePolicy=keep kernel path\nWakeOnLan=phy magic\nRxBufferSize=max\n");
  flags(["[Match]\n«Name»=eth0\n[Link]\nName=lan0\n", "wrong-section"], ["[«Link»]\nName=lan0\n", "required-key"]);
});

describe("a part of a file needs nothing", () => {
  for (const path of ["a.network.d/mtu.conf", "a.netdev.d/mtu.conf", "a.network.j2"]) {
    filesOf(formats.systemd, path).accepts(`[${path.includes("netdev") ? "NetDev" : "Link"}]\nMTUBytes=1400\n`);
  }
});

test("our facts name only keys that the table has", () => {
  const rows = [NETWORK, NETDEV, LINK].flatMap((table) => table.trim().split("\n")).map((row) => row.split(" "));
  const known = rows.flatMap(([section, ...keys]) =>
    keys.map((key) => /\w+/.exec(key)![0]).flatMap((key) => [key, `${section}/${key}`]),
  );
  const typed = TYPES.trim()
    .split("\n")
    .flatMap((row) => row.split(" ").slice(1));
  const named = [
    ...typed,
    ...SUMMARIES.trim()
      .split("\n")
      .map((row) => row.split(" ")[0]),
  ];
  expect(named.filter((name) => !known.includes(name))).toEqual([]);
});
