import type { ByteSource } from "../bytes/input.js";
import { RecordingError } from "../errors.js";
import { fs, isTerminal } from "./builtins.js";
import { PipeSource } from "./pipe-source.js";
import { codeOf, explain } from "./system-error.js";

const STDIN = 0;
const DEVICE_RETRY_MS = 5;

export async function openSource(path: string): Promise<ByteSource> {
  const isStdin = path === "-" || path === "/dev/stdin";
  const name = isStdin ? "stdin" : path;
  try {
    // Without O_NONBLOCK, opening a FIFO would stop the whole process until it has a writer.
    const descriptor = isStdin ? STDIN : fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    const close = (): void => (isStdin ? undefined : fs.closeSync(descriptor));
    const stats = fs.fstatSync(descriptor);
    if (stats.isFile())
      return { name, sizeBytes: stats.size, isSynchronous: true, read: fileReader(name, descriptor), close };
    if (stats.isDirectory() || (await isTerminal(descriptor))) {
      close();
      if (stats.isDirectory()) throw explain("EISDIR", "read", name);
      const remedy = "Pipe samples in, as in: rtl_sdr -f 100M - | superhet …, or give the name of a file.";
      throw new RecordingError("empty", "The input is a terminal, which has no samples.", remedy);
    }
    if (stats.isCharacterDevice() || stats.isBlockDevice()) return deviceSource(name, descriptor, close);
    return new PipeSource(name, descriptor, (await import("node:net")).Socket);
  } catch (error) {
    throw explain(error, "read", name);
  }
}

/** Synchronous, because a trip through the thread pool costs more than reading from the page cache does. */
function fileReader(name: string, descriptor: number): ByteSource["read"] {
  return (position, target) => {
    try {
      return fs.readSync(descriptor, target, 0, target.length, position);
    } catch (error) {
      throw explain(error, "read", name);
    }
  };
}

/** For the likes of /dev/zero and /dev/swradio0, which the event loop cannot watch. */
function deviceSource(name: string, descriptor: number, release: () => void): ByteSource {
  let isClosed = false;
  return {
    name,
    sizeBytes: undefined,
    async read(_position: number, target: Uint8Array): Promise<number> {
      await new Promise((resume) => setImmediate(resume));
      while (!isClosed) {
        try {
          return fs.readSync(descriptor, target, 0, target.length, null);
        } catch (error) {
          if (codeOf(error) !== "EAGAIN") throw explain(error, "read", name);
        }
        await new Promise((resume) => setTimeout(resume, DEVICE_RETRY_MS));
      }
      return 0;
    },
    close(): void {
      isClosed = true;
      release();
    },
  };
}
