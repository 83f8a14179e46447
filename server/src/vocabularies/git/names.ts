// What `git help --config` leaves out. Lists have the form `section: key key; section.*: key`.
import type { Word } from "../../authoring.js";

/** Documented on other pages, or by Git for Windows. */
export const MORE_KEYS = `core: fscache longpaths; extensions: compatObjectFormat objectFormat partialClone
  preciousObjects refStorage relativeWorktrees submodulePathConfig worktreeConfig; filter.*: process required;
  http: getanyfile receivepack uploadarchive uploadpack; mailinfo: quotedCr; maintenance: repo;
  submodule.*: path shallow; tar.*: command remote`;

/** Older spellings and undocumented keys, which some release reads. */
export const HIDDEN_KEYS = `add: ignore-errors; advice: statusAheadBehind; color.diff: oldMovedAlternate newMovedAlternate;
  core: disambiguate; diff: color compactionHeuristic suppress-blank-empty; diff.*: algorithm funcname;
  fetch: uriProtocols; merge: diffstat summary; pack: writeBitmaps; pager: color; sendemail: signedOffCc sendmailCmd
  smtpAuth smtpSSL; status: color; uploadpack: advertiseBundleURIs allowSidebandAll blobPackfileUri;
  versionsort: prereleaseSuffix`;

/** Keys of other programs, or in wide use, which look like a slip or like a key of another section. */
export const OTHERS_KEYS = `branch.*: base parent pr rebaseMerges remotes; commit: signOff; core: commitEncoding; credential: user
  helperSelector provider; credential.*: user provider; diff: plain; gui: editor pager browser encodings fontdiff fontui;
  remote.*: gh-resolved glab-resolved lfsurl lfspushurl name puttykeyfile; submodule.*: branches commit name revision
  tag; user: emails names password token user username`;

/** Keys of one word that only git would have, anywhere or in one section. */
export const TELLING_KEYS: readonly string[] =
  "autocrlf editor email eol ff helper pager prune pull.default rebase safecrlf ui".split(" ");

/** Sections of other programs, or in wide use, which look like a slip. */
export const OTHERS_SECTIONS: readonly string[] =
  `code commits difft git-p4 gitk guitools hooks https lfs mail pages pair pulls review stack stats svn svn-remote
  tags tig trace users`.split(/\s+/);

/** What people write for a section, when it is too far from the name to pass for a slip. */
export const MEANT_SECTIONS: ReadonlyMap<string, string> = new Map([
  ["aliases", "alias"],
  ["colours", "color"],
  ["usr", "user"],
]);

export const OBSOLETE: Readonly<Record<string, Word["obsolete"]>> = {
  "core.fsyncObjectFiles": { note: 'git warns of it on every command. "core.fsync" has taken its place.' },
  "core.preferSymlinkRefs": { note: "git 3.0 drops it." },
};

export const FIRST_RELEASES: Readonly<Record<string, string>> = {
  "2.28": "diff: relative; init: defaultBranch",
  "2.30": "clone: defaultRemoteName; push: useForceIfIncludes",
  "2.31": "mergetool: hideResolved; rebase: forkPoint",
  "2.34": "gpg.ssh: allowedSignersFile defaultKeyCommand revocationFile",
  "2.36": "core: fsync fsyncMethod",
  "2.37": "push: autoSetupRemote; revert: reference; transfer: credentialsInUrl",
  "2.38": "rebase: updateRefs; safe: bareRepository",
  "2.40": "index: skipHash",
  "2.41": "difftool: guiDefault; mergetool: guiDefault; rebase: rebaseMerges",
  "2.44": "fetch: all",
  "2.45": "core: commentString; diff: dstPrefix srcPrefix",
  "2.47": "init: defaultObjectFormat defaultRefFormat",
  "2.48": "remote.*: followRemoteHEAD; worktree: useRelativePaths",
  "2.51": "pull: autoStash",
  "2.52": "stash: index",
};

/** Commands that git 2.39 lacks, so that an alias of the name still works for many. */
export const RECENT_COMMANDS: readonly string[] =
  "backfill diff-pairs format-rev history last-modified refs replay repo url-parse".split(" ");
