// All that helps to write a sectional.json. A first diagnostic needs none of it, so it is loaded when it is asked for.
export { STARTER, globForFile, withAcceptedKey, withAssociation } from "../workspace/config/config-edits.js";
export { configCompletions } from "./config-completion.js";
