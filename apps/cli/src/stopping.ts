import { isQuietEnding } from "./failure.js";
import { explainFileError } from "./file-error.js";

/** npm and a terminal may both pass one Ctrl-C on, and that is not the user insisting. */
const ECHO_MS = 1000;

/**
 * A signal that aborts on Ctrl-C, on a request to terminate and when standard output or error fails, so that
 * commands can finish their files. Asking again ends the process at once. `fail` hears why standard output failed.
 */
export function stopOnSignals(fail: (error: unknown) => void): AbortSignal {
  const controller = new AbortController();
  let firstAskedMs: number | undefined;
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(name, () => {
      firstAskedMs ??= performance.now();
      if (performance.now() - firstAskedMs > ECHO_MS) process.exit();
      controller.abort();
    });
  }
  process.stdout.on("error", (error: Error) => {
    if (!controller.signal.aborted && !isQuietEnding(error)) fail(explainFileError(error, "write", "standard output"));
    controller.abort();
  });
  process.stderr.on("error", (error: Error) => {
    // There is nowhere left to say why.
    if (!controller.signal.aborted && !isQuietEnding(error)) process.exitCode = 1;
    controller.abort();
  });
  return controller.signal;
}
