import { ReceiverError } from "@superhet/receiver";

const EXPLANATIONS: Readonly<Record<string, [reason: string, remedy: string] | undefined>> = {
  EACCES: ["permission was denied", "Check its permissions, or give another path."],
  EDQUOT: ["the disk quota is used up", "Free some space. What was written before is intact."],
  EEXIST: ["it already exists", "Give another name, or add --force to replace it."],
  EISDIR: ["it is a folder", "Give the name of a file."],
  ENOENT: ["there is no such file or folder", "Check the path."],
  ENOSPC: ["the disk is full", "Free some space. What was written before is intact."],
  ENOTDIR: ["a file stands where a folder is needed", "Give another path."],
  EPERM: ["permission was denied", "Check its permissions, or give another path."],
  EROFS: ["the disk is read-only", "Give a path on another disk."],
};

/** Turns an error of the operating system into one for the user. */
export function explainFileError(
  cause: unknown,
  action: "read" | "write" | "record into",
  path: string,
): ReceiverError {
  const { code = String(cause) } = cause as NodeJS.ErrnoException;
  const [reason, remedy] = EXPLANATIONS[code] ?? [`the system reports ${code}`, "Check the path and the disk."];
  return new ReceiverError(
    { code: "file-failed", message: `Cannot ${action} "${path}": ${reason}.`, remedy },
    { cause },
  );
}
