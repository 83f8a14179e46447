import { testScopes } from "./marked.js";
import { SCOPES } from "./scopes.js";

const { key, header, comment } = SCOPES;

testScopes("python-cfg", [
  ["both delimiters", key, "[s]\n«a b» = c: d\n«e»: f = g"],
  ["deeper lines continue, across blanks and comments", key, "«a» =\n  b = 1\n\n# c\n  d: 2\n«e» = 3"],
  ["depth is relative to the key", key, "[s]\n  «a» = 1\n  «b» = 2\n    c = 3\n «d» = 4"],
  ["a header ends at the last bracket", header, "«[a[0]]» rest\nk =\n  [value]\n«[b]»"],
  ["no comment after a value", comment, "«; a»\nk = v # b\n  «# c»\n  w ; d\nl = # e"],
  ["an apostrophe opens no string", key, "«a» = it's\n«b» = 1"],
  ["interpolation", "variable", "a = «%(here)s»/b %%(c)s"],
]);

testScopes("gitconfig", [
  ["a header ends at the first unquoted bracket", header, '«[a "b]\\"c"]» «[d.e]» k = [v]'],
  ["keys, also bare and after a header", key, "[a] «b» = c\n\t«d-1»\n\t«e»=f g=h"],
  ["comments outside quotes", comment, '[a] «; b»\nc = "#d" \\" «# e»\nf = g«;h»'],
  ["a backslash continues a value", key, '«a» = b \\\n c = d\n«e» = "f \\\n g = h"\n«i» = j\\\\\n«k» = l'],
  ["a comment is not continued", key, "«a» = b # c \\\n«d» = e"],
  ["quotes go on over a continuation", comment, 'a = "b \\\n # c" «# d»'],
  ["an unclosed quote ends with its line", key, '«a» = "b\n«c» = d'],
  ["unknown escapes", "invalid", 'a = \\n«\\W» "«\\ »"\n[b "\\W"]'],
]);

testScopes("systemd", [
  ["a header's bracket ends its line", header, "«[Unit]» \n[A] b\nK=\\\n[C]\n«[D]»"],
  ["a continuation skips comments", key, "«A»=b \\\n# c\n; d\n  E=f\n«G»=h"],
  ["a blank line ends a continuation", key, "«A»=b \\\n\n«C»=d"],
  ["what continues nothing", key, "«A»=b\\\\\n«C»=d\\ \n# e \\\n«F»=g"],
  ["comments take whole lines", comment, "«# a»\nB=c # d \\\n  «; e»\n  f\nG=# h"],
  ["specifiers and variables", "variable", "A=«%i» %%i «${B}» «$C» $$D"],
  ["XML is handed over", "meta.embedded.block.xml", '«<?xml version="1.0"?>\n<a b="c"/>»'],
  ["only from the first line", key, "[A]\n<b>\n«C»=d"],
]);

testScopes("desktop", [
  ["keys with locales", key, "«Name[ca@valencia]» = a=b\n«Exec[$e]»=c \\\n«D»=e"],
  ["headers", header, "«[Desktop Action new]» \nName[de]=[a]"],
  ["only # starts a comment, and only a line", comment, "«# a»\n; b\nC=d # e"],
  ["field codes", "variable", "Exec=a «%U» %%f"],
]);

testScopes("editorconfig", [
  ["inner brackets are free", header, "«[[Mm]akefile]»\n«[*.{c,h}]» \n[a] b"],
  ["nothing continues", key, "«root» = true\n«a» = b \\\n  «c d» = e"],
  ["no comment after a value", comment, "«; a»\n  «# b»\nc = d # e\n[#f]"],
  ["constants", "constant", "a = «2»\nb = «true»\nc = 2 # d"],
]);
