import { closeSync, existsSync, openSync, writeFileSync } from "node:fs";
import { ReceiverError } from "@superhet/receiver";

const REMEDIES: Readonly<Record<string, [cause: string, remedy: string]>> = {
  EEXIST: ["it already exists", "Give another name, or add --force to replace it."],
  ENOENT: ["its folder does not exist", "Create the folder, or give another path."],
  ENOSPC: ["the disk is full", "Free some space. What was written before is intact."],
  EISDIR: ["it is a folder", "Give the name of a file."],
};

function explain(path: string, error: unknown): ReceiverError {
  const { code = "io", message } = error as NodeJS.ErrnoException;
  const [cause, remedy] = REMEDIES[code] ?? [message, "Check that you may write there."];
  return new ReceiverError({ code, message: `Cannot write "${path}": ${cause}.`, remedy }, { cause: error });
}

/** Lets a command with several outputs refuse before it has created any. */
export function refuseExisting(path: string, force: boolean | undefined): void {
  if (!force && existsSync(path) && !path.startsWith("/dev/")) throw explain(path, { code: "EEXIST" });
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
      throw explain(this.#path, error);
    }
  }
}
