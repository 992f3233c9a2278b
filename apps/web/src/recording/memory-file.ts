import type { WritableFile } from "@superhet/iq-files/browser";

/** A file for a page that may not write to the disk. It is a list of blobs, which a browser may page out. */
export class MemoryFile implements WritableFile {
  readonly name: string;
  #parts: Blob[] = [];
  #size: number = 0;

  constructor(name: string) {
    this.name = name;
  }

  async write({ position, data }: Parameters<WritableFile["write"]>[0]): Promise<void> {
    if (position === this.#size) this.#parts.push(new Blob([data]));
    else {
      const whole = new Blob(this.#parts);
      this.#parts = [whole.slice(0, position), new Blob([data]), whole.slice(position + data.length)];
    }
    this.#size = Math.max(this.#size, position + data.length);
  }

  async close(): Promise<void> {
    this.#parts = [this.toFile()];
  }

  toFile(): File {
    // A browser adds the ending that it expects of the type.
    const type = this.name.endsWith(".wav") ? "audio/wav" : "application/octet-stream";
    return new File(this.#parts, this.name, { type });
  }
}
