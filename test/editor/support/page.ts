// Real keys and what is really on the screen. The launcher drives the page, so a desktop VS Code has none of this.
import { it } from "mocha";
import { read } from "./editor.js";
import { eventually } from "./eventually.js";
import { PLAN } from "./plan.js";

let replies = 0;

async function ask<T>(action: string, argument: string): Promise<T> {
  const reply = `reply-${++replies}.json`;
  console.log("@page", JSON.stringify({ action, argument, reply }));
  const { value, error } = JSON.parse(await eventually(() => read(`../${reply}`)));
  if (error) throw new Error(error);
  return value;
}

export const page = {
  press: (key: string) => ask<void>("press", key),
  texts: (selector: string) => ask<string[]>("texts", selector),
  /** Of the first token in the editor that holds `text`. */
  colourOf: (text: string) => ask<string | undefined>("colourOf", text),
  /** The glyph and the picture before a label. */
  iconOf: (selector: string) => ask<string>("iconOf", selector),
};

export function itOnPage(title: string, body: () => Promise<void>): void {
  it(title, PLAN.launcher === "code-server" ? body : undefined);
}
