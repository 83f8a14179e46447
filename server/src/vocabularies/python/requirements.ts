// Requirements by PEP 508, with versions by PEP 440, as the `packaging` library reads them.
import {
  attempt,
  between,
  char,
  choice,
  combine,
  judged,
  lazy,
  lookAhead,
  matched,
  noneOf,
  notFollowedBy,
  oneOf,
  optional,
  quote,
  satisfy,
  sepBy,
  sepBy1,
  sepEndBy,
  skip,
  skipMany,
  skipMany1,
  string,
  word,
} from "../../authoring.js";
import type { Mistake, Parser } from "../../authoring.js";
import { blanks, mistaken } from "./values.js";

const RELEASE = String.raw`v?(?:\d+!)?\d+(?:\.\d+)*`;
const SUFFIXES =
  String.raw`(?:[-_.]?(?:alpha|beta|preview|pre|a|b|c|rc)[-_.]?\d*)?` +
  String.raw`(?:-\d+|[-_.]?(?:post|rev|r)[-_.]?\d*)?(?:[-_.]?dev[-_.]?\d*)?`;
const PUBLIC_VERSION = new RegExp(`^${RELEASE}${SUFFIXES}$`, "i");
const EXACT_VERSION = new RegExp(String.raw`^${RELEASE}(?:\.\*|${SUFFIXES}(?:\+[a-z\d]+(?:[-_.][a-z\d]+)*)?)$`, "i");

export const isVersion = (text: string): boolean => EXACT_VERSION.test(text) && !text.endsWith("*");

const OPERATORS = ["==", ">=", "<=", "!=", "~=", "<", ">", "==="];
const MEANT_OPERATORS = new Map(
  Object.entries({ "=": "==", "=>": ">=", "=<": "<=", "=!": "!=", "<>": "!=", "=~": "~=" }),
);

function judgeOperator(operator: string): Mistake | undefined {
  if (OPERATORS.includes(operator)) return undefined;
  const meant = MEANT_OPERATORS.get(operator);
  const advice = meant ? `Did you mean "${meant}"?` : 'Use "==", ">=", "<=", "!=", "~=", "<" or ">".';
  const message = `${quote(operator)} does not compare versions. ${advice}`;
  return { message, on: { from: 0, to: operator.length }, replacements: meant ? [meant] : [] };
}

function judgeVersion(operator: string, version: string): Mistake | undefined {
  const isExact = operator === "==" || operator === "!=";
  if (operator === "===") return undefined;
  if (version === "") return { message: `A version must follow "${operator}".` };
  // Releases before 2023 took any text for a version, and many projects still pin one of those.
  const warning = (message: string, meant?: string): Mistake => ({
    message,
    severity: "warning",
    replacements: meant ? [{ insert: operator + meant, lossy: operator !== ">=" && operator !== "<" }] : [],
  });
  if ((isExact ? EXACT_VERSION : PUBLIC_VERSION).test(version)) {
    const isShort = operator === "~=" && !/^v?(?:\d+!)?\d+\.\d/i.test(version);
    return isShort
      ? warning('"~=" needs a version of at least two parts.', /^\d+$/.test(version) ? `${version}.0` : "")
      : undefined;
  }
  if (!EXACT_VERSION.test(version)) return warning(`${quote(version)} is not a version, such as "1.4" or "2.0rc1".`);
  if (version.endsWith(".*"))
    return warning('Only "==" and "!=" take a version that ends in ".*".', version.slice(0, -2));
  return warning('Only "==" and "!=" take a version with a "+" part.');
}

const operator = matched(skipMany1(oneOf("<>=!~^"))).label("a comparison");
const digit = oneOf("0123456789");

// >= 1.4
const clause = judged(
  combine([operator, blanks, matched(skipMany(noneOf(" \t\n,;)<>=~")))], (sign, _, version) => ({ sign, version })),
  ({ sign, version }) => judgeOperator(sign) ?? judgeVersion(sign, version),
);

