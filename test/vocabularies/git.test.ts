import { afterAll, describe, expect, test } from "vitest";
import { formats } from "../../server/src/index.js";
import * as names from "../../server/src/vocabularies/git/names.js";
import { SENTENCES } from "../../server/src/vocabularies/git/sentences.js";
import { KEYS } from "../../server/src/vocabularies/git/table.js";
import { keysIn, typeOfKey } from "../../server/src/vocabularies/git/types.js";
import { describeWithData } from "../support/data.js";
import { gitVersion, scratchRepository } from "./git-judge.js";
import { filesOf, findingsInRealFiles } from "./tool-files.js";

const { accepts, flags, parse, mend, messagesOf, completions, hover } = filesOf(formats.gitconfig, ".gitconfig");

describe("names", () => {
  flags(
    ["[user]\n\t«emial» = a@b.example\n", "unknown-key", "email"],
    ["[core]\n\t«excludefile» = ~/.ignore\n", "unknown-key", "excludesFile"],
    ["[init]\n\t«default-branch» = main\n", "unknown-key", "defaultBranch"],
    ['[remote "origin"]\n\t«fecth» = +refs/*:refs/*\n', "unknown-key", "fetch"],
    ['[http "https://a.example"]\n\t«sslVerfy» = false\n', "unknown-key", "sslVerify"],
    ['[mergetool "meld"]\n\t«trustExitCod» = true\n', "unknown-key", "trustExitCode"],
    ["[«alais»]\n\tst = status\n", "unknown-section", "alias"],
    ["[«aliases»]\n\tst = status\n", "unknown-section", "alias"],
    ['[«remot "origin"»]\n\turl = a\n', "unknown-section", 'remote "origin"'],
    ['[«color "stauts"»]\n\tadded = green\n', "unknown-section", 'color "status"'],
    ['[«include "gitdir:~/work/"»]\n\tpath = a\n', "unknown-section", 'includeIf "gitdir:~/work/"'],
    ["[«includeIf»]\n\tpath = a\n", "unknown-section", null],
    ["[core]\n\t«defaultBranch» = main\n", "wrong-section"],
    ["[core]\n\t«email» = a@b.example\n", "wrong-section"],
    ["[user]\n\t«editor» = vim\n", "wrong-section"],
    ["[user]\n\t«autocrlf» = input\n", "wrong-section"],
    ["[pull]\n\t«default» = current\n", "wrong-section"],
    ["[remote]\n\t«url» = a\n", "wrong-section", null],
    ['[mergetool "meld"]\n\t«keepBackup» = false\n', "wrong-section"],
    ["[core]\n\t«fsyncObjectFiles» = true\n", "obsolete", null],
  );

  test("a misplaced key moves to its section", () => {
    expect(mend("[init]\n\ttemplateDir = a\n[core]\n\tdefaultBranch = main\n")).toBe(
      "[init]\n\ttemplateDir = a\n\tdefaultBranch = main\n[core]\n",
    );
  });

  accepts(
    "[CORE]\n\tAUTOCRLF = Input\n\tbare\n\tlongpaths = true\n[color.diff]\n\tmeta = bold\n",
    '[user "work"]\n\temail = a\n[diff "x"]\n\tfuncname = a\n[status]\n\tcolor = auto\n[diff]\n\tcolor = auto\n',
    "[pager]\n\tlog = less\n\temail = false\n[pretty]\n\tmine = %h\n[remotes]\n\tall = a b\n",
    "[merge]\n\tverbose = true\n[push]\n\ttemplate = a\n",
    '[branch "main"]\n\tvscode-merge-base = origin/main\n\tgithub-pr-owner-number = a\n\tgk-last-accessed = a\n',
    '[remote "origin"]\n\tgh-resolved = base\n\tannex-uuid = a\n\tlfsurl = a\n[user]\n\tusername = a\n',
    '[credential "https://a.example"]\n\tprovider = generic\n\tuseHttpPath = true\n[credential]\n\tcredentialStore = gpg\n',
    "[gui]\n\trecentrepo = a\n\teditor = vim\n\twmstate = normal\n\tgeometry = a\n\ttabsize = 4\n",
    ...`absorb annex bash branchless cola delta difftastic ghq git-town gitflow github gitlab hooks https hub lfs magit
      oh-my-zsh pair review secrets stgit svn tig`
      .split(/\s+/)
      .map((section) => `[${section}]\n\tpager = a\n`),
  );

  test("every key that is written beside the table is a key", () => {
    const lists = [`${names.MORE_KEYS}; ${names.HIDDEN_KEYS}`, ...Object.entries(KEYS).map((row) => row.join(":"))];
    const known = lists
      .flatMap(keysIn)
      .flatMap(([group, keys]) => [group, `${group}.*`, ...keys.map((key) => `${group}.${key}`)]);
    const dated = Object.values(names.FIRST_RELEASES)
      .flatMap(keysIn)
      .flatMap(([group, keys]) => keys.map((key) => `${group}.${key}`));
    const written = [...typeOfKey.keys(), ...Object.keys(SENTENCES), ...Object.keys(names.OBSOLETE), ...dated];
    expect(written.filter((name) => !known.includes(name))).toEqual([]);
  });

  test("a key or a word is too new only for a project that names an older git", () => {
    const document = parse("[push]\n\tautoSetupRemote = true\n[merge]\n\tconflictStyle = zdiff3\n");
    const codesFor = (git: string) => document.diagnostics({ versions: { git } }).map(({ code }) => code);
    expect([codesFor("2.34"), codesFor("2.35"), codesFor("2.39")]).toEqual([["too-new", "too-new"], ["too-new"], []]);
  });
});

