import { closeSync, existsSync, openSync, writeFileSync } from "node:fs";
import { explainFileError } from "../../file-error.js";

/** Lets a command with several outputs refuse before it has created any. */
export function refuseExisting(path: string, force: boolean | undefined): void {
  if (!force && existsSync(path) && !path.startsWith("/dev/"))
    throw explainFileError({ code: "EEXIST" }, "write", path);
}

/** A file that is opened at once, so that a bad path shows before a long sweep and not after it. */
export class OutputFile {
  readonly #path: string;
  readonly #descriptor: number;

  constructor(path: string) {
    this.#path = path;
    this.#descriptor = this.#attempt(() => openSync(path, "w"));
  }

  append(data: string | Uint8Array): void {
    this.#attempt(() => writeFileSync(this.#descriptor, data));
  }

  close(): void {
    this.#attempt(() => closeSync(this.#descriptor));
  }

  #attempt<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw explainFileError(error, "write", this.#path);
    }
  }
}
