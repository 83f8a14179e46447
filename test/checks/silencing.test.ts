import { describe, it } from "vitest";
import { formats } from "sectional";
import { expectProblems } from "../support/documents.js";

const { nestedtext, mustache } = formats;

describe("sectional-ignore", () => {
  it("silences its codes on the next line only", () => {
    expectProblems(nestedtext, "a: 1\n# sectional-ignore duplicate-key -- on purpose\na: 2\n«a»: 3", ["duplicate-key"]);
    expectProblems(nestedtext, "a: 1\n# sectional-ignore missing-space\n«a»: 2", ["duplicate-key"]);
    expectProblems(nestedtext, "a: 1\n# sectional-ignore missing-space, duplicate-key\n# sectional-ignore other\na: 2");
  });

  it("silences every code when it names none", () => {
    expectProblems(mustache, "{{! sectional-ignore }}\n{{/a}} {{}}\n");
  });

  it("silences a whole file from anywhere in it", () => {
    expectProblems(nestedtext, "a: 1\na: 2\n«oops»\n# sectional-ignore-file duplicate-key", ["unrecognized-line"]);
    expectProblems(formats["python-cfg"], "; sectional-ignore-file\n[a\n");
  });

  it("counts only as the first word of a comment", () => {
    expectProblems(nestedtext, "a: # sectional-ignore\n«a»: 2", ["duplicate-key"]);
    expectProblems(nestedtext, "a: 1\n# do not sectional-ignore\n«a»: 2", ["duplicate-key"]);
  });
});
