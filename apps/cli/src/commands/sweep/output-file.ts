import { closeSync, constants, existsSync, fstatSync, ftruncateSync, openSync, rmSync, writeFileSync } from "node:fs";
import { explainFileError } from "../../file-error.js";

/** Lets a command with several outputs refuse before it has created any. */
export function refuseExisting(path: string, force: boolean | undefined): void {
  if (!force && existsSync(path) && !path.startsWith("/dev/"))
    throw explainFileError({ code: "EEXIST" }, "write", path);
}

/**
 * A file that is opened at once, so that a bad path shows before a long sweep and not after it. If nothing is ever
 * written, the disk is left as it was.
 */
export class OutputFile {
  readonly #path: string;
  readonly #descriptor: number;
  readonly #isNew: boolean;
  #isWritten = false;

  constructor(path: string) {
    this.#path = path;
    this.#isNew = !existsSync(path);
    this.#descriptor = this.#attempt(() => openSync(path, constants.O_WRONLY | constants.O_CREAT));
  }

  append(data: string | Uint8Array): void {
    this.#attempt(() => {
      if (!this.#isWritten && fstatSync(this.#descriptor).isFile()) ftruncateSync(this.#descriptor);
      writeFileSync(this.#descriptor, data);
      this.#isWritten = true;
    });
  }

  close(): void {
    this.#attempt(() => {
      closeSync(this.#descriptor);
      if (this.#isNew && !this.#isWritten) rmSync(this.#path, { force: true });
    });
  }

  #attempt<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw explainFileError(error, "write", this.#path);
    }
  }
}