describe("values", () => {
  flags(
    ["[core]\n\tfileMode = «flase»\n", "bad-value", "false"],
    ["[core]\n\tautocrlf = «inptu»\n", "bad-value", "input"],
    ["[core]\n\tautocrlf = «lf»\n", "bad-value", null],
    ["[push]\n\tdefault = «Simple»\n", "bad-value", "simple"],
    ["[pull]\n\trebase = «preserve»\n", "bad-value", null],
    ["[pull]\n\tff = «ff-only»\n", "bad-value"],
    ["[merge]\n\tconflictStyle = «diff»\n", "bad-value"],
    ["[http]\n\tpostBuffer = «500MB»\n", "bad-value", "500M"],
    ["[gc]\n\tauto = «false»\n", "bad-value", null],
    ['[color "diff"]\n\tmeta = «yelow» bold\n', "bad-value", "yellow"],
    ['[color "diff"]\n\tmeta = red «underline»\n', "bad-value"],
    ['[color "diff"]\n\tmeta = «red green blue»\n', "bad-value", null],
    ["[core]\n\twhitespace = fix,-«trailling-space»\n", "bad-value", "trailing-space"],
    ['[submodule "a"]\n\tupdate = «rebse»\n', "bad-value", "rebase"],
    ["[user]\n\t«name»\n", "bad-value", null],
  );
  accepts(
    "[core]\n\tfileMode =\n\tbare = 0\n\tsymlinks = Off # a note\n\tabbrev = 12\n\tfsmonitor = .git/hooks/watch\n",
    '[color "diff"]\n\told = "#ff0000" ul 22\n\tnew =\n[core]\n\tcommentChar = ";"\n',
    "[commit]\n\tgpgSign = {{ signs }}\n[pull]\n\trebase = $REBASE\n",
  );

  test("a colour or a comment character that git takes for a comment gets quotes", () => {
    expect(mend('[color "diff"]\n\told = #ff0000 bold\n')).toBe('[color "diff"]\n\told = "#ff0000 bold"\n');
    expect(mend('[color "diff"]\n\told = bold #ff0000\n')).toBe('[color "diff"]\n\told = "bold #ff0000"\n');
    expect(mend("[core]\n\tcommentChar = ;\n")).toBe('[core]\n\tcommentChar = ";"\n');
  });
});

