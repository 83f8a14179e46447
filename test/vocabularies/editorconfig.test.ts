import { describe, expect, test } from "vitest";
import { formats } from "../../server/src/index.js";
import { describeWithData } from "../support/data.js";
import { filesOf, findingsInRealFiles } from "./tool-files.js";
import type { Case } from "./tool-files.js";

const { accepts, flags, mend, completions, hover } = filesOf(formats.editorconfig, ".editorconfig");

describe("properties", () => {
  flags(
    ["[*]\n«indent_stlye» = tab\n", "unknown-key", "indent_style"],
    ["[*]\n«indent-size» = 2\n", "unknown-key", "indent_size"],
    ["[*]\n«trim_trailing_whitespaces» = true\n", "unknown-key", "trim_trailing_whitespace"],
    ["[*]\n«tab_size» = 2\n", "unknown-key", null],
    ["[*]\n«root» = true\n", "wrong-section"],
    ["root = «yes»\n", "bad-value", null],
    ["[*]\nindent_style = «spaces»\n", "bad-value", "space"],
    ["[*]\nindent_style = «tabs»\n", "bad-value", "tab"],
    ['[*]\nindent_size = «"4"»\n', "bad-value", "4"],
    ["[*]\nindent_size = «two»\n", "bad-value", null],
    ["[*]\ntab_width = «tab»\n", "bad-value", null],
    ["[*]\ncharset = «utf8»\n", "bad-value", "utf-8"],
    ["[*]\nend_of_line = «unix»\n", "bad-value", null],
    ["[*]\ninsert_final_newline = «ture»\n", "bad-value", "true"],
    ["[*]\nspelling_language = «en_US»\n", "bad-value"],
    ["[*]\nindent_style = tab« # always»\n", "trailing-note"],
  );
  test("root moves above the first header", () => {
    expect(mend("[*]\ncharset = utf-8\n[*.c]\n  root = true\n")).toBe("root = true\n\n[*]\ncharset = utf-8\n[*.c]\n");
  });
  accepts(
    "[*.md]\nindent_size = off\nindent_style = off\n",
    "ROOT = True\n[*]\nIndent_Style = Space\ncharset = UTF-8\nend_of_line = unset\nindent_size =\nspelling_language = en-GB\n",
    ...`continuation_indent_size indent_brace_style curly_bracket_next_line spaces_around_operators quote_type tab_stop
      ij_continuation_indent_size ij_smart_tabs ktlint_code_style shell_variant switch_case_indent binary_next_line
      block_comment_start line_comment file_header_template csharp_indent_labels trim_final_newlines generated_code
      dotnet_diagnostic.CA1000.severity max_line_width spelling_languages cpp_indent_braces`
      .split(/\s+/)
      .map((key) => `[*]\n${key} = a\n`),
  );
});

describe("globs", () => {
  const glob = (written: string, mended: string | null): Case => [
    `[«${written}»]\ncharset = utf-8\n`,
    "unmatchable-pattern",
    mended,
  ];
  flags(
    glob("*.{py}", "*.py"),
    glob("{Makefile}", "Makefile"),
    glob("{src}/*.{c,{h}}", "src/*.{c,h}"),
    glob("*.{js, ts}", "*.{js,ts}"),
    glob("{ a.json,b.json }", "{a.json,b.json}"),
    glob("*.{js|ts}", "*.{js,ts}"),
    glob("*.{js.ts}", null),
    glob("*.{js,.ts}", "*.{js,ts}"),
    glob("*.{js,ts", "*.{js,ts}"),
    glob("*.js,ts}", null),
    glob("*.(js|ts)", "*.{js,ts}"),
    glob("*.[js,ts]", "*.{js,ts}"),
    glob("*.js,*.ts", "{*.js,*.ts}"),
    glob("*.js, *.ts", "{*.js,*.ts}"),
    glob("*.js *.ts", "{*.js,*.ts}"),
    glob("*.js,ts", "*.{js,ts}"),
    glob("Makefile,*.mk", "{Makefile,*.mk}"),
    glob("*.{js,ts}, *.css", null),
    glob("v{9..1}", "v{1..9}"),
    glob("{a..f}.txt", "[a-f].txt"),
    glob(".py", "*.py"),
    glob(".{js,ts}", "*.{js,ts}"),
    glob(" *.py ", "*.py"),
    glob('"*.py"', "*.py"),
    glob("vendor/", "vendor/**"),
    glob("./src/*.c", "/src/*.c"),
    glob("../*.c", null),
    glob("src\\*.cs", "src/*.cs"),
    glob("!*.md", null),
  );
  accepts(
    ...String.raw`* ** *.[ch] *.[c,h] *.{c,h} {,*.}Makefile *.{yml,yaml}{,.dist} {1..10}.txt v{-3..3} .env .{bashrc,zshrc} *,v
      \{a\}.txt a\,b.txt [{]a.txt {{project}}/** {{a,b},{c,d}} lib/**.js /Makefile *.{js,} [!a]*.c {Makefile,*.mk} (a).txt`
      .split(/\s+/)
      .concat("My Project/**", "{My File.txt,b}", "Hello, world.txt")
      .map((name) => `[${name}]\ncharset = utf-8\n`),
  );
});

test("completion and hover know the properties", () => {
  expect(completions("[*.py]\n‸").slice(0, 2)).toEqual(["indent_style", "indent_size"]);
  expect(completions("[*]\nend_of_line = ‸")).toEqual(["lf", "crlf", "cr", "unset"]);
  expect(hover("[*]\ntab_w‸idth = 2\n")?.summary).toContain("columns");
});

describeWithData("real EditorConfig files", () => {
  test("get only warnings that are true", () => {
    expect(
      findingsInRealFiles(formats.editorconfig).filter((found) => !found.includes("warning trailing-note")),
    ).toEqual(
      ["*.{yml, yaml}", "{Dockerfile}", "*.yml,*.yaml", "*.{cmd, bat}"].map(
        (glob) => `.editorconfig: warning unmatchable-pattern on ${glob}`,
      ),
    );
  });
});
