import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { formats } from "../../server/src/index.js";
import { SENTENCES } from "../../server/src/vocabularies/python/sentences.js";
import { KEYS } from "../../server/src/vocabularies/python/table.js";
import { describeWithData } from "../support/data.js";
import { filesOf, findingsInRealFiles } from "./tool-files.js";

const [setup, tox, pytest, mypy, flake8, coverage] = "setup.cfg tox.ini pytest.ini .mypy.ini .flake8 .coveragerc"
  .split(" ")
  .map((name) => filesOf(formats["python-cfg"], name));

const requiring = (line: string) => `[options]\ninstall_requires =\n    numpy\n    ${line}\n`;

describe("which tool reads which section", () => {
  setup.flags(
    ["[«pytest»]\naddopts = -q\n", "unknown-section", "tool:pytest"],
    ["[«tool.pytest.ini_options»]\naddopts = -q\n", "unknown-section", "tool:pytest"],
    ["[«tox»]\nenvlist = py\n", "unknown-section", "tox:tox"],
    ["[«run»]\nbranch = true\n", "unknown-section", "coverage:run"],
    ["[«coverage.report»]\nprecision = 1\n", "unknown-section", "coverage:report"],
    ["[«metdata»]\nname = a\n", "unknown-section", "metadata"],
    ["[«options.extra_require»]\ntest = pytest\n", "unknown-section", "options.extras_require"],
    ["[«options.install_requires»]\na = b\n", "unknown-section", null],
    ["[«extras_require»]\ntest = pytest\n", "unknown-section", "options.extras_require"],
    ["[«tool:flake8»]\ncount = true\n", "unknown-section", "flake8"],
  );
  tox.flags(
    ["[«tool:pytest»]\naddopts = -q\n", "unknown-section", "pytest"],
    ["[«testnev:docs»]\ndeps = a\n", "unknown-section", "testenv:docs"],
    ["[testenv]\ncommands = mypy src\n[«mypy»]\nstrict = true\n", "wrong-section", null],
  );
  pytest.flags(["[«tool:pytest»]\naddopts = -q\n", "unknown-section", "pytest"]);
  mypy.flags(["[mypy]\n[«mypy.tests.*»]\nignore_errors = true\n", "unknown-section", "mypy-tests.*"]);
  coverage.flags(["[«reprot»]\nprecision = 1\n", "unknown-section", "report"]);

  setup.accepts(
    ...`bdist_wheel egg_info aliases isort tool:isort pycodestyle pydocstyle pep8 versioneer bumpversion bumpversion:file:a
      build_sphinx nosetests pytype pylint.format yapf files pbr entry_points extras options.data_files pyscaffold
      flake8:local-plugins mypy.plugins.django-stubs pydantic-mypy darglint codespell coverage:django_coverage_plugin`
      .split(/\s+/)
      .map((name) => `[${name}]\nname = a\n`),
  );
  tox.accepts(
    "[testenv]\ncommands = coverage run --rcfile=tox.ini\n[run]\nbranch = true\n",
    "[testenv]\ncommands = mypy --config-file tox.ini src\n[mypy]\nstrict = true\n",
    "[gh-actions]\npython = 3.12: py312\n[base]\ndeps = a\n[testenv:.pkg]\nwheel_build_env = a\n[pypy]\na = b\n",
  );
  coverage.accepts("[coverage:run]\nbranch = true\n[paths]\nsource = a\n[coverage_conditional_plugin]\nrules = a\n");
  filesOf(formats["python-cfg"], "alembic.ini").accepts("[flake8]\ncount = maybe\n");
  filesOf(formats["python-cfg"], "").flags(["[run]\nbrnach = a\n[pytest]\n«addopt» = -q\n", "unknown-key", "addopts"]);
});

