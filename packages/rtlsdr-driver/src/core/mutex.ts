/** Runs tasks one at a time, in order. Most operations take several USB requests, which must not interleave. */
export class Mutex {
  #last: Promise<unknown> = Promise.resolve();

  run<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.#last.then(task);
    this.#last = Promise.allSettled([result]);
    return result;
  }

  /** Resolves when the tasks queued so far have ended. */
  async drained(): Promise<void> {
    await this.#last;
  }
}
