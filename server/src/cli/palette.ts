import type { Host } from "./host.js";

export type Paint = (text: string) => string;
type Palette = Readonly<Record<"bold" | "dim" | "red" | "green" | "yellow" | "cyan", Paint>>;

/** The colour packages look at process.stdout as they load, which would be a tenth of a short run. */
export function paletteFor({ stdout, env }: Host): Palette {
  const coloured = stdout.columns !== undefined && !env.NO_COLOR && env.TERM !== "dumb";
  const style = (code: number) => (text: string) => (coloured ? `\x1b[${code}m${text}\x1b[0m` : text);
  return { bold: style(1), dim: style(2), red: style(31), green: style(32), yellow: style(33), cyan: style(36) };
}
