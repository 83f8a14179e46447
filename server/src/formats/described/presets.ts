// The descriptions that ship with the product.
import type { Format } from "../../grammar/format.js";
import { describeFormat } from "./describe.js";

const TAG = "@[^\\s(),:;!?]+(?:\\([^)]*\\))?";
const TAGS = { [`(?:^|\\s)${TAG}`]: "decorator" };
const OUTLINE_ITEMS = ["task|project|note*"];
const SSH_SEPARATOR = "(?:\\s*=\\s*|\\s+)";
const SSH_COMMENT = "(?:\\s+(?<comment>#.*))?";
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
  "ssh-config": {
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
  },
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
} as const;

export type PresetId = keyof typeof presetDescriptions;

/** It is compiled when it is first used, so that start-up pays for none of them. */
function preset(id: string, { files, comment, ...rest }: { files?: readonly string[]; comment?: string }): Format {
  let compiled: Format | undefined;
  const format = () => (compiled ??= describeFormat(id, { comment, ...rest }).format as Format);
  return {
    id,
    files,
    comment: comment === undefined ? undefined : { start: comment },
    get grammar() {
      return format().grammar;
    },
    get nodes() {
      return format().nodes;
    },
  };
}

export const presets = Object.fromEntries(
  Object.entries(presetDescriptions).map(([id, description]) => [id, preset(id, description as object)]),
) as Readonly<Record<PresetId, Format>>;
