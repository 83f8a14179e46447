/** Characters that are easily taken for a plain one: their names, and what they stand in for. */
const LOOKALIKES = new Map<string, readonly [name: string, plain: string]>([
  ["\u00a0", ["no-break space", " "]],
  ["\u2002", ["en space", " "]],
  ["\u2003", ["em space", " "]],
  ["\u2007", ["figure space", " "]],
  ["\u2009", ["thin space", " "]],
  ["\u202f", ["narrow no-break space", " "]],
  ["\u3000", ["full-width space", " "]],
  ["\u200b", ["zero-width space", ""]],
  ["\u2060", ["word joiner", ""]],
  ["\ufeff", ["byte-order mark", ""]],
  ["\u2018", ["curly quote", "'"]],
  ["\u2019", ["curly quote", "'"]],
  ["\u201c", ["curly quote", '"']],
  ["\u201d", ["curly quote", '"']],
  ["\u201e", ["curly quote", '"']],
  ["\u2010", ["typographic hyphen", "-"]],
  ["\u2011", ["no-break hyphen", "-"]],
  ["\u2013", ["en dash", "-"]],
  ["\u2014", ["em dash", "-"]],
  ["\u2212", ["minus sign", "-"]],
  ["\u3010", ["full-width bracket", "["]],
  ["\u3011", ["full-width bracket", "]"]],
]);

const FULL_WIDTH_SHIFT = 0xfee0;
const FULL_WIDTH_NAMES: Readonly<Record<string, string>> = {
  ":": "colon",
  "=": "equals sign",
  ",": "comma",
  ";": "semicolon",
  "#": "number sign",
  '"': "quote",
  "[": "bracket",
  "]": "bracket",
  "{": "brace",
  "}": "brace",
};

const BLANK_NAMES: Readonly<Record<string, string>> = {
  " ": "space",
  "\t": "tab",
  "\n": "newline",
  "\r": "carriage return",
  "\r\n": "newline",
  "\f": "form feed",
  "\v": "vertical tab",
  "\0": "null character",
};

function lookalike(character: string): readonly [name: string, plain: string] | undefined {
  const code = character.charCodeAt(0);
  if (character.length !== 1 || code < 0xff01 || code > 0xff5e) return LOOKALIKES.get(character);
  const plain = String.fromCharCode(code - FULL_WIDTH_SHIFT);
  return [`full-width ${FULL_WIDTH_NAMES[plain] ?? `"${plain}"`}`, plain];
}

/** The ASCII text that a character is easily taken for: empty for an invisible one. */
export function plainFormOf(character: string): string | undefined {
  return lookalike(character)?.[1];
}

/** A name for a character that is blank, unprintable or easily taken for another. */
export function nameOfCharacter(character: string): string | undefined {
  if (Object.hasOwn(BLANK_NAMES, character)) return BLANK_NAMES[character];
  const name =
    lookalike(character)?.[0] ??
    (/^\p{Z}$/u.test(character) ? "blank" : /^\p{C}$/u.test(character) ? "unprintable character" : undefined);
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return name && `${name} (U+${code})`;
}

/** The start of a user's text, on one line, for use in a message or a title. */
export function abbreviate(text: string, limit = 60): string {
  if (text.length > limit) text = text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "") + "…";
  return text.replace(/\s*[\r\n]\s*/g, " ");
}

/** A user's text in quotes, short enough for a message. */
export function quote(text: string): string {
  return `"${abbreviate(text)}"`;
}

/** `a`, `a or b`, `a, b or c`. */
export function listOfAlternatives(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} or ${items.at(-1)}`;
}
