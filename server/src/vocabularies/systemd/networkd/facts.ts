// What networkd cannot tell: the types that trying values does not find, what replaces old keys, and our sentences.
import type { Word } from "../../../authoring.js";

/** Each line is a type's code and its keys. A key with no section has that type in every section, and `-` is any text. */
export const TYPES: string = `
address? Network/Address Address/Address
server*? Network/DNS
timeserver*? Network/NTP
host? Hostname
domain*? Domains DNSSECNegativeTrustAnchors
interface NetDev/Name Peer/Name VXCAN/Peer L2TPSession/Name
interface? Link/Name Network/Bridge Network/Bond Network/VRF Network/BatmanAdvanced
interface*? Network/VLAN Network/VXLAN Network/MACVLAN Network/MACVTAP HSR/Ports
interface*? Network/IPVLAN Network/IPVTAP Network/IPoIB Network/MACsec Network/Tunnel Network/Xfrm
alias? IncomingInterface OutgoingInterface
alias*? Link/AlternativeName
glob*? Match/Name Match/OriginalName
bool|'ipv4|'ipv6|!v4>ipv4|!v6>ipv6|!both>yes|!none>no Network/DHCP
false|'ipv4|'ipv6|'both|!yes>ipv4|!true>ipv4|!on>ipv4|!1>ipv4|~y|~t|~Yes|~True? Network/IPMasquerade
bool|states|'routable|'degraded|'enslaved|'carrier|'degraded-carrier|'dormant|'no-carrier|~missing? RequiredForOnline
ip|'_dhcp4|'_ipv6ra|~_dhcp? Route/Gateway
ip|'any|'dhcp4|'dhcp6|'slaac|'dhcp_pd|'ipv4_link_local|'ipv6_link_local? Tunnel/Local
ip|'any? Tunnel/Remote
ip? L2TP/Remote
ip6|token|'eui64|'prefixstable? Token IPv6Token
1..4294967295|name|'main|'local|'default Route/Table RoutingPolicyRule/Table RouteTable
0..4294967295|name|'main|'local|'default|'off? VRF/Table WireGuard/RouteTable WireGuardPeer/RouteTable
0..255|name|'tcp|'udp|'sctp|'icmp? IPProtocol FooOverUDP/Protocol
ports? RoutingPolicyRule/SourcePort RoutingPolicyRule/DestinationPort VXLAN/PortRange
vlans? BridgeVLAN/VLAN BridgeVLAN/EgressUntagged
mark? RoutingPolicyRule/FirewallMark
weighted? MultiPathRoute
handle|'root|~clsact|~ingress? Parent
handle? ClassId
hex? Handle
hexadecimal|'auto? SubnetId
hexadecimal? DefaultClass
'802.1q|'802.1ad|~802.1Q|~802.1AD? VLAN/Protocol Bridge/VLANProtocol
bytes? DUIDRawData
0..65535|dated|'vendor|'uuid|'link-layer|'link-layer-time? DUIDType
alias|1..2147483647|':auto|':self|':none? UplinkInterface
processors|'all|'disable*,? ReceivePacketSteeringCPUMask
property? Link/Property Match/Property
device|'ether|'wlan|'wwan|'loopback*? Match/Type
-1..255 IPv6HopLimit
time? IPv6OnlyPreferredSec
net*,? AllowedIPs
endpoint? Endpoint
key? PrivateKey PublicKey PresharedKey
'FooOverUDP|'GenericUDPEncapsulation Encapsulation
- Timezone LinkMode MACsecReceiveAssociation/Key MACsecTransmitAssociation/Key
`;

export const OBSOLETE: Readonly<Record<string, Word["obsolete"]>> = {
  IPForward: {
    note: "networkd ignores it from release 256 on, which has IPv4Forwarding= and IPv6Forwarding= for each link.",
    replacement: "IPv4Forwarding",
    lossy: true,
  },
  IPv4LL: { replacement: "LinkLocalAddressing", lossy: true },
};

/** Sections that networkd still reads under a former name, without a complaint. */
export const FORMER_SECTIONS: Readonly<Record<string, string>> = {
  DHCP: "DHCPv4",
  DHCPv6PrefixDelegation: "DHCPPrefixDelegation",
  IPv6PrefixDelegation: "IPv6SendRA",
  TrafficControlQueueingDiscipline: "NetworkEmulator",
};

