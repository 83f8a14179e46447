// OpenSSH's files.
import type { NodeRole } from "../../../authoring.js";

const SSH_SEPARATOR = "(?:\\s*=\\s*|\\s+)";
const SSH_COMMENT = "(?:\\s+(?<comment>#.*))?";

const client = {
  files: [".ssh/config", "ssh_config"],
  comment: "#",
  ignoreCase: true,
  document: ["option*", "host|match*"],
  rules: {
    host: {
      match: `Host${SSH_SEPARATOR}(?<name>[^\\s=].*?)${SSH_COMMENT}`,
      body: "section",
      children: ["option*"],
      symbol: "namespace",
      label: "Host line",
      explain: 'It takes one or more patterns, as in "Host *.example.com"',
    },
    match: {
      match: `(?<name>Match${SSH_SEPARATOR}[^\\s=].*?)${SSH_COMMENT}`,
      body: "section",
      children: ["option*"],
      symbol: "namespace",
      label: "Match line",
      explain: 'It takes criteria, as in "Match user git"',
    },
    option: {
      match: `(?<key>[^\\s=]+)${SSH_SEPARATOR}(?<value>[^\\s=].*?)${SSH_COMMENT}`,
      explain: 'An option is a keyword and a value, as in "Port 22" or "Port=22"',
    },
  },
} as const;

const server = { ...client, files: ["sshd_config", "sshd_config.d/*.conf"] } as const;

export const sshDescriptions = { "ssh-config": client, "sshd-config": server } as const;

/** Roles that these formats' nodes have besides those that their descriptions give them. */
export const sshRoles: Readonly<Record<string, NodeRole>> = {};
