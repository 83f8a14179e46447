// JSON to values in Chevrotain at its fastest: embedded actions, offsets only, and cached alternatives.
import { EmbeddedActionsParser, Lexer, createToken } from "chevrotain";

const literal = (pattern: string) => createToken({ name: `literal${pattern.charCodeAt(0)}`, pattern });
const [OpenBrace, CloseBrace, OpenBracket, CloseBracket, Comma, Colon, True, False, Null] =
  "{ } [ ] , : true false null".split(" ").map(literal);
const Blank = createToken({ name: "Blank", pattern: /[ \t\r\n]+/, group: Lexer.SKIPPED });
const Text = createToken({ name: "Text", pattern: /"(?:[^"\\]|\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4}))*"/ });
const Numeral = createToken({ name: "Numeral", pattern: /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/ });
const tokens = [
  Blank,
  Text,
  Numeral,
  Comma,
  Colon,
  OpenBrace,
  CloseBrace,
  OpenBracket,
  CloseBracket,
  True,
  False,
  Null,
];

const unquote = (image: string) => (image.includes("\\") ? JSON.parse(image) : image.slice(1, -1));

class JsonParser extends EmbeddedActionsParser {
  alternatives = [
    { ALT: () => unquote(this.CONSUME(Text).image) },
    { ALT: () => Number(this.CONSUME(Numeral).image) },
    { ALT: () => this.SUBRULE(this.object) },
    { ALT: () => this.SUBRULE(this.array) },
    { ALT: () => (this.CONSUME(True), true) },
    { ALT: () => (this.CONSUME(False), false) },
    { ALT: () => (this.CONSUME(Null), null) },
  ];

  value = this.RULE("value", () => this.OR(this.alternatives));

  object = this.RULE("object", () => {
    const object = {};
    this.CONSUME(OpenBrace);
    this.MANY_SEP({
      SEP: Comma,
      DEF: () => {
        const key = unquote(this.CONSUME(Text).image);
        this.CONSUME(Colon);
        object[key] = this.SUBRULE(this.value);
      },
    });
    this.CONSUME(CloseBrace);
    return object;
  });

  array = this.RULE("array", () => {
    const array: unknown[] = [];
    this.CONSUME(OpenBracket);
    this.MANY_SEP({ SEP: Comma, DEF: () => void array.push(this.SUBRULE(this.value)) });
    this.CONSUME(CloseBracket);
    return array;
  });

  constructor() {
    super(tokens);
    this.performSelfAnalysis();
  }
}

const lexer = new Lexer(tokens, { positionTracking: "onlyOffset", ensureOptimizations: true });
const parser = new JsonParser();

export function parseWithChevrotain(source: string) {
  parser.input = lexer.tokenize(source).tokens;
  return parser.value();
}
