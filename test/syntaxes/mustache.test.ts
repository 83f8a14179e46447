import { testScopes } from "./marked.js";
import { SCOPES } from "./scopes.js";

const { tag, comment } = SCOPES;

testScopes("mustache", [
  ["every kind of tag", tag, "«{{a}}» «{{{b}}}» «{{&c}}» «{{#d}}» «{{^e}}» «{{/d}}» «{{>*f}}» «{{<g}}» «{{$h}}»"],
  ["padding and odd names", tag, "«{{ # a/b-c? }}» «{{ f(x) }}» «{{\n  a\n}}»"],
  ["a literal brace after a tag", tag, '{"a": «{{a}}»} «{{{b}}}»}'],
  ["set delimiters", tag, "«{{=<% %>=}}» a «{{={{ }}=}}» b"],
  ["an unclosed tag ends at the next", "keyword.control.section", "{{#«a» {{b}} c"],
  ["a comment spans lines and holds braces", comment, "a «{{! b\n\n{{c}}» d}} «{{!\n}}»"],
  ["an HTML comment is no Mustache comment", comment, "<!-- a «{{! b }}» -->"],
  ["tags in attributes", tag, `<a href="/«{{a}}»" id='«{{b}}»' x=y«{{c}}» data-«{{d}}»="1" «{{#e}}»hidden«{{/e}}»>`],
  ["tags in element names", tag, "<h«{{level}}»>a</h«{{level}}»> <«{{name}}»> &«{{entity}}»;"],
  ["tags in scripts", tag, '<script src="«{{a}}»">\nif (a <b) { f( «{{{b}}}», /x«{{c}}»/) } // «{{d}}»\n</script>'],
  ["tags in styles", tag, "<style>a { color: #«{{a}}»; } «{{b}}» {}</style>"],
  ["tags in comments and declarations", tag, '<?xml version="«{{a}}»"?><!-- «{{b}}»\n«{{c}}» -->'],
  ["element names", "entity.name.tag.html", "<!«doctype» html><«p» a='<b>'>1 < 2</«p»><«br»/>"],
  ["no elements in a script", "entity.name.tag.html", "<«script»>a<b>c</«script»><«i»>"],
  ["attribute values", "string.quoted.double.html", '<a b=«"c{{d}}"»>"text"'],
  ["a comparison in source code ends at its statement", "meta.tag.html", "for (; i«<n»; i++) f();"],
]);
