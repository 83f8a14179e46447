import { formats } from "../registry.js";
import { Workspace } from "../workspace/workspace.js";
import type { ServerOptions } from "./session.js";
import { typingOf } from "./typing.js";

/** Sectional's own server: the built-in formats, and those of sectional.json. */
export const BUILT_IN: Omit<ServerOptions, "paths" | "disk" | "allowModules"> = {
  name: "sectional",
  languages: Object.keys(formats),
  openFormats: (options) => new Workspace(options),
  typingOf,
  configHelp: () => import("./config-help.js"),
};
