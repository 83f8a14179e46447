import { expect, it } from "vitest";
import { formats, parseDocument } from "../../../server/src/index.js";
import { expectProblems, unmark } from "../../support/documents.js";
import { mended, outlineOf } from "./support.js";

it.each([
  [
    "nginx",
    "events{}\nhttp\n{\n server { if ($a ~ (\\\"|')){return 403;} }\n}",
    ["events", "http", "http/server", "http/server/if ($a ~ (\\\"|'))"],
  ],
  ["nginx", "location = /a#b { return 302 /c#d; } # e {", ["location = /a#b"]],
  [
    "nginx",
    "log_format main '$a; {\n  \"$b\" }'\n  'root';\ngzip_types\ntext/css\ntext/xml;\nlisten 443\n  ssl\n  http2;",
    [],
  ],
  [
    "nginx",
    "upstream a {\n server\n   b:80;\n}\nrewrite ^/[^\"]+$ /it's;\nsub_filter href=\"/ 'href=\"/a/';",
    ["upstream a"],
  ],
  ["nginx", "map $a $b {\n hostnames;\n '' a\\ b;\n root\n   1;\n include c;\n}\ntypes { }", ["map $a $b", "types"]],
  [
    "nginx",
    "geo $a {\n ranges;\n 10.0.0.1-10.0.0.9 b;\n}\nrtmp { application live { dash on; } }",
    ["geo $a", "rtmp", "rtmp/application live"],
  ],
  [
    "nginx",
    'location / {\n content_by_lua_block {\n  local t = {#a, "}"} -- it\'s {\n  s = [[ }\n ]]\n }\n set_by_lua_block $a { return 1 }\n}',
    ["location /", "location //content_by_lua_block", "location //set_by_lua_block $a"],
  ],
  [
    "nginx",
    "{% if a %}\nlisten {{ port }};\n{% endif %}\n{{ more }}\nserver_name {% for b in c %}{{ b }} {% endfor %};\n<% if d %>\nroot ${ROOT};",
    [],
  ],
  [
    "apache",
    '<ifModule !a>\n<Files ~ "a>b">\nRequire all\\\n denied\n</FILES >\n</IfModule>\n<Else>\nHeader set A "it\'s\n</Else>',
    ["ifModule !a", 'ifModule !a/Files ~ "a>b"', "Else"],
  ],
  [
    "apache",
    "<Perl>\n<STDIN>;\n</Perl>\n<Macro A $b>\nUse ${b}\n</Macro>\n<Proxy *>\n</Proxy>\n<% if a %>",
    ["<Perl>", "Macro A $b", "Proxy *"],
  ],
  [
    "deb822",
    "Source: a\nXS-Go-Import-Path: b\nDepends:\n c,\n# d,\n\te\n \n# f\nPackage: g\n",
    ["Source: a", "Source: a/Source", "Source: a/XS-Go-Import-Path", "Source: a/Depends", "g", "g/Package"],
  ],
  [
    "deb822",
    "Types: deb\nSigned-By:\n -----BEGIN PGP PUBLIC KEY BLOCK-----\n .\n -----END PGP PUBLIC KEY BLOCK-----",
    ["Types: deb", "Types: deb/Types", "Types: deb/Signed-By"],
  ],
  [
    "fortios",
    '#config-version=1\nconfig vdom\nedit a\nnext\nend\nconfig vdom\nedit a\nconfig b\n    set c "d \\" e\nend\n"\n    set f it\'s#1\nend\nend',
    ["vdom", "vdom/a", "vdom", "vdom/a", "vdom/a/b"],
  ],
  [
    "gherkin",
    "# language: en\n@a\nFeature: b\n  Given a description\n  @c\n  Rule: d\n    Example: e\n      * f\n      @g\n      Examples:\n        | h |",
    ["b", "b/d", "b/d/e", "b/d/Examples:"],
  ],
  ["gherkin", '# why\n#language:nl\n@a\nFunctionaliteit: b\n  Scenario: c\n    Stel d\n    """\n  @e', []],
])("%s accepts %j", (id, text, outline) => {
  for (const end of ["\n", "\r\n"]) {
    expectProblems(formats[id], text.replaceAll("\n", end));
    expect(outlineOf(formats[id], text.replaceAll("\n", end))).toEqual(outline);
  }
});

it.each([
  ["nginx", "server {\n  «listen 80»\n  root /a;\n}", "missing-terminator", "server {\n  listen 80;\n  root /a;\n}"],
  ["nginx", "«root /a»\nlocation / {\n}", "missing-terminator", "root /a;\nlocation / {\n}"],
  ["nginx", "«location /»\n  root /a;\n}", "missing-terminator", "location / {\n  root /a;\n}"],
  ["nginx", 'map $a $b {\n  «a "b c"»\n  d "e f";\n}', "missing-terminator", 'map $a $b {\n  a "b c";\n  d "e f";\n}'],
  ["nginx", "«proxy_pas» http://a;", "unknown-key", "proxy_pass http://a;"],
  ["nginx", "«locaton» / {}", "unknown-key", "location / {}"],
  ["apache", "<Directory /a>\n«</Directroy>»", "mismatched-closer", "<Directory /a>\n</Directory>"],
  [
    "apache",
    "<IfModule a>\n  «<Directory /a»\n    Require all\n  </Directory>\n</IfModule>",
    "unrecognized-line",
    undefined,
  ],
  [
    "apache",
    "<Directory /a>\n  Require all\n«<Directory>»\nListen 80",
    "mismatched-closer",
    "<Directory /a>\n  Require all\n</Directory>\nListen 80",
  ],
  ["deb822", "Package: a\nDescription: b\n«c d»\nSection: e", "unrecognized-line", undefined],
  ["deb822", "Package: a\n«package»: b", "duplicate-name", undefined],
  ["deb822", "Package: a\n«Depneds»: b", "unknown-key", "Package: a\nDepends: b"],
  ["deb822", "Package: a\nDescription: b\n\n «c»\n d\n", "unrecognized-line", undefined],
  ["fortios", 'config a\n    set b «"c»\n    set d "e"\nend', "unclosed-quote", undefined],
  ["fortios", 'config a\n    set b «"one»\ntwo\nthree\n    set d "e"\nend', "unclosed-quote", undefined],
  [
    "gherkin",
    "Feature: a\n Scenario: b\n  Given c\n  «Wehn d»\n   | e |",
    "unrecognized-line",
    "Feature: a\n Scenario: b\n  Given c\n  When d\n   | e |",
  ],
  [
    "gherkin",
    "Feature: a\n Scenario: b\n  Given c\n «Senario: d»\n  Given e",
    "unrecognized-line",
    "Feature: a\n Scenario: b\n  Given c\n Scenario: d\n  Given e",
  ],
  ["gherkin", "«Featur: a»\n Scenario: b\n  Given c", "unrecognized-line", "Feature: a\n Scenario: b\n  Given c"],
])("%s gives one diagnostic for %j", (id, marked, code, right) => {
  expectProblems(formats[id], marked, [code]);
  expect(mended(formats[id], unmark(marked).text)).toBe(right);
});

it("renames the opener where it is the name that is misspelt", () => {
  const document = parseDocument(formats.apache, "<Directroy /a>\n</Directory>");
  const error = document.diagnostics().find(({ severity }) => severity === "error")!;
  expect(document.fixes(error).find(({ preferred }) => preferred)?.title).toBe('Rename the section to "Directory"');
});
