// The descriptions that ship with the product.
import type { Format } from "../../../authoring.js";
// It is used only inside functions, so that a build may load it on first use.
import * as describing from "../describe.js";
import { deb822 } from "./deb822.js";
import { fortios } from "./fortios.js";
import { gherkin } from "./gherkin.js";
import { sshDescriptions, sshRoles } from "./ssh.js";
import { apache, nginx } from "./web-servers.js";

const TAG = "@[^\\s(),:;!?]+(?:\\([^)]*\\))?";
const TAGS = { [`(?:^|\\s)${TAG}`]: "decorator" };
const OUTLINE_ITEMS = ["task|project|note*"];
const IOS_LINES = ["banner|section|command*"];

/** As they would be written in the `formats` of a sectional.json. */
export const presetDescriptions = {
  headlines: {
    document: ["paragraph*", "headline*"],
    rules: {
      headline: {
        match: "(?<name>.*\\S)\\s*:",
        unindented: true,
        body: "section",
        children: ["paragraph*"],
        symbol: "namespace",
      },
    },
  },
  keywords: {
    document: ["text*", "keyword*"],
    rules: {
      keyword: {
        match: "//(?<name>[\\p{L}\\p{M}\\p{N}_]+)",
        inline: true,
        body: "section",
        children: ["text*"],
        symbol: "namespace",
      },
    },
  },
  indented: {
    aligned: false,
    document: ["line*"],
    rules: {
      line: { match: ".+", body: "indented", children: ["line*"], symbol: "namespace", onlyParents: true, token: null },
    },
  },
  "cisco-ios": {
    aligned: false,
    comment: "!",
    document: IOS_LINES,
    rules: {
      banner: {
        match: "(?<name>banner\\s+[a-z][a-z-]+)\\s+(?<delimiter>\\^C|[^\\s\\w]|\\w\\b)",
        unindented: true,
        body: "delimited",
        symbol: "string",
        tokens: { name: "keyword" },
      },
      section: {
        match: "(?:interface|router|line|vlan|route-map|class-map|policy-map)\\s.+",
        unindented: true,
        body: "indented",
        children: ["command*"],
        symbol: "namespace",
      },
      command: {
        match: "(?<keyword>(?:no\\s+)?\\S+).*",
        body: "indented",
        children: ["command*"],
        symbol: "namespace",
        onlyParents: true,
        token: null,
      },
    },
  },
  ...sshDescriptions,
  taskpaper: {
    files: ["*.taskpaper"],
    aligned: false,
    document: OUTLINE_ITEMS,
    rules: {
      task: {
        match: "(?<keyword>[-+*])(?:\\s.*)?",
        body: "indented",
        children: OUTLINE_ITEMS,
        token: null,
        highlights: TAGS,
      },
      project: {
        match: `(?<name>.+?):(?:\\s+${TAG})*`,
        body: "indented",
        children: OUTLINE_ITEMS,
        symbol: "namespace",
        highlights: TAGS,
      },
      note: { match: ".+", body: "indented", children: OUTLINE_ITEMS, highlights: TAGS },
    },
  },
  nginx,
  apache,
  deb822,
  fortios,
  gherkin,
} as const;

export type PresetId = keyof typeof presetDescriptions;

interface Known {
  readonly files?: readonly string[];
  readonly comment?: string;
  readonly trailingComment?: string;
}

/** It is compiled when it is first used, so that start-up pays for none of them. */
function preset(id: string, description: Known): Format {
  const { files, comment = description.trailingComment } = description;
  let compiled: Format | undefined;
  let nodes: Format["nodes"];
  const format = () => (compiled ??= describing.describePreset(id, description));
  const withOwnRoles = (roles: Format["nodes"] = {}) =>
    Object.fromEntries(
      Object.keys({ ...roles, ...sshRoles }).map((type) => [type, { ...roles[type], ...sshRoles[type] }]),
    );
  return {
    id,
    files,
    comment: comment === undefined ? undefined : { start: comment },
    get grammar() {
      return format().grammar;
    },
    get nodes() {
      return (nodes ??= id in sshDescriptions ? withOwnRoles(format().nodes) : format().nodes);
    },
    get vocabulary() {
      return format().vocabulary;
    },
  };
}

export const presets = Object.fromEntries(
  Object.entries(presetDescriptions).map(([id, description]) => [id, preset(id, description as object)]),
) as Readonly<Record<PresetId, Format>>;
