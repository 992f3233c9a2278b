import { createRequire } from "node:module";
import { ArchiveError } from "./errors.js";

/** Loads a package of native code when it is first needed, and out of a bundler's sight. */
export function loadNative<Module>(name: "libsql" | "@evan/opus" | "@evan/opus/wasm/index.js"): Module {
  try {
    return createRequire(import.meta.url)(name);
  } catch (cause) {
    const [reason] = String(cause).split("\n");
    throw new ArchiveError(
      {
        code: "archive-unavailable",
        message: `An archive needs the package ${name}, which did not load (${reason}).`,
        remedy: "Install again without --omit=optional. It is built for x64 and ARM.",
      },
      { cause },
    );
  }
}
