"""Prints, as JSON, the keys that each tool registers. python.js runs it. Use an environment with no plug-ins."""

import configparser
import contextlib
import io
import json
import pathlib
import tempfile
from importlib.metadata import entry_points, version

TYPES = {bool: "boolean", int: "integer", float: "number"}
TYPES.update({"bool": "boolean", "boolean": "boolean", "int": "integer", "float": "number"})


def setuptools():
    from setuptools.config.setupcfg import ConfigMetadataHandler, ConfigOptionsHandler
    from setuptools.dist import Distribution

    distribution = Distribution()
    parsers = ConfigOptionsHandler(distribution, {}, False, None).parsers
    options = {*parsers, *(point.name for point in entry_points(group="distutils.setup_keywords"))}
    for name in options:
        yield "options", [name], bool if parsers.get(name) == ConfigOptionsHandler._parse_bool else str
    # The metadata holds copies of some options, which overwrite it.
    for name in vars(distribution.metadata).keys() - options:
        aliases = [alias for alias, meant in ConfigMetadataHandler.aliases.items() if meant == name]
        yield "metadata", [name, *aliases], str


def pytest():
    from _pytest.config import get_config

    config = get_config([])
    for name, (_, kind, _) in config._parser._inidict.items():
        yield "pytest", [name, *(old for old, new in config._parser._ini_aliases.items() if new == name)], kind
    # These are registered only as a command line is parsed.
    for name in ["addopts", "minversion", "pythonpath", "required_plugins"]:
        yield "pytest", [name], str


def mypy():
    from mypy import config_parser, main, options

    parser, _, _ = main.define_options()
    flags = {flag[2:].replace("-", "_") for action in parser._actions for flag in action.option_strings}
    shown = {action.dest for action in parser._actions if action.help != "==SUPPRESS=="}
    shown |= {*config_parser.ini_config_types, *options.PER_MODULE_OPTIONS, "strict_optional", "incremental"}

    def read(name, value):
        section, said = configparser.RawConfigParser(), io.StringIO()
        section["mypy"] = {name: value}
        args = defaults, lambda: None, section["mypy"], config_parser.ini_config_types, said
        updates, reports = config_parser.parse_section("", *args)
        return {key for key, value in updates.items() if value != []}, reports, said.getvalue()

    defaults = options.Options()
    fields = {name for name in dir(defaults) if not name.startswith("_") and not callable(getattr(defaults, name))}
    for name in flags | shown | fields:
        keys, reports, said = read(name, "1")
        if "Unrecognized" in said or "not invert" in said or "know what type" in said:
            continue
        said = read(name, "x")[2]
        kind = bool if "boolean" in said else int if "int()" in said else str
        is_shown = reports or name in shown or (name in flags and keys & shown)
        names = [name if is_shown else "." + name]
        yield "mypy", names, kind
        if not reports and (keys or {name}) <= options.PER_MODULE_OPTIONS:
            yield "module", names, kind


def flake8():
    from flake8.options.parse_args import parse_args
    from flake8.options import config

    managers, parse_config = [], config.parse_config
    config.parse_config = lambda manager, *rest: managers.append(manager) or parse_config(manager, *rest)
    parse_args(["--isolated"])
    for option in set(managers[0].config_options_dict.values()):
        is_number, is_switch = option.type is int or option.action == "count", str(option.action).startswith("store_")
        names = list(dict.fromkeys([option.config_name.replace("_", "-"), option.config_name]))
        yield "flake8", names, int if is_number else bool if is_switch else str


def coverage():
    from coverage.config import CoverageConfig

    for _, place, *kind in CoverageConfig.CONFIG_FILE_OPTIONS:
        section, name = place.split(":")
        if not name.startswith("_"):
            yield section, [name], "".join(kind)


def tox():
    from tox.run import setup_state

    with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stdout(io.TextIOWrapper(io.BytesIO())):
        from tox.provision import provision

        pathlib.Path(folder, "pyproject.toml").touch()
        pathlib.Path(folder, "tox.ini").write_text("[testenv]\npackage = wheel\n[testenv:other]\npackage = external\n")
        state = setup_state(["config", "-c", folder, "-e", "py,other"])
        provision(state)
        names = state.envs.iter(only_active=False, package=True)
        places = [*(("testenv", state.envs[name].conf) for name in names), ("tox", state.conf.core)]
        for section, config in places:
            for definition in config._defined.values():
                # The others are constants, which a file cannot set.
                if hasattr(definition, "of_type"):
                    yield section, list(definition.keys), definition.of_type


def table(program):
    sections = {}
    for section, names, kind in program():
        types = sections.setdefault(f"{program.__name__}:{section}", {})
        types.setdefault(TYPES.get(kind, "text"), set()).add("|".join(names))
    return {name: {kind: " ".join(sorted(types[kind])) for kind in sorted(types)} for name, types in sections.items()}


def mypy_codes():
    from mypy.errorcodes import error_codes

    return sorted(error_codes)


PROGRAMS = [setuptools, pytest, mypy, flake8, coverage, tox]
versions = {program.__name__: ".".join(version(program.__name__).split(".")[:2]) for program in PROGRAMS}
sections = dict(sorted(row for program in PROGRAMS for row in table(program).items()))
print(json.dumps({"versions": versions, "sections": sections, "mypyCodes": mypy_codes()}))
