// Cucumber's feature files, in English.
const heading = (keywords: string) =>
  ({
    match: `(?<type>${keywords}):\\s*(?<name>.+)?`,
    body: "section",
    detail: "{type}",
    tokens: { type: "keyword" },
  }) as const;

const SCENARIOS = "tags|outline|examples|scenario*";
const PLACEHOLDERS = { "<[^<>\\s][^<>]*>": "variable" };

export const gherkin = {
  comment: "#",
  document: ["tags*", "feature|foreign?"],
  rules: {
    // The keywords of other languages are not known, so all that follows is text.
    foreign: {
      match: "#\\s*language\\s*:\\s*(?:[^e\\s]|e[^n]|en\\S).*",
      body: "section",
      token: "comment",
      label: "language line",
    },
    feature: {
      ...heading("Feature|Business Need|Ability"),
      children: ["text*", "background?", SCENARIOS, "tags|rule*"],
      symbol: "module",
    },
    rule: { ...heading("Rule"), children: ["text*", "background?", SCENARIOS], symbol: "namespace" },
    background: { ...heading("Background"), children: ["text*", "step*"], symbol: "constructor" },
    outline: {
      ...heading("Scenario Outline|Scenario Template"),
      children: ["text*", "step*", "tags|examples*"],
      symbol: "method",
      label: "scenario outline",
    },
    examples: {
      ...heading("Examples|Scenarios"),
      children: ["text*", "row*"],
      symbol: "array",
      label: "table of examples",
    },
    scenario: { ...heading("Scenario|Example"), children: ["text*", "step*", "examples*"], symbol: "method" },
    step: {
      match: "(?<keyword>Given|When|Then|And|But|\\*)(?: (?<value>.*))?",
      body: "section",
      children: ["row|docString|fencedString*"],
      tokens: { value: null },
      highlights: { '"[^"]*"': "string", ...PLACEHOLDERS },
      explain: 'A step starts with "Given", "When", "Then", "And", "But" or "*"',
    },
    row: { match: "\\|.*", token: "string", highlights: { "\\|": "operator", ...PLACEHOLDERS }, label: "table row" },
    docString: { match: '"""(?<type>.+)?', body: "until", end: '""".*', token: "string", label: "doc string" },
    fencedString: { match: "```(?<type>.+)?", body: "until", end: "```.*", token: "string", label: "doc string" },
    tags: {
      match: "@\\S*(?:\\s+@\\S*)*(?:\\s+(?<comment>#.*))?",
      token: "decorator",
      label: "line of tags",
    },
  },
} as const;
