// Which key takes what. `git help --config` does not say, so a key that is not here takes any text.
import type { ValueType, Word } from "../../authoring.js";
import { colour, listType, number, size, textType, updateMode, whitespaceRules, wordsType } from "./values.js";
import type { Reading } from "./values.js";

/** "." marks a word that is accepted and not offered, and "@" its first release. */
function wordsIn(list: string): Word[] {
  return (list.match(/\S+/g) ?? []).map((item) => {
    const [name, since] = item.replace(/^\./, "").split("@");
    return { name, since, hidden: item.startsWith(".") };
  });
}

const words = (list: string, reading: Reading = {}) => wordsType(wordsIn(list), reading);
const booleanOr = (list: string, reading: Reading = {}) => words(list, { ...reading, orBoolean: true });
const ignoreCase = true;
const isLax = true;

export const boolean: ValueType = booleanOr("");
export const text: ValueType = textType("text");
export const command: ValueType = textType("a command");

/** `section: key key; section.*: key`, where the key `*` is each key of its section that no other row names. */
const TYPES: readonly (readonly [ValueType, string])[] = [
  [
    boolean,
    `add: ignoreErrors ignore-errors; advice: *; am: keepcr messageId threeWay;
    blame: blankBoundary markIgnoredLines markUnblamableLines showEmail showRoot; branch.*: deleteMerged;
    checkout: guess; clean: requireForce; clone: filterSubmodules rejectShallow; color: pager; commit: gpgSign status;
    commitGraph: changedPaths readChangedPaths;
    core: bare commitGraph fileMode fscache fsyncObjectFiles ignoreCase ignoreStat lockfilePid longpaths multiPackIndex
      precomposeUnicode preferSymlinkRefs preloadIndex protectHFS protectNTFS quotePath sparseCheckout
      sparseCheckoutCone splitIndex symlinks trustctime useReplaceRefs warnAmbiguousRefs;
    credential: protectProtocol sanitizePrompt useHttpPath; credentialCache: ignoreSIGHUP;
    diff: autoRefreshIndex indentHeuristic mnemonicPrefix noPrefix relative suppressBlankEmpty trustExitCode;
    diff.*: cachetextconv trustExitCode; difftool: prompt trustExitCode;
    extensions: preciousObjects relativeWorktrees submodulePathConfig worktreeConfig; feature: *;
    fetch: all fsckObjects prune pruneTags showForcedUpdates writeCommitGraph; filter.*: required;
    format: encodeEmailHeaders forceInBodyFrom mboxrd noprefix signOff; fsmonitor: allowRemote;
    gc: autoDetach cruftPacks writeCommitGraph; grep: column extendedRegexp fallbackToNoIndex fullName lineNumber;
    hook.*: enabled parallel;
    http: noEPSV proxySSLCertPasswordProtected saveCookies schannelUseSSLCAInfo sslCertPasswordProtected sslTry sslVerify;
    imap: preformattedHTML sslverify; index: recordEndOfIndexEntries recordOffsetTable skipHash sparse;
    interactive: singleKey; log: abbrevCommit follow graphIndent mailmap showRoot showSignature; mailinfo: scissors;
    maintenance: auto autoDetach; maintenance.*: enabled;
    merge: autoStash branchdesc defaultToUpstream renormalize verifySignatures;
    mergetool: hideResolved keepBackup keepTemporaries prompt writeToTemp; mergetool.*: hideResolved trustExitCode;
    notes.rewrite: *;
    pack: readReverseIndex useBitmapBoundaryTraversal useBitmaps usePathWalk useSparse writeBitmapHashCache
      writeBitmapLookupTable writeBitmaps writeReverseIndex;
    promisor: advertise quiet; pull: autoStash; push: autoSetupRemote followTags negotiate useBitmaps useForceIfIncludes;
    rebase: abbreviateCommands autoSquash autoStash forkPoint rescheduleFailedExec stat updateRefs;
    receive: advertiseAtomic advertisePushOptions autogc denyDeletes denyNonFastForwards fsckObjects shallowUpdate
      updateServerInfo;
    remote.*: mirror promisor prune pruneTags skipDefaultUpdate skipFetchAll;
    repack: midxMustContainCruft packKeptObjects updateServerInfo useDeltaBaseOffset useDeltaIslands writeBitmaps;
    rerere: autoUpdate enabled; revert: reference;
    sendemail: annotate chainReplyTo forbidSendmailVariables multiEdit signedOffByCc suppressFrom thread validate xmailer;
    sparse: expectFilesOutsideOfPatterns; stash: index showIncludeUntracked showPatch showStat;
    status: aheadBehind branch displayCommentPrefix relativePaths short showStash;
    submodule: propagateBranches recurse; submodule.*: active shallow; tag: forceSignAnnotated gpgSign;
    transfer: advertiseObjectInfo advertiseSID bundleURI fsckObjects; uploadarchive: allowUnreachable;
    uploadpack: allowAnySHA1InWant allowFilter allowReachableSHA1InWant allowRefInWant allowTipSHA1InWant;
    user: useConfigOnly; worktree: guessRemote useRelativePaths`,
  ],
  [
    number,
    `checkout: thresholdForParallelism workers; commitGraph: changedPathsVersion generationVersion maxNewFilters;
    core: compression filesRefLockTimeout looseCompression maxTreeDepth packedRefsTimeout repositoryFormatVersion;
    diff: context interHunkContext renameLimit statGraphWidth statNameWidth; fetch: parallel unpackLimit;
    format: filenameMaxLength; gc: aggressiveDepth aggressiveWindow auto autoPackLimit; grep: threads;
    http: lowSpeedLimit lowSpeedTime maxRequests minSessions; imap: port; index: version; merge: renameLimit verbosity;
    pack: compression deltaCacheLimit depth indexVersion threads window; rebase: maxLabelLength;
    receive: keepAlive unpackLimit; splitIndex: maxPercentChange; status: renameLimit; submodule: fetchJobs;
    transfer: unpackLimit; uploadpack: keepAlive`,
  ],
  [
    size,
    `core: bigFileThreshold deltaBaseCacheLimit packedGitLimit packedGitWindowSize; gc: bigPackThreshold maxCruftSize;
    http: postBuffer; pack: deltaCacheSize packSizeLimit windowMemory; receive: maxInputSize`,
  ],
  [
    colour,
    `color.advice: *; color.blame: repeatedLines; color.branch: *; color.decorate: *; color.diff: *; color.grep: *;
    color.interactive: *; color.push: *; color.remote: *; color.status: *; color.transport: *`,
  ],
  [
    command,
    `browser.*: cmd; core: askPass editor pager sshCommand; diff: external; diff.*: command textconv; difftool.*: cmd;
    filter.*: clean process smudge; guitool.*: cmd; hook.*: command; interactive: diffFilter; man.*: cmd;
    merge.*: driver; mergetool.*: cmd; sequence: editor; trailer.*: cmd`,
  ],
  [
    textType("a path"),
    `blame: ignoreRevsFile; commit: template; core: attributesFile excludesFile hooksPath worktree; diff: orderFile;
    gpg.ssh: allowedSignersFile revocationFile; http: cookieFile sslCAInfo sslCAPath sslCert sslKey; include: path;
    includeIf.*: path; init: templateDir; mailmap: file; safe: directory; submodule.*: path`,
  ],
  [textType("a helper or a command", ["cache", "store", "osxkeychain", "manager", "libsecret"]), "credential: helper"],
  [
    textType("a tool's name", "vimdiff nvimdiff meld kdiff3 opendiff p4merge vscode bc winmerge".split(" ")),
    "diff: tool guitool; merge: tool guitool",
  ],
  [textType("a field to sort by", ["-committerdate", "refname", "version:refname"]), "branch: sort; tag: sort"],
  [textType("a date format", "relative iso iso-strict rfc short human local".split(" ")), "log: date; blame: date"],
  [booleanOr("", { orNumber: true }), "commit: verbose; index: threads; merge: log; status: submoduleSummary"],
  [booleanOr("auto always never", { ignoreCase }), "color: *"],
  [listType(wordsIn("auto always never column row plain dense nodense")), "column: *"],
  [whitespaceRules, "core: whitespace"],
  [words("nowarn warn fix error error-all .strip"), "apply: whitespace"],
  [words("change no .none .never .false"), "apply: ignoreWhitespace"],
  [words("repeatedLines highlightRecent none", { isLax }), "blame: coloring"],
  [booleanOr("always inherit@2.35 simple@2.37"), "branch: autoSetupMerge"],
  [words("never local remote always"), "branch: autoSetupRebase"],
  [booleanOr("merges interactive .m .i"), "pull: rebase; branch.*: rebase"],
  [words("strip whitespace verbatim scissors default"), "commit: cleanup"],
  [booleanOr("input", { ignoreCase }), "core: autocrlf"],
  [booleanOr("warn", { ignoreCase }), "core: safecrlf"],
  [words("lf crlf native", { ignoreCase, isLax }), "core: eol"],
  [booleanOr("auto", { ignoreCase, orNumber: true }), "core: abbrev"],
  [words("default minimal", { ignoreCase }), "core: checkStat"],
  [words("fsync writeout-only batch", { isLax }), "core: fsyncMethod"],
  [booleanOr("dotGitOnly", { ignoreCase }), "core: hideDotFiles"],
  [booleanOr("always", { ignoreCase }), "core: logAllRefUpdates"],
  [booleanOr("umask group all .world .everybody", { orNumber: true }), "core: sharedRepository"],
  [booleanOr("keep", { ignoreCase, isLax }), "core: untrackedCache"],
  [words("myers minimal patience histogram default", { ignoreCase }), "diff: algorithm"],
  [booleanOr("default plain blocks zebra dimmed-zebra .dimmed_zebra"), "diff: colorMoved"],
  [
    listType(wordsIn("no ignore-space-at-eol ignore-space-change ignore-all-space allow-indentation-change")),
    "diff: colorMovedWS",
  ],
  [listType(wordsIn("old new context all none default")), "diff: wsErrorHighlight"],
  [words("none untracked dirty all"), "diff: ignoreSubmodules; submodule.*: ignore"],
  [booleanOr("copies .copy", { ignoreCase }), "diff: renames; merge: renames; status: renames"],
  [words("short log diff", { isLax }), "diff: submodule"],
  [
    booleanOr("auto", { ignoreCase }),
    "diff.*: binary; difftool: guiDefault; format: coverLetter numbered; mergetool: guiDefault",
  ],
  [booleanOr("on-demand"), "fetch: recurseSubmodules; submodule.*: fetchRecurseSubmodules"],
  [words("full compact", { ignoreCase }), "fetch: output"],
  [words("consecutive skipping noop default", { ignoreCase }), "fetch: negotiationAlgorithm"],
  [booleanOr("shallow deep", { ignoreCase }), "format: thread"],
  [booleanOr("whenAble", { ignoreCase }), "format: useAutoBase"],
  [words("error warn ignore"), "fsck: *; fetch.fsck: *; receive.fsck: *"],
  [
    text,
    `fsck: skipList; fetch.fsck: skipList; init: defaultBranch; receive.fsck: skipList; remote.*: url;
    user: email name signingKey`,
  ],
  [words("openpgp x509 ssh@2.34"), "gpg: format"],
  [words("undefined never marginal fully ultimate", { ignoreCase }), "gpg: minTrustLevel"],
  [words("basic extended fixed perl default"), "grep: patternType"],
  [booleanOr("prompt@2.34 immediate never show@2.49", { orNumber: true }), "help: autoCorrect"],
  [words("man info web html"), "help: format"],
  [booleanOr("initial"), "http: followRedirects"],
  [words("HTTP/1.1 HTTP/2", { isLax }), "http: version"],
  [words("sha1 sha256", { isLax }), "init: defaultObjectFormat"],
  [words("files reftable", { isLax }), "init: defaultRefFormat"],
  [booleanOr("short full auto", { isLax }), "log: decorate"],
  [words("hourly daily weekly", { ignoreCase, isLax }), "maintenance.*: schedule"],
  [words("merge diff3 zdiff3@2.35"), "merge: conflictStyle"],
  [booleanOr("conflict", { ignoreCase, isLax }), "merge: directoryRenames"],
  [booleanOr("only", { isLax }), "merge: ff"],
  [booleanOr("only"), "pull: ff"],
  [words("manual ours theirs union cat_sort_uniq"), "notes: mergeStrategy; notes.*: mergeStrategy"],
  [words("always never user", { ignoreCase }), "protocol: allow; protocol.*: allow"],
  [words("0 1 2"), "protocol: version"],
  [words("simple current upstream matching nothing .tracking"), "push: default"],
  [booleanOr("if-asked", { ignoreCase }), "push: gpgSign"],
  [{ ...words("check on-demand only no .false .off .0", { ignoreCase }), mayBeEmpty: true }, "push: recurseSubmodules"],
  [words("merge apply"), "rebase: backend"],
  [words("ignore warn error", { ignoreCase, isLax }), "rebase: missingCommitsCheck"],
  [booleanOr("rebase-cousins no-rebase-cousins"), "rebase: rebaseMerges"],
  [booleanOr("refuse warn ignore updateInstead", { ignoreCase }), "receive: denyCurrentBranch denyDeleteCurrent"],
  [words("--tags --no-tags", { isLax }), "remote.*: tagOpt"],
  [words("all explicit"), "safe: bareRepository"],
  [words("always never cc compose auto"), "sendemail: confirm"],
  [booleanOr("normal all"), "status: showUntrackedFiles"],
  [updateMode, "submodule.*: update"],
  [words("allow warn die"), "transfer: credentialsInUrl"],
];

/** Reads a list of the form `section: key key; section.*: key`. */
export function keysIn(list: string): [section: string, keys: string[]][] {
  return list.split(";").map((row) => {
    const [section, keys] = row.split(":");
    return [section.trim(), keys.trim().split(/\s+/)];
  });
}

/** By a key's full name. */
export const typeOfKey: ReadonlyMap<string, ValueType> = new Map(
  TYPES.flatMap(([type, list]) =>
    keysIn(list).flatMap(([section, keys]) => keys.map((key) => [`${section}.${key}`, type] as const)),
  ),
);