describe("aliases", () => {
  flags(
    ["[alias]\n\tst = «git »status\n", "alias-repeats-git", ""],
    ['[alias]\n\tst = "«git »status"\n', "alias-repeats-git", ""],
    ["[alias]\n\tup = «git »pull && git push\n", "alias-repeats-git", "!git "],
    ["[alias]\n\tup = «pull» && git push\n", "shell-syntax", "!git pull"],
    ['[alias]\n\tl = «log --format="%h | %s"»\n', "no-effect", 'log --format=\\"%h | %s\\"'],
    ["[alias]\n\tup = «pull»; git push\n", "alias-cut-short", null],
    ["[alias]\n\t«log» = log --oneline\n", "no-effect", null],
  );

  test.each([
    ["!git pull; git push", '"!git pull; git push"'],
    ["!git pull ; git push # both ways", '"!git pull ; git push" # both ways'],
    ["!git add -A;make", '"!git add -A;make"'],
    ['!f() { git commit -m "$1"; }; f', '"!f() { git commit -m \\"$1\\"; }; f"'],
    ["!sh -c 'ls ; pwd'", `"!sh -c 'ls ; pwd'"`],
    ["!for b in a b ; do echo $b ; done", '"!for b in a b ; do echo $b ; done"'],
    ["!echo $#", '"!echo $#"'],
    ["log --format='%C(#ff0000)%h'", `"log --format='%C(#ff0000)%h'"`],
  ])("%s is cut short", (written, mended) => {
    const text = `[alias]\n\ta = ${written}\n`;
    expect(parse(text).diagnostics()).toMatchObject([{ code: "alias-cut-short" }]);
    expect(mend(text)).toBe(`[alias]\n\ta = ${mended}\n`);
  });

  accepts(
    ...[
      "!git pull # and git push by hand",
      "!git pull ; brings changes in",
      "status ; same as status -s",
      "!git pull;",
      "show #123",
      '"!f() { git pull; }; f" ; a note',
      '"!f() { git pull; }; f"; a note',
      '!"git pull; git push"',
      '"!echo if for case" # words',
      '"!f() { case $1 in a) ls;; esac; }; f" # a note',
      "log --format='%h | %s'",
      "status; the short form",
      "status ; git status",
      'log "--format=%h" -3',
      `log --format="'%h %s'"`,
      "!gitk --all",
      "gitk",
    ].map((value) => `[alias]\n\ta = ${value}\n`),
    "[alias]\n\thistory = log\n\twhatchanged = log --raw\n",
  );
});

describe("conditions", () => {
  const including = (condition: string) => `[«includeIf "${condition}"»]\n\tpath = a\n`;
  flags(
    [including("gitdir:~/work"), "no-effect", null],
    [including("gitdir/i:C:/Work"), "no-effect", null],
    [including("gitdir:~/work/*"), "no-effect", null],
    [including("~/work/"), "no-effect", null],
    [including("gitdir: ~/work/"), "no-effect", 'includeIf "gitdir:~/work/"'],
    [including("gitDir:~/work/"), "no-effect", 'includeIf "gitdir:~/work/"'],
    [including("branch:main"), "no-effect", 'includeIf "onbranch:main"'],
    [including("gitdir:C:\\\\Work\\\\"), "no-effect", 'includeIf "gitdir:C:/Work/"'],
  );
  accepts(
    ...`gitdir:~/work/ gitdir:~/work/** gitdir:~/a/.git gitdir:/srv/a.git gitdir:~/.cfg  onbranch:main
      gitdir:~/a/.git/worktrees/b hasconfig:remote.*.url:https://a.example/** worktree:~/a gitdir:{{home}}`
      .split(/\s+/)
      .map((condition) => including(condition).replace(/[«»]/g, "")),
  );
});

