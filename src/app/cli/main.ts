import { constants } from "node:os";
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { COMMANDS } from "./commands.ts";
import { asAssayError, EXIT, exitCodeOf } from "./exit.ts";
import { renderError } from "./output/error.ts";
import { clearProgress, colours, printableLines, printProblem } from "./output/terminal.ts";

const HELP = `
Examples:
  assay rate market.json --min-grade A
  assay review https://polymarket.com/event/some-market
  assay serve --port 8787

Exit codes:
  0  every market passed
  1  a market fell short
  2  the command or its input is wrong
  3  the work could not be done`;

// Going through process.exit runs the hooks that stop workerd and remove temporary files.
const BROKEN_PIPE = 141;
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
for (const stream of [process.stdout, process.stderr])
  stream.on("error", ({ code }) => process.exit(code === "EPIPE" ? BROKEN_PIPE : EXIT.cannotRun));
process.on("exit", clearProgress);

const program = new Command("assay")
  .description("Credit ratings for prediction markets.")
  .version(manifest.version)
  .addHelpText("after", HELP)
  .showHelpAfterError("Add --help for usage.")
  .configureHelp({ styleTitle: colours.bold })
  .configureOutput({ outputError: (text, write) => write(printableLines(text)) })
  .exitOverride();
for (const command of COMMANDS) program.addCommand(command.copyInheritedSettings(program));

try {
  await program.parseAsync();
} catch (thrown) {
  if (thrown instanceof CommanderError) {
    process.exitCode = thrown.exitCode === 0 ? EXIT.passed : EXIT.badInput;
  } else {
    const error = asAssayError(thrown);
    await printProblem(renderError(error));
    process.exitCode = exitCodeOf(error);
  }
}
