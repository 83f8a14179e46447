/** An element that ends, or one of those that need not. */
const MARKUP = /<\/[\w{]|\/>|<!(?:doctype|--)|<(?:html|head|body|div|p|br|img|input|link|meta)[\s>]/i;
/** Documentation comments hold HTML, in Java and C# above all. */
const COMMENT_LINES = /^[ \t]*(?:\/\/|\/?\*).*/gm;
const GENERIC = /\w<(?:[A-Z?]|\{\{|(?:string|int|bool|any)\b)/;
const DECLARATION =
  /^(?:\{\{[^}\n]*\}\})*(?:(?:package|import|using|namespace|#include|#import) +[\w{<"*]|#!\/|<\?php)/m;

/** Whether the start of a template shows it to be a program's source. In doubt it does not. */
export function looksLikeCode(head: string): boolean {
  const code = head.replace(COMMENT_LINES, "");
  return !MARKUP.test(code) && (GENERIC.test(code) || DECLARATION.test(code));
}