describe("setuptools", () => {
  setup.flags(
    ["[options]\n«install_require» = a\n", "unknown-key", "install_requires"],
    ["[metadata]\n«licence» = MIT\n", "unknown-key", "license"],
    ["[metadata]\n«author-email» = a@b.example\n", "obsolete", "author_email"],
    ["[metadata]\n«license_file» = LICENSE\n", "obsolete", "license_files"],
    ["[metadata]\n«python_requires» = >=3.9\n", "wrong-section"],
    ["[options]\n«classifiers» = a\n", "wrong-section"],
    ["[options.packages.find]\n«exlude» = tests\n", "unknown-key", "exclude"],
    ["[options]\nzip_safe = «Flase»\n", "bad-value", "false"],
    ['[options]\npython_requires = «">=3.9"»\n', "bad-value", ">=3.9"],
    ["[options]\npython_requires = «3.9»\n", "bad-value", null],
    ["[options]\npython_requires = «>=3.6.*»\n", "bad-value", ">=3.6"],
    ["[options]\npackages = «find»\n", "bad-value", "find:"],
    ["[options]\npackage_dir = «src»\n", "bad-value"],
    ["[metadata]\nversion = «one»\n", "bad-value"],
    ["[metadata]\ndescription = 100«%» Python\n", "bad-value", "%%"],
    ["[options.entry_points]\n«console_script» =\n    a = tides:main\n", "unknown-key", "console_scripts"],
    ["[options.entry_points]\nconsole_scripts =\n    «tides.cli:main»\n", "bad-value"],
    ['[options]\ninstall_requires = «tomli; python_version < "3.11"»\n', "bad-value"],
    ["[options.extras_require]\ntest = pytest«=»8\n", "bad-value", "=="],
    [requiring("rich«=»13.7"), "bad-value", "=="],
    [requiring("rich «=>» 13"), "bad-value", ">="],
    [requiring("rich«^»13"), "bad-value", null],
    [requiring("rich>=13« »<14"), "bad-value", ","],
    [requiring("rich «13.7»"), "bad-value", null],
    [requiring("rich«, click»"), "bad-value", null],
    [requiring("tomli; python_version < «3.11»"), "bad-value", '"3.11"'],
    [requiring('tomli; «python_verison» < "3.11"'), "bad-value", "python_version"],
    [requiring("«git+https://a.example/b.git»"), "bad-value"],
  );
  setup.accepts(
    "[metadata]\nversion = attr: a.__version__\nlong_description = file: README.md\ndescription = 100%% Python\n",
    "[metadata]\nsummary = a\npython_requires = >=3.9\nhome_page = a\n",
    "[options]\ninstall_requires = a; b>=1\npackage_dir =\n    = src\npackages = find:\nuse_scm_version = true\n",
    "[options]\ninstall_requires = file: requirements.txt\ntests_require = a, b\n",
    '[options.extras_require]\nall =\n    %(test)s\ntest =\n    # a note\n    a  # another\n\n    b; os_name == "nt"\n',
    "[options.entry_points]\nconsole_scripts =\n    a-b = a.cli:main [x]\npytest11 = a = a.plugin\n",
  );

  test("only a requirement that no release of setuptools takes is an error", () => {
    const severityOf = (line: string) => setup.parse(requiring(line)).diagnostics()[0].severity;
    expect(["a=1", "a[b", "a>=1.*"].map(severityOf)).toEqual(["error", "error", "warning"]);
  });
});

