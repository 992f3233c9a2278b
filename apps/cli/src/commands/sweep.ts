import type { SweepSettings } from "@superhet/receiver";
import { type Command, InvalidArgumentError } from "commander";
import { addInputOptions, type InputOptions } from "../options/input-options.js";
import { range, seconds, widthBetween } from "../options/values.js";

export interface SweepOptions extends InputOptions {
  interval?: number;
  once?: boolean;
  output?: string;
  png?: string;
  json?: boolean;
  force?: boolean;
}

function sweepSettings(text: string): SweepSettings {
  const parts = text.split(":");
  if (parts.length !== 3) throw new InvalidArgumentError("Give LOW:HIGH:BIN, such as 88M:108M:25k.");
  return { ...range(`${parts[0]}:${parts[1]}`), binHz: widthBetween(50, 2e6)(parts[2]) };
}

export function defineSweep(program: Command, stop: AbortSignal): void {
  const command = program
    .command("sweep")
    .description("measure power over a wide range, as rtl_power's CSV or a picture")
    .argument("<low:high:bin>", "such as 88M:108M:25k", sweepSettings)
    .option(
      "--interval <seconds>",
      "average passes for this long in each report (default: 1; with --once, one pass)",
      seconds,
    )
    .option("--once", "stop after one report")
    .option("-o, --output <file>", "write the CSV here (default: standard output, unless that is a terminal)")
    .option("--json", "write JSON Lines instead of CSV")
    .option("--png <file>", "draw a spectrum of one report, or a heat map of many")
    .option("--force", "replace existing files");
  addInputOptions(command).action(async (settings: SweepSettings, options: SweepOptions) => {
    await (await import("./sweep/run.js")).runSweep(settings, options, stop);
  });
}
