import { accessSync, constants, mkdirSync } from "node:fs";
import { explainFileError } from "../../file-error.js";

/** Fails now, rather than at a first transmission that may be hours away. */
export function prepareFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
    accessSync(path, constants.W_OK);
  } catch (error) {
    // A folder that exists is no error here, so what exists is a file.
    const isFile = (error as NodeJS.ErrnoException).code === "EEXIST";
    throw explainFileError(isFile ? { code: "ENOTDIR" } : error, "record into", path);
  }
}
