// Valid documents of any size, the same on every run. The NestedText is valid YAML too.
import { presetBlocks } from "./preset-blocks.js";

const WORDS = "amber basin cedar delta ember fjord grove harbor inlet juniper knoll lagoon meadow north orchard".split(
  " ",
);

const word = (seed: number) => WORDS[(seed * 7 + (seed >> 3)) % WORDS.length];
const phrase = (seed: number, count: number) =>
  Array.from({ length: count }, (_, index) => word(seed + index * 3)).join(" ");

/** Every block has this in a value, where typing a letter changes nothing else. */
const MARK = "typed here";

const iniBlock = (n: number) =>
  `# ${phrase(n, 4)}\n[${word(n)}-${n}]\nname=${phrase(n, 2)} ${MARK}\nport=${8000 + (n % 1000)}\npath=/srv/${word(n + 1)}/${n}\nenabled=true\ntags=${phrase(n + 2, 5)}\n\n`;

const BLOCKS: Record<string, (n: number) => string> = {
  ...presetBlocks,
  nestedtext: (n) =>
    `${word(n)}-${n}:\n  name: ${phrase(n, 2)} ${MARK}\n  port: ${8000 + (n % 1000)}\n  # ${phrase(n, 4)}\n  hosts:\n    - ${word(n + 1)}.example.org\n    - ${word(n + 2)}.example.org\n  limits:\n    memory: ${n % 64} GB\n    note: ${phrase(n + 2, 5)}\n`,
  mustache: (n) =>
    `{{#${word(n)}}}\n  <h2>{{title}} ${MARK}</h2>\n  {{! ${phrase(n, 3)} }}\n  {{#items}}\n    <li class="${word(n + 1)}">{{name}}: {{{price}}}</li>\n  {{/items}}\n  {{^items}}<p>${phrase(n, 5)}</p>{{/items}}\n  {{> footer}}\n{{/${word(n)}}}\n`,
  "python-cfg": iniBlock,
  gitconfig: iniBlock,
  systemd: (n) =>
    `# ${phrase(n, 4)}\n[Unit]\nDescription=${phrase(n, 2)} ${MARK}\nAfter=${word(n)}-${n}.service\n[Service]\nExecStartPre=/srv/${word(n + 1)}/${n} --quiet\nRestartSec=${n % 60}s\nPrivateTmp=true\n\n`,
  desktop: (n) => iniBlock(n).replace("[", "[X-"),
  editorconfig: iniBlock,
  ini: iniBlock,
  headlines: (n) => `${word(n)} ${n}:\n${phrase(n, 8)} ${MARK}\n${phrase(n + 1, 9)}\n\n${phrase(n + 2, 7)}\n\n`,
  keywords: (n) => `//${word(n)}_${n} ${phrase(n, 8)} ${MARK} a/b\n${phrase(n + 1, 9)} //note ${phrase(n + 2, 7)}\n`,
  indented: (n) =>
    `${word(n)} ${n}\n  ${phrase(n, 4)} ${MARK}\n  ${phrase(n + 1, 3)}\n    ${phrase(n + 2, 6)}\n    ${phrase(n, 5)}\n`,
  "cisco-ios": (n) =>
    `interface GigabitEthernet0/${n}\n description ${phrase(n, 3)} ${MARK}\n ip address 10.0.${n % 256}.1 255.255.255.0\n no shutdown\n!\n`,
  "ssh-config": (n) =>
    `Host ${word(n)}-${n}\n  HostName ${word(n)}.example.org\n  ProxyCommand ${MARK} %h\n  Port ${1 + (n % 65535)}\n\n`,
  "sshd-config": (n) =>
    `Match User ${word(n)}${n}\n  ForceCommand ${MARK}\n  X11Forwarding no\n  MaxSessions ${n % 64}\n\n`,
  taskpaper: (n) =>
    `${word(n)} ${n}:\n\t- ${phrase(n, 4)} ${MARK} @due(2030-01-01)\n\t\t${phrase(n + 1, 6)}\n\t- ${phrase(n + 2, 3)} @done\n`,
};

/** Short values and many nodes, as most real files have. */
const DENSE_BLOCKS: Record<string, (n: number) => string> = {
  nestedtext: (n) =>
    `service${n}:\n    image: value of ${n}\n    ports:\n        - value ${n}\n        - value 443\n    env:\n        mode: value prod\n`,
  ini: (n) => `[service${n}]\nimage = value of ${n}\n; note\nport = value ${n}\nmode = value prod\n\n`,
  mustache: (n) =>
    `{{#list${n}}}\n  <li>value {{name}} of {{{raw}}}</li>\n  {{^last}}value, {{/last}}\n{{/list${n}}}\n`,
};

export const denseDocument = (format: string, size: number) =>
  repeatedTo(size, DENSE_BLOCKS[format] ?? DENSE_BLOCKS.ini);

const keyLines = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => `${line(n)}\n`).join("");
const everyKeyTwice = (count: number) => `[a]\n${keyLines(count, (n) => `key${n >> 1} = ${MARK}`)}`;

/** Documents with mistakes, of so many keys, in which wording, merging or silencing could walk them all. */
export const MISTAKEN_DOCUMENTS = [
  {
    name: "all keys under one, 50 of them indented too far",
    id: "nestedtext",
    text: (count: number) =>
      `top:\n${keyLines(count, (n) => `${n % (count / 50) === 9 ? "    " : ""}  key${n}: ${MARK}`)}`,
    shown: 50,
  },
  {
    name: "[DEFAULT] twice",
    id: "python-cfg",
    text: (count: number) =>
      [0, count].map((first) => `[DEFAULT]\n${keyLines(count / 2, (n) => `key${first + n} = ${MARK}`)}`).join(""),
    shown: 0,
  },
  {
    name: "every key repeated, and ignored by a comment",
    id: "python-cfg",
    text: (count: number) => `# sectional-ignore-file duplicate-key\n${everyKeyTwice(count)}`,
    shown: 0,
  },
  {
    name: "every key repeated, and the code off",
    id: "python-cfg",
    text: everyKeyTwice,
    severity: { "duplicate-key": "off" } as const,
    shown: 0,
  },
  {
    name: "every line wrong, and ignored one by one",
    id: "nestedtext",
    text: (count: number) => `first: 1\n${keyLines(count, (n) => `# sectional-ignore\nline ${n} ${MARK}`)}`,
    shown: 0,
  },
];

/** Whole blocks, to at least `size` characters. */
export function repeatedTo(size: number, block: (n: number) => string) {
  const blocks = [];
  for (let length = 0; length < size; length += blocks.at(-1)!.length) blocks.push(block(blocks.length));
  return blocks.join("");
}

export const largeDocument = (format: string, size: number) => repeatedTo(size, BLOCKS[format]);

/** An offset inside a value, about `share` of the way through a generated document. */
export function valueOffset(text: string, share: number) {
  const mark = text.includes(MARK) ? MARK : "value ";
  const found = text.indexOf(mark, Math.floor(text.length * share));
  return (found < 0 ? text.lastIndexOf(mark) : found) + 2;
}

export function largeJson(size: number) {
  const record = (n: number) => ({
    id: n,
    name: phrase(n, 2),
    score: (n * 37) / 8,
    active: n % 3 === 0,
    tags: [word(n), word(n + 1), word(n + 5)],
    owner: { note: n % 10 ? phrase(n, 5) : `say "${word(n)}"\n`, parent: null },
  });
  return `[${repeatedTo(size, (n) => `${JSON.stringify(record(n), null, 1)},\n`)}null]`;
}