test("completion puts the common first, and hover explains", () => {
  expect(completions("[user]\n\t‸").slice(0, 4)).toEqual(["name", "email", "signingKey", "useConfigOnly"]);
  expect(completions("[pull]\n\trebase = ‸")).toEqual(expect.arrayContaining(["true", "merges"]));
  expect(completions('[color "diff"]\n\told = red ‸')).toContain("bold");
  expect(hover('[remote "a"]\n\tu‸rl = b\n')?.summary).toBe("The remote's address.");
  expect(hover("[gc]\n\tau‸to = 0\n")?.link?.url).toMatch(/gcauto$/);
});

describe.skipIf(!gitVersion)("against git", () => {
  const repository = gitVersion ? scratchRepository() : (undefined as never);
  afterAll(() => repository.remove());

  const SWITCHES = ["true", "False", "YES", "off", "", "0", "2", "-1", "1k", "0x1f", "08", "t", "y", "maybe", "1.5"];
  const COLOURS =
    `red|Red bold|BOLD|bold red blue|red green blue|brightred|bright red|no-ul|noreverse|underline|255|256|-1|-2
|#ff00aa|#ff00a|normal dim|grey|reset green|default|red,bold|`
      .replace("\n", "")
      .split("|");

  test.each([
    ["core.fileMode", "config --type=bool core.fileMode", SWITCHES],
    ["gc.auto", "config --type=int gc.auto", [...SWITCHES, "1M", "1g", "1kb", "1 k", "+3", "010"]],
    ["color.diff.meta", "config --type=color color.diff.meta", COLOURS],
    ["color.ui", "log -1", [...SWITCHES, "auto", "Always", "never", "none"]],
    ["core.autocrlf", "status", ["true", "input", "INPUT", "auto", "lf"]],
    ["push.default", "status", ["simple", "current", "tracking", "Current", "true", ""]],
    ["pull.rebase", "pull x main", ["true", "merges", "i", "Merges", "preserve", "1"]],
    ["diff.algorithm", "diff", ["histogram", "Patience", "default", "fast"]],
    ["diff.colorMoved", "diff", ["zebra", "dimmed_zebra", "no", "Zebra", "dimmed"]],
    ["column.ui", "branch", ["auto", "auto,dense", "row nodense", "true", "Auto"]],
    ["branch.autoSetupRebase", "status", ["always", "true", "Local"]],
  ])("%s takes what `git %s` does", (key, command, values) => {
    const steps = key.split(".");
    const verdicts = values.map((value) => {
      const text = `[${steps.slice(0, -1).join(".")}]\n\t${steps.at(-1)} = "${value}"\n`;
      repository.configure(text);
      const { status } = repository.git("-c", `${key}=${value}`, ...command.split(" "));
      return { value, git: status === 0, ours: messagesOf(text).length === 0 };
    });
    expect(verdicts.filter(({ git, ours }) => git !== ours)).toEqual([]);
  });

  test("an alias that was cut short runs in full once it is mended", () => {
    const text = '[alias]\n\ta = !f() { echo "one  two"; echo three; }; f\n';
    const output = (config: string) => (repository.configure(config), repository.git("a").stdout);
    expect([output(text), output(mend(text)!)]).toEqual(["", "one  two\nthree\n"]);
  });

  test("a condition is flagged where git finds that it does not hold", () => {
    repository.git("init", "work/a");
    repository.git("config", "--file=more", "harbour.open", "yes");
    for (const condition of [
      "gitdir:~/work",
      "gitdir:~/work/a",
      "gitdir:~/work/*",
      "gitdir: ~/work/",
      "gitDir:~/work/",
      "gitdir:work/",
      "gitdir:work/**",
      "gitdir:a/.git",
    ]) {
      const text = `[includeIf "${condition}"]\n\tpath = more\n`;
      repository.configure(text);
      const holds = repository.git("-C", "work/a", "config", "harbour.open").status === 0;
      expect(messagesOf(text).length === 0, condition).toBe(holds);
    }
  });
});

describeWithData("real git files", () => {
  test("get only warnings that are true", () => {
    expect(findingsInRealFiles(formats.gitconfig)).toEqual([
      expect.stringMatching(/^gitconfig: warning no-effect on shortlog.*"3 months"$/),
      "config: warning unknown-key on extendRegexp",
    ]);
  });
});