describe("pytest, mypy, flake8 and coverage", () => {
  pytest.flags(
    ["[pytest]\n«test_paths» = tests\n", "unknown-key", "testpaths"],
    ["[pytest]\n«xfail_strcit» = true\n", "unknown-key", "xfail_strict"],
    ["[pytest]\nlog_cli = «ture»\n", "bad-value", "true"],
    ["[pytest]\nlog_cli_level = «DEBG»\n", "bad-value", "DEBUG"],
    ["[pytest]\ntestpaths = «tests, docs»\n", "no-effect", "tests docs"],
    ["[pytest]\nfilterwarnings =\n    error\n    «ingore»::UserWarning\n", "bad-value", "ignore"],
    ["[pytest]\nfilterwarnings = ignore«:Note: old API:UserWarning»\n", "bad-value"],
  );
  pytest.accepts(
    "[pytest]\nlog_level = trace\nlog_cli = 1\nfilterwarnings =\n    e\n    ignore:a.*:a.B:c:3\n    # a note\n    all\n",
  );
  mypy.flags(
    ["[mypy]\n«ignore_missing_import» = true\n", "unknown-key", "ignore_missing_imports"],
    ["[mypy]\n«warn-unused-ignores» = true\n", "unknown-key", "warn_unused_ignores"],
    ["[mypy]\nfollow_imports = «slient»\n", "bad-value", "silent"],
    ['[mypy]\npython_version = «"3.12"»\n', "bad-value", "3.12"],
    ["[mypy]\npython_version = «3.12.1»\n", "bad-value"],
    ["[mypy]\ndisable_error_code = misc, «attr_defined»\n", "bad-value", "attr-defined"],
    ["[mypy]\nenable_error_code =\n  misc«»\n  index\n", "bad-value", ","],
    ["[mypy]\n[mypy-a.*]\n«warn_redundant_casts» = true\n", "wrong-section"],
    ["[mypy]\n[mypy-a.*]\n«strict» = true\n", "wrong-section", null],
    ["[«mypy-a.*, b.*»]\nignore_errors = true\n", "unmatchable-pattern", "mypy-a.*,b.*"],
    ["[«mypy-numpy*»]\nignore_errors = true\n", "unmatchable-pattern", null],
  );
  mypy.accepts(
    "[mypy]\nno_disallow_any_expr = True\nallow_any_explicit = 1\nshow_error_codes = yes\nx_mine = a\nenable_error_code = a-plug-in\n",
    "[mypy-a.*.b,c]\nfollow_imports = skip\nallow_untyped_defs = True\nno_ignore_errors = True\n",
  );
  flake8.flags(
    ["[flake8]\n«max-line-lenght» = 100\n", "unknown-key", "max-line-length"],
    ["[flake8]\n«max_line_lenght» = 100\n", "unknown-key", "max_line_length"],
    ["[flake8]\nmax-line-length = «long»\n", "bad-value"],
    ["[flake8]\nignore = E203, «w503»\n", "bad-value", "W503"],
    ["[flake8]\nextend-ignore =\n    E203, «# as black does»\n    W503\n", "trailing-note"],
    ["[flake8]\nper-file-ignores = __init__.py «F401»\n", "bad-value"],
  );
  flake8.accepts(
    "[flake8]\nignore = E,W503 ANN101,\nper-file-ignores =\n    a.py, b/*: E1,F4\n    # a note\n    c.py:D\n",
  );
  coverage.flags(
    ["[run]\n«brnach» = true\n", "unknown-key", "branch"],
    ["[run]\n«fail_under» = 90\n", "wrong-section"],
    ["[report]\n«branch» = true\n", "wrong-section"],
    ["[report]\nfail_under = «90%»\n", "bad-value"],
    ["[run]\nconcurrency = «threads»\n", "bad-value", "thread"],
  );
  coverage.accepts("[run]\nbranch = ${BRANCH}\nomit = a\n[report]\nomit = a\nfail_under = 99.5\n");
  setup.accepts("[flake8]\ninclude = a\nversion = 1\n[tool:pytest]\nomit = a\n");
});

describe("tox", () => {
  tox.flags(
    ["[tox]\n«envlst» = py\n", "unknown-key", "envlist"],
    ["[tox]\n«skipdist» = true\n", "unknown-key", "skipsdist"],
    ["[testenv]\n«command» = pytest\n", "unknown-key", "commands"],
    ["[testenv]\n«whitelist_externals» = make\n", "obsolete", "allowlist_externals"],
    ["[testenv]\n«skipsdist» = true\n", "wrong-section"],
    ["[tox]\n«deps» = pytest\n", "wrong-section"],
    ["[testenv:a]\nskip_install = «ture»\n", "bad-value", "true"],
    ["[testenv]\ndeps =\n    py312: django«=»4.2\n", "bad-value", "=="],
    ["[testenv]\ndeps = «py312:django»\n", "bad-value"],
    ["[testenv]\npassenv = «CI GITHUB_*»\n", "bad-value", "CI, GITHUB_*"],
    ["[testenv]\npassenv =\n    HOME\n    «CI GITHUB_*»\n", "bad-value", null],
    ["[tox]\nenvlist = «py312 lint»\n", "bad-value", "py312, lint"],
    ["[testenv]\nsetenv = «PYTHONPATH»\n", "bad-value"],
    ["[testenv]\ncommands = ruff check «&&» pytest\n", "shell-syntax"],
  );
  tox.accepts(
    "[tox]\nbasepython = python3\n[testenv]\ncommand = a\nbasepython = {[tox]basepython}\ncommands = {[testenv]command}\n",
    "[testenv]\ndeps =\n    -r dev.txt\n    .[test]\n    {[base]deps}\n    py{38,39}-!a: b>=1,<2 # a note\n    git+https://a.example/b\n    a:\n",
    "[testenv]\nusedevelop =\n    a: true\n    !a: {env:DEV:false}\nskip_install =\npassenv = A, B\nsetenv =\n    file|.env\n    a: B = c\n",
    "[testenv]\ncommands =\n    sh -c 'a && b | c'\n    bash -c \"a \\\n      && b\"\n    pip install a>=1\n",
  );
});

