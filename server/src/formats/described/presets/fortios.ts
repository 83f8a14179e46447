// The configuration of a FortiGate and its kin, as "show" prints it and as a backup has it.
const CONFIG = { match: "config\\s+(?<name>.+)", body: "until", end: "end", symbol: "namespace" } as const;
const EDIT = { match: "edit\\s+(?<name>.+)", symbol: "object" } as const;

export const fortios = {
  comment: "#",
  quotes: ['"', "'"],
  document: ["domains|config|setting|command*"],
  rules: {
    // A backup leaves out the "next" of a virtual domain.
    domains: {
      ...CONFIG,
      match: "config\\s+(?<name>vdom)",
      children: ["domain|setting|command*"],
      label: "config block",
    },
    domain: { ...EDIT, body: "section", children: ["config|setting|command*", "next?"], label: "virtual domain" },
    next: { match: "next", label: '"next" of a virtual domain' },
    config: { ...CONFIG, children: ["domains|config|edit|setting|command*"], label: "config block" },
    edit: { ...EDIT, body: "until", end: "next", children: ["domains|config|setting|command*"], label: "edit block" },
    setting: { match: "(?:set|append|select)\\s+(?<key>\\S+)(?:\\s+(?<value>.+))?" },
    command: {
      match: "(?:unset|unselect|clear|delete|purge|rename|move|clone|show|get|execute|diagnose)(?:\\s+(?<value>.+))?",
    },
  },
} as const;
