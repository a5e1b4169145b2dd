import { Command } from "commander";
import { logErrorMessage } from "office-addin-cli";
import packageJson from "../../package.json";
import { orderCommand } from "./order/command";
import { planCommand } from "./plan/command";
import { serveCommand } from "./serve";
import { siteCommand } from "./site";

/** This file is bundled as dist/cli.js, beside the files of the add-in. */
const buildFolder = __dirname;

new Command("shelflife")
  .description(packageJson.description)
  .version(packageJson.version)
  .addCommand(serveCommand(buildFolder))
  .addCommand(siteCommand(buildFolder))
  .addCommand(planCommand())
  .addCommand(orderCommand())
  .parseAsync()
  .catch((error: unknown) => {
    logErrorMessage(error);
    process.exitCode = 1;
  });
