import { testScopes } from "./marked.js";
import { SCOPES } from "./scopes.js";

const { key, comment } = SCOPES;

testScopes("nestedtext", [
  ["keys end at the first colon before a space", key, "«a b»  : c: d\n  «http://x»:\n«-e»: 1\n«>f»: 2\n«:g»: 3"],
  ["list items and strings hold no keys", key, "- a: b\n> c: d\n-\n>\n# e: f"],
  ["multi-line keys", key, ": «a: b»\n:\n: «c»\n  > d"],
  ["inline keys", key, "{«a b» : 1, «c»: {«d»: [e:f, {«g»: h}]}}"],
  ["brackets after a key are a string", "string", "a: «[b, {c: d»\ne: «f»"],
  ["an unclosed inline list ends with its line", key, "  [a, [b\n«c»: d"],
  ["comments take whole lines", comment, "«# a»\nb: c # d\n    «#e»\n- # f\n> # g\n[# h]"],
]);
