// Joins the built-in formats with the vocabularies of the programs that read them.
import { presets } from "./formats/described/presets/presets.js";
import { iniFormats } from "./formats/ini/formats.js";
import { mustache } from "./formats/mustache/format.js";
import { nestedtext } from "./formats/nestedtext/format.js";
import { withVocabulary } from "./grammar/format.js";
// The build loads each of these when it is first used, so they must be used only inside functions.
import * as desktop from "./vocabularies/desktop/vocabulary.js";
import * as editorconfig from "./vocabularies/editorconfig/vocabulary.js";
import * as git from "./vocabularies/git/vocabulary.js";
import * as openssh from "./vocabularies/openssh/vocabulary.js";
import * as python from "./vocabularies/python/vocabulary.js";
import * as systemd from "./vocabularies/systemd/vocabulary.js";

/** The built-in formats, by id. Where two claim a file name, the earlier one has it. */
export const formats = {
  mustache,
  nestedtext,
  "python-cfg": withVocabulary(iniFormats["python-cfg"], (file) => python.vocabularyFor(file)),
  gitconfig: withVocabulary(iniFormats.gitconfig, (file) => git.vocabularyFor(file)),
  systemd: withVocabulary(iniFormats.systemd, (file) => systemd.vocabularyFor(file)),
  desktop: withVocabulary(iniFormats.desktop, (file) => desktop.vocabularyFor(file)),
  editorconfig: withVocabulary(iniFormats.editorconfig, (file) => editorconfig.vocabularyFor(file)),
  ini: iniFormats.ini,
  ...presets,
  "ssh-config": withVocabulary(presets["ssh-config"], (file) => openssh.clientVocabularyFor(file)),
  "sshd-config": withVocabulary(presets["sshd-config"], (file) => openssh.serverVocabularyFor(file)),
} as const;
