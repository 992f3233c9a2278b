import type { Socket, SocketConstructorOpts } from "node:net";
import type { ByteSource } from "../bytes/input.js";
import { explain } from "./system-error.js";

const BUFFER_BYTES = 256 * 1024;

/** Reads a pipe, FIFO or socket on the event loop. In the thread pool, a pending read could not be cancelled. */
export class PipeSource implements ByteSource {
  readonly name: string;
  readonly sizeBytes: undefined = undefined;
  readonly #socket: Socket;
  readonly #buffer: Uint8Array = new Uint8Array(BUFFER_BYTES);
  #start: number = 0;
  #end: number = 0;
  #hasEnded: boolean = false;
  #failure: unknown;
  #waiting: { target: Uint8Array; resolve(count: number): void } | undefined;

  constructor(name: string, descriptor: number, socketType: typeof Socket) {
    this.name = name;
    const onread = { buffer: this.#buffer, callback: (count: number): boolean => this.#receive(count) };
    this.#socket = new socketType({ fd: descriptor, readable: true, writable: false, onread } as SocketConstructorOpts);
    this.#socket.on("error", (error) => {
      this.#failure = error;
    });
    this.#socket.on("end", () => this.close()).on("close", () => this.close());
  }

  async read(_position: number, target: Uint8Array): Promise<number> {
    if (this.#start < this.#end) return this.#take(target);
    const count = this.#hasEnded ? 0 : await this.#arrival(target);
    if (count === 0 && this.#failure) throw explain(this.#failure, "read", this.name);
    return count;
  }

  close(): void {
    this.#hasEnded = true;
    this.#socket.destroy();
    this.#waiting?.resolve(0);
    this.#waiting = undefined;
  }

  #arrival(target: Uint8Array): Promise<number> {
    return new Promise((resolve) => {
      this.#waiting = { target, resolve };
      this.#socket.resume();
    });
  }

  /** Returns whether the buffer is free again. If not, the socket pauses, and the pipe holds the writer back. */
  #receive(count: number): boolean {
    this.#start = 0;
    this.#end = count;
    this.#waiting?.resolve(this.#take(this.#waiting.target));
    this.#waiting = undefined;
    return this.#start === this.#end;
  }

  #take(target: Uint8Array): number {
    const count = Math.min(target.length, this.#end - this.#start);
    target.set(this.#buffer.subarray(this.#start, this.#start + count));
    this.#start += count;
    return count;
  }
}
