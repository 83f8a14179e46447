// Files that end in .nt and are something else.

/** For Windows NT. */
const WINDOWS_NAME = /^(?:(?:gnu)?makefile|autoexec)\./i;
const RDF = /^(?:@prefix\s|@base\s|<<|(?:<[^\s>]+>|_:\S+)\s*<[^\s>]+>)/;
/** A line of NestedText, even a broken one. */
const OUR_LINE = /^(?:[-[{]|>(?: |$))|:/;

/** A shorter file may be one that someone has only begun. */
const ENOUGH_LINES = 4;

/** Whether a file is a makefile, RDF such as N-Triples, or anything else that neither starts nor goes on as ours do. */
export function isNotNestedText(fileName: string, head: string): boolean {
  const lines = head
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => /^[^#]/.test(line));
  if (WINDOWS_NAME.test(fileName) || RDF.test(lines[0] ?? "")) return true;
  const isOurs = lines.map((line) => OUR_LINE.test(line));
  return lines.length >= ENOUGH_LINES && !isOurs[0] && isOurs.filter(Boolean).length < lines.length / 2;
}
