// The marks of Jinja and Mustache, ERB and EJS, Autoconf and Meson, YunoHost, and the shell. An opener alone is enough, since
// the hole may hold anything, even a line end.
const HOLE = /\{\{|\{%|<%|@[A-Za-z_]\w*@|__[A-Z][A-Z\d_]*__/;
const VARIABLE = /\$\{|\$[A-Za-z_]/;

/** Whether a template will fill in part of this text, so that nobody can tell yet whether it is right. */
export function hasHole(text: string, hasOwnVariables = false): boolean {
  return HOLE.test(text) || (!hasOwnVariables && VARIABLE.test(text));
}
