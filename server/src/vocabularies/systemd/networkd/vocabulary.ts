// The vocabularies of .network and .netdev files, which networkd reads, and of .link files, which udev reads.
import type { FileContext, Program, Snippet, Vocabulary } from "../../../authoring.js";
import { kindOfFile } from "../file-kind.js";
import { FILE_CHECKS } from "./checks.js";
import { sectionsOf } from "./sections.js";
import type { FileType } from "./sections.js";
import { VERSION } from "./table.js";

/** They come with systemd, and have its releases. */
function programOf(name: string): Program {
  const onBadValue = `${name} skips the line.`;
  const onUnknownSection = `${name} skips the whole section.`;
  return { id: "systemd", name, version: VERSION, onUnknownKey: onBadValue, onUnknownSection, onBadValue };
}

const SNIPPETS: Readonly<Record<FileType, readonly Snippet[]>> = {
  network: [
    {
      name: "DHCP",
      summary: "A link that gets its address from a server.",
      body: "[Match]\nName=${1:en*}\n\n[Network]\nDHCP=yes\n",
    },
    {
      name: "static address",
      summary: "A link with a fixed address.",
      body: "[Match]\nName=${1:eth0}\n\n[Network]\nAddress=${2:192.0.2.10/24}\nGateway=${3:192.0.2.1}\nDNS=${4:192.0.2.53}\n",
    },
  ],
  netdev: [
    { name: "bridge", summary: "A bridge for other links to join.", body: "[NetDev]\nName=${1:br0}\nKind=bridge\n" },
  ],
  link: [
    {
      name: "name",
      summary: "A fixed name for one device.",
      body: "[Match]\nPermanentMACAddress=${1:02:00:5e:10:00:01}\n\n[Link]\nName=${2:lan0}\n",
    },
  ],
};

const made = new Map<FileType, { whole: Vocabulary; part: Vocabulary }>();

export function vocabularyFor(file: FileContext): Vocabulary | undefined {
  const { type, isPart } = kindOfFile(file.path);
  if (type !== "network" && type !== "netdev" && type !== "link") return undefined;
  let both = made.get(type);
  if (!both) {
    const part = { program: programOf(type === "link" ? "udev" : "networkd"), root: sectionsOf(type) };
    made.set(type, (both = { part, whole: { ...part, checks: FILE_CHECKS[type], snippets: SNIPPETS[type] } }));
  }
  return isPart ? both.part : both.whole;
}
