import type { FileContext, Vocabulary } from "../../authoring.js";

export const vocabularyFor: (file: FileContext) => Vocabulary | undefined = () => undefined;
