import { describeRecording } from "@superhet/iq-files/node";
import { formatFrequency } from "@superhet/receiver";
import { UsageError } from "../../failure.js";
import { overridesOf, sourceRequestOf } from "../../input/source-request.js";
import type { InputOptions } from "../../options/input-options.js";
import { statsOf } from "../../options/output-guards.js";

/** A file cannot be tuned, so another centre than its own would only mislabel every signal in it. */
export async function refuseRelabelling(centerHz: number, options: InputOptions, stop: AbortSignal): Promise<void> {
  const request = sourceRequestOf({ input: options.input, center: centerHz });
  if (options.center !== undefined || request.kind !== "file") return;
  // A pipe can be read only once.
  if (request.path === "-" || statsOf(request.path)?.isFile() === false) return;
  const { centerHz: statedHz } = await describeRecording(request.path, { ...overridesOf(options), signal: stop });
  if (statedHz === undefined || Math.abs(statedHz - centerHz) < 1) return;
  throw new UsageError(
    `The recording is centred on ${formatFrequency(statedHz)}, and cannot be tuned to ${formatFrequency(centerHz)}.`,
    "Give its own centre. If that is wrong and you mean to correct it, repeat the right one with --center.",
  );
}
