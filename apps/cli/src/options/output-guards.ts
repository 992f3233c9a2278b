import { type BigIntStats, statSync } from "node:fs";
import { UsageError } from "../failure.js";

/** Nothing for a path that cannot be examined: opening it will say why. */
export function statsOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function refuseBinaryOnTerminal(output: string): void {
  if (output !== "-" || !process.stdout.isTTY) return;
  throw new UsageError("Samples would garble this terminal.", "Pipe them to a program, or give -o a file name.");
}

/** Even `--force` must not destroy the recording that is being read. */
export function refuseInputAsOutput(input: string | undefined, output: string | undefined): void {
  if (input === undefined || output === undefined) return;
  const [from, to] = [input, output].map((path) => statsOf(path.replace(/\.sigmf-meta$/i, ".sigmf-data")));
  if (from?.isFile() && from.dev === to?.dev && from.ino === to.ino) {
    throw new UsageError("The output is the same file as the input.", "Give the output another name.");
  }
}