const lostComma = judged(skip(lookAhead(attempt(skip(blanks, operator))), blanks).hide(), () => ({
  message: "A comma must stand between two conditions on a version.",
  severity: "warning",
  replacements: [","],
}));

const bareVersion = judged(matched(skip(digit, skipMany(noneOf(" \t\n,;)")))).hide(), (version) => ({
  message: `A comparison must stand before ${quote(version)}, such as ">=" or "==".`,
  replacements: [">=", "=="].map((sign) => ({ insert: sign + version, lossy: true })),
}));

// >=1.4, <2
export const specifiers: Parser<unknown> = sepEndBy(
  choice(clause, bareVersion),
  choice(skip(attempt(skip(blanks, char(","))), blanks), lostComma),
);

const isWordCharacter = (character: string) => /\w/.test(character);
const wordCharacter = satisfy(isWordCharacter);
const keyword = (text: string) => attempt(skip(string(text), notFollowedBy(wordCharacter)));

export const identifier: Parser<string> = matched(skipMany1(satisfy((character) => /[\w.-]/.test(character))))
  .filter((name) => /^[a-z\d]/i.test(name) && /\w$/.test(name))
  .label("a name");

const VARIABLES = `python_version python_full_version sys_platform platform_system platform_machine os_name
  platform_python_implementation platform_release platform_version implementation_name implementation_version extra`;
const RARE_VARIABLES = `os.name sys.platform platform.version platform.machine platform.python_implementation
  python_implementation extras dependency_groups`;

const quoted = (mark: string) =>
  skip(char(mark), skipMany(noneOf(`${mark}\n`)), char(mark).explain("This quote is not closed."));
const unquotedVersion = judged(matched(skip(digit, skipMany(oneOf("0123456789.")))).hide(), (version) => ({
  message: "A version in a marker needs quotes.",
  replacements: [`"${version}"`],
}));
const operand = choice(
  word([...VARIABLES.split(/\s+/), ...RARE_VARIABLES.split(/\s+/).map((name) => ({ name, hidden: true }))], {
    token: matched(skipMany1(choice(wordCharacter, char(".")))),
  }),
  quoted('"'),
  quoted("'"),
  unquotedVersion,
).explain("A marker compares a variable, such as python_version, with a text in quotes.");
const relation = choice(
  judged(operator, judgeOperator),
  keyword("in"),
  skip(keyword("not"), skipMany1(oneOf(" \t")), keyword("in")),
);

// python_version < "3.11" and (os_name == "nt" or extra == "cli")
const marker: Parser<unknown> = lazy(() =>
  sepBy1(
    between(
      blanks,
      choice(between(char("("), marker, char(")")), skip(operand, blanks, relation, blanks, operand)),
      blanks,
    ),
    choice(keyword("and"), keyword("or")),
  ),
);

// [socks, security]
const extras = between(skip(char("["), blanks), sepBy(identifier.skip(blanks), skip(char(","), blanks)), char("]"));

/** What is left of a line when a second requirement stands on it. */
const another = mistaken(
  skip(lookAhead(satisfy((character) => /[a-z,]/i.test(character))), skipMany1(noneOf("\n"))),
  'Each requirement needs a line of its own, and a marker needs a ";" before it.',
);

function requirementWith(markers: Parser<unknown>, url: Parser<unknown>): Parser<unknown> {
  const versions = choice(between(skip(char("("), blanks), specifiers, skip(blanks, char(")"))), specifiers);
  const source = choice(skip(char("@"), blanks, url.label("a URL")), versions);
  return skip(identifier, blanks, optional(extras), blanks, source, blanks, choice(markers, optional(another)));
}

// requests[socks] >= 2.31 ; python_version < "3.13"
export const requirement: Parser<unknown> = requirementWith(skip(char(";"), marker), skipMany1(noneOf(" \t\n")));

/** For a list that has ";" between its items. */
export const requirementWithoutMarker: Parser<unknown> = requirementWith(
  lookAhead(char(";")),
  skipMany1(noneOf(" \t\n;")),
);
