// nginx and Apache's httpd.
import { NGINX_ADDITIONS, NGINX_BLOCKS, NGINX_DIRECTIVES } from "./nginx-directives.js";

/** Modules add more. */
const someOf = (words: string) => [...words.trim().split(/\s+/), "..."];

const NGINX_ITEMS = ["template|script|types|table|context|block|directive*"];
const LUA_ITEMS = ["luaText|luaLongText|luaTable|text*"];
const BRACED = { body: "until", end: "\\}" } as const;
const QUOTED = `(?:"(?:[^"\\\\]|\\\\.)*"|'(?:[^'\\\\]|\\\\.)*')`;
const HOLE = "\\{\\{.*?\\}\\}|<%.*?%>";
const WORD = `(?:${QUOTED}|(?:${HOLE}|\\\\.|[^\\s"'])(?:${HOLE}|\\\\.|\\S)*)`;
const VARIABLES = { "\\$\\w+|\\$\\{\\w+\\}": "variable" };
const OPENER = { symbol: "namespace", title: "{key} {value}", tokens: { key: "keyword" } } as const;

const BLOCK = { ...BRACED, children: NGINX_ITEMS, ...OPENER, highlights: VARIABLES, label: "block" } as const;
const ARGUMENTS = "(?:\\s*(?<value>\\(.*?)|\\s+(?<value>\\S.*?))";

export const nginx = {
  files: ["nginx.conf", "*.nginx"],
  trailingComment: "#",
  terminator: ";",
  quotes: ['"', "'"],
  document: NGINX_ITEMS,
  rules: {
    template: {
      match: "^(?:\\{%.*?%\\}|\\{#.*?#\\}|<%.*?%>|(?:\\{\\{.*?\\}\\}\\s*)+$|\\$\\{\\w+\\}$)",
      inline: true,
      token: "macro",
      label: "template's tag",
    },
    script: {
      match: "(?<key>\\w*lua_block)\\s*(?<value>[^{;]*?)\\s*\\{",
      inline: true,
      ...BRACED,
      children: LUA_ITEMS,
      ...OPENER,
      label: "Lua block",
    },
    luaTable: { match: "\\{", inline: true, ...BRACED, children: LUA_ITEMS, token: null, label: "Lua table" },
    luaText: { match: `${QUOTED}|--(?:[^\\[].*|\\[[^\\[=].*|$)`, inline: true, token: "string" },
    luaLongText: {
      match: "(?:--)?\\[=*\\[",
      inline: true,
      body: "until",
      end: "\\]=*\\]",
      token: "string",
      label: "Lua string",
    },
    types: {
      match: "(?<key>types)\\s*\\{",
      ...BRACED,
      children: ["template|type*"],
      ...OPENER,
      title: "{key}",
      label: "block",
    },
    type: {
      match: `(?<key>${WORD})(?:\\s+(?<value>[^\\s/]+(?:\\s+[^\\s/]+)*|\\S+))?`,
      label: "media type",
      explain: 'It is followed by its extensions, as in "text/html html htm;"',
    },
    table: {
      match: "(?<key>map|geo|split_clients|charset_map)\\s+(?<value>.+?)\\s*\\{",
      ...BRACED,
      children: ["template|entry*"],
      ...OPENER,
      label: "block",
    },
    entry: {
      match: `(?<key>${WORD})(?:\\s+(?<value>${WORD}))?`,
      highlights: VARIABLES,
      explain: 'An entry is a text and what it stands for, as in "default 0;"',
    },
    context: {
      ...BLOCK,
      match: `(?:(?<key>http|server|events|stream|mail)|(?<key>location|upstream|if|limit_except)${ARGUMENTS})\\s*\\{`,
    },
    block: { ...BLOCK, match: `(?<key>[^\\s(]+?)${ARGUMENTS}?\\s*\\{`, words: { key: someOf(NGINX_BLOCKS) } },
    directive: {
      match: "(?<key>\\S+)(?:\\s+(?<value>.+))?",
      words: { key: someOf(NGINX_DIRECTIVES + NGINX_ADDITIONS) },
      highlights: VARIABLES,
    },
  },
} as const;

const APACHE_ITEMS = ["code|template|section|directive*"];
const APACHE_SECTIONS = `
  AuthnProviderAlias AuthzProviderAlias Directory DirectoryMatch Else ElseIf Files FilesMatch If IfDefine IfDirective
  IfFile IfModule IfSection IfVersion Limit LimitExcept Location LocationMatch Macro MDomain MDomainSet Proxy ProxyMatch
  RequireAll RequireAny RequireNone VirtualHost
`;

export const apache = {
  files: ["httpd.conf", "apache2.conf", ".htaccess"],
  comment: "#",
  continuation: "\\",
  ignoreCase: true,
  document: APACHE_ITEMS,
  rules: {
    code: { match: "<Perl\\s*>", body: "until", end: "</Perl>", symbol: "function", label: "Perl section" },
    template: { match: "<[%?].*", token: "macro", label: "template's tag" },
    section: {
      match:
        "<(?<name>[a-z][\\w:.-]*)(?:\\s*(?<value>[^\\w:.\\s>-].*?)|\\s+(?<value>\\S.*?))?\\s*>(?:\\s*(?<comment>#.*))?",
      body: "until",
      end: "</(?<name>[\\w:.-]+)\\s*>(?:\\s+(?<comment>#.*))?",
      children: APACHE_ITEMS,
      symbol: "namespace",
      title: "{name} {value}",
      words: { name: someOf(APACHE_SECTIONS) },
      explain: 'A section runs from "<Name arguments>" to "</Name>"',
    },
    directive: {
      match: "(?<key>[^\\s<]\\S*)(?:\\s+(?<value>.+))?",
      highlights: { "[$%]\\{[^}]*\\}": "variable" },
    },
  },
} as const;