/** The most used come first, here and below. */
export const SECTIONS: string = `
Match When the file applies. All of its lines must hold.
NetDev The name and the kind of the device to make.
Network The link's addresses, name servers and protocols.
Link The settings of the device itself.
Address One static address. Repeat the section for more.
Route One static route. Repeat the section for more.
DHCPv4 What the DHCPv4 client asks for, and which answers it uses.
DHCPv6 What the DHCPv6 client asks for, and which answers it uses.
IPv6AcceptRA Which parts of a router's advertisements are used.
RoutingPolicyRule One rule that chooses a routing table. Repeat the section for more.
DHCPServer What this link's DHCP server hands out.
WireGuard This end of a WireGuard tunnel.
WireGuardPeer One other end of a WireGuard tunnel. Repeat the section for more.
VLAN The tag of a VLAN.
Bond How traffic is spread over the links of a bond.
Bridge The settings of a bridge, or of one of its ports.
DHCPServerStaticLease An address that the DHCP server keeps for one client.
IPv6SendRA What this link tells its neighbours as a router.
DHCPPrefixDelegation How this link takes a subnet of a delegated IPv6 prefix.`;

export const SUMMARIES: string = `
Match/Name The names of the interfaces that this file is for. Globs are allowed, and "!" inverts the list.
NetDev/Name The name of the new interface.
Link/Name The name to give the interface. It is used only if no NamePolicy= finds one.
NetDev/Kind What sort of device to make.
DHCP Which DHCP clients run on the link.
Network/Address A static address with its prefix length. Repeat the key for more.
Address/Address The address, with its prefix length.
Network/Gateway The router for the default route.
Route/Gateway The router that packets on this route go to.
Network/DNS Name servers, with blanks between them.
Destination The network that this leads to.
Match/MACAddress The current hardware addresses of the interfaces that this file is for.
PermanentMACAddress The built-in hardware addresses of the interfaces that this file is for.
MACAddress The hardware address to use.
Match/Type The types of device that this file is for, such as ether or wlan.
Match/Kind The kinds of virtual device that this file is for, such as bridge or veth.
OriginalName The names that the kernel gave the interfaces that this file is for.
Driver The drivers of the devices that this file is for.
Path The places of the devices that this file is for, as udev's ID_PATH gives them.
IPv6AcceptRA Whether addresses and routes are taken from routers' advertisements.
LinkLocalAddressing Which families get a link-local address.
Network/Bridge The bridge that this link joins.
Network/Bond The bond that this link joins.
Network/VLAN A VLAN device to make on this link. Repeat the key for more.
Domains Search domains. One that starts with "~" only sends its queries to this link's servers.
NTP Time servers, with blanks between them.
RequiredForOnline Whether, and in which state, this link is needed for the network to count as up.
Link/MTUBytes The size of the largest packet.
NetDev/MTUBytes The size of the largest packet.
PreferredSource The local address that packets on this route are sent from.
Metric Of two routes to one network, the lower is used.
RouteMetric The metric of the routes that this adds. The lower is used first.
GatewayOnLink The gateway is taken to be a neighbour, even outside the link's subnets.
Table The routing table, by number or by name.
UseDNS Whether the name servers that are offered are used.
UseDomains Whether the domain that is offered is searched, or only routed to.
UseRoutes Whether the routes that are offered are used.
UseNTP Whether the time servers that are offered are used.
UseHostname Whether the host takes the name that is offered.
UseMTU Whether the MTU that is offered is used.
ClientIdentifier What the client calls itself to the server.
IPMasquerade Which families' forwarded packets get this host's address as their source.
IPv4Forwarding Whether IPv4 packets that come in on this link are forwarded.
IPv6Forwarding Whether this link acts as an IPv6 router.
Network/DHCPServer Whether a DHCPv4 server runs on the link.
IPv6SendRA Whether this link advertises itself as an IPv6 router.
IPv6PrivacyExtensions Whether temporary IPv6 addresses are made and preferred.
ConfigureWithoutCarrier Whether the link is set up even with no cable or signal.
IgnoreCarrierLoss Whether, or for how long, the link keeps its settings when its carrier is lost.
MulticastDNS Whether .local names are resolved and announced on the link.
LLMNR Whether single-label names are resolved and announced on the link.
LLDP Whether neighbours' LLDP announcements are received.
EmitLLDP Whether this host announces itself by LLDP.
Unmanaged Whether networkd leaves the link alone.
PreferredLifetime With 0, the address is not chosen as a source unless a program asks for it.
IPv6ProxyNDPAddress An address for which this link answers neighbour discovery.
NamePolicy Where a name is sought, in order.
MACAddressPolicy How a hardware address is chosen. MACAddress= counts only with "none".
WakeOnLan What wakes the machine.
VLAN/Id The VLAN's tag.
Bond/Mode How traffic is spread over the links.
PrivateKey This end's secret key, or "@" and the name of a credential that holds it.
PrivateKeyFile A file that holds this end's secret key.
WireGuard/ListenPort The UDP port to listen on.
PublicKey The peer's public key.
AllowedIPs The addresses that the peer may send from, and that are sent to it.
Endpoint Where the peer is reached.
PersistentKeepalive Seconds between the packets that keep a path through NAT open.
Description A few words for people.`;