test("every key that has a sentence is a key", () => {
  const strays = Object.entries(SENTENCES).flatMap(([tool, sentences]) => {
    const lists = Object.entries(KEYS).flatMap(([name, types]) => (name.startsWith(tool) ? Object.values(types) : []));
    const known = lists.flatMap((list) => list.split(" ")).map((row) => row.split("|")[0]);
    return Object.keys(sentences).filter((key) => !known.includes(key));
  });
  expect(strays).toEqual([]);
});

test("completion puts the common first, and hover explains each spelling", () => {
  expect(tox.completions("[testenv:a]\n‸").slice(0, 2)).toEqual(["commands", "deps"]);
  expect(setup.completions(requiring("a; python_‸"))).toContain("python_version");
  expect(mypy.completions("[mypy]\nenable_error_code = ‸")).toContain("truthy-bool");
  expect(tox.hover("[tox]\nenv‸list = a\n")?.summary).toContain("environments");
});

const ASK_PACKAGING = `
import json, sys
from packaging.requirements import InvalidRequirement, Requirement
def takes(line):
    try: return bool(Requirement(line))
    except Exception: return False
print(json.dumps([takes(line) for line in json.load(sys.stdin)]))`;

/** Before release 22, `packaging` took any text for a version. */
const python = [process.env.SECTIONAL_PYTHON ?? "python3", "/usr/bin/python3"].find(
  (command) => spawnSync(command, ["-c", "import packaging._tokenizer"]).status === 0,
);
if (!python) console.warn("Skipping the comparison of requirements: no Python has packaging 22 or later.");

test.skipIf(!python)("requirements with one character changed get the verdict of packaging", () => {
  const sound = [
    "a.b-c[d, e]>=1.2rc1,<2",
    "a (==1.*, !=1.5+b.2)",
    "a~=1!2.0.post1.dev2",
    "a===b",
    "a @ https://b.example/c.zip ; os_name=='nt'",
    `a; (python_version<"3.9" or extra == 'b') and "c" not in sys_platform`,
  ];
  const lines = sound.flatMap((line) =>
    [...line].flatMap((_, at) =>
      ["", ..." ,;=<.*1x([)\"'-"].flatMap((insert) =>
        [0, 1].map((dropped) => line.slice(0, at) + insert + line.slice(at + dropped)),
      ),
    ),
  );
  // A leading ";" makes a comment, and after "===" packaging takes even the signs of a comparison for a version.
  const unique = [...new Set(lines.map((line) => line.trim()))].filter((line) => !/^;|===[=<]|\(===/.test(line));
  const takes = JSON.parse(
    spawnSync(python!, ["-c", ASK_PACKAGING], { input: JSON.stringify(unique), encoding: "utf8" }).stdout,
  );
  const differing = unique.filter((line, index) => takes[index] !== (setup.messagesOf(requiring(line)).length === 0));

  expect(unique.length).toBeGreaterThan(4000);
  expect(differing).toEqual([]);
});

describeWithData("real files of Python's tools", () => {
  test("get only warnings that are true", () => {
    expect(findingsInRealFiles(formats["python-cfg"])).toEqual([]);
  });
});
