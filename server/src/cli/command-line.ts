// The command line: its commands, flags and help.
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { EXIT } from "./exit.js";
import type { ExitCode } from "./exit.js";
import type { Host } from "./host.js";
import { startLanguageServer } from "./language-server.js";
import { REPORTERS } from "./reporters/by-name.js";
import { LIMIT_FOR_PEOPLE, LIMIT_FOR_PROGRAMS } from "./reporters/reporter.js";
import { say } from "./say.js";
import { VERSION } from "./version.js";

const ALLOW_MODULES = ["--allow-modules", "run the JavaScript format modules that sectional.json names"] as const;
const FILE = ["<file>", 'a file, or "-" for standard input'] as const;
const EXIT_CODES = `
Exit codes:
  0  no errors
  1  errors, or more warnings than --max-warnings allows
  2  something could not be checked`;

function wholeNumberFrom(least: number): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= least) return Number(value);
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };
}

/** Commander's `error: unknown command 'x'\n(Did you mean y?)`, in the manner of our own messages. */
function asSentences(text: string): string {
  return text
    .trim()
    .replace(/^error: (.)/, (_, first) => first.toUpperCase())
    .replace(/\n\((.*)\)$/, ". $1")
    .replace(/[^.?]$/, "$&.");
}

function withReadingOptions(command: Command): Command {
  return command
    .option("--format <id>", "read in this format, whatever a file is called")
    .option("--stdin-filename <path>", "treat standard input as the file at this path")
    .option(...ALLOW_MODULES);
}

function commandLine(host: Host, finish: (exitCode: ExitCode | undefined) => void): Command {
  const program = new Command("sectional")
    .description("Checks Mustache, NestedText, the INI family and your own sectioned formats.")
    .version(VERSION, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print the help of a command")
    .exitOverride()
    .configureOutput({
      writeOut: (text) => host.stdout.write(text),
      writeErr: (text) => host.stderr.write(text),
      outputError: (text) => say(host, asSentences(text)),
    })
    .showHelpAfterError('Run "sectional --help" to see the commands.');
  const command = (name: string, description: string) =>
    program
      .command(name)
      .description(description)
      .showHelpAfterError(`Run "sectional ${name} --help" to see its usage.`);

  withReadingOptions(command("check", "report the mistakes in files and folders"))
    .argument("[path...]", 'files, folders, or "-" for standard input (default: the current folder)')
    .addOption(
      new Option("--reporter <name>", "the form of the report").choices(Object.keys(REPORTERS)).default("text"),
    )
    .option("--max-warnings <count>", "exit with 1 if there are more warnings than this", wholeNumberFrom(0))
    .option(
      "--limit <count>",
      `the most problems to show for one file (default: ${LIMIT_FOR_PEOPLE}, or ${LIMIT_FOR_PROGRAMS} in json and sarif)`,
      wholeNumberFrom(1),
    )
    .option("--ignore-unknown", "pass over files that have no format in silence, even if that leaves none")
    .option("--fix", "apply the fixes that lose nothing, and report what is left")
    .addOption(new Option("--diff", "print those fixes as a patch, and write nothing").conflicts("reporter"))
    .option("--unsafe-fixes", "with --fix or --diff, add the fixes that guess")
    .addHelpText("after", EXIT_CODES)
    .action(async (paths, options) => finish(await (await import("./check.js")).check(host, paths, options)));

  withReadingOptions(command("outline", "print a file's outline"))
    .argument(...FILE)
    .action(async (file, options) => finish(await (await import("./inspect.js")).outline(host, file, options)));

  withReadingOptions(command("parse", "print a file's syntax tree"))
    .argument(...FILE)
    .option("--trace", "print the steps that the parser takes instead")
    .action(async (file, options) => finish(await (await import("./inspect.js")).parse(host, file, options)));

  command("formats", "list the formats and the file names that they claim")
    .option("--show <id>", "print a built-in description as JSON, to copy into sectional.json and change")
    .option(...ALLOW_MODULES)
    .action(async (options) => finish(await (await import("./formats.js")).formats(host, options)));

  command("init", "write a starter sectional.json in the current folder").action(async () =>
    finish(await (await import("./init.js")).init(host)),
  );

  command("lsp", "run the language server, for an editor")
    .option("--stdio", "talk over standard input and output (the default)")
    .option(...ALLOW_MODULES)
    // Editors pass this, and the server's library reads it from the arguments itself.
    .addOption(new Option("--clientProcessId <id>").hideHelp())
    .action(({ allowModules = false }) => {
      startLanguageServer(allowModules);
      finish(undefined);
    });
  return program;
}

export async function dispatch(args: readonly string[], host: Host): Promise<ExitCode | undefined> {
  let exitCode: ExitCode | undefined;
  try {
    await commandLine(host, (code) => (exitCode = code)).parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    exitCode = error.exitCode === 0 ? EXIT.passed : EXIT.couldNotRun;
  }
  return exitCode;
}
