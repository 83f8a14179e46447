import type { FileContext, Vocabulary } from "../../authoring.js";

export const clientVocabularyFor: (file: FileContext) => Vocabulary | undefined = () => undefined;

export const serverVocabularyFor: (file: FileContext) => Vocabulary | undefined = () => undefined;
