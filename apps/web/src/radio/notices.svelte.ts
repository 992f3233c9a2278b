import { type Problem, toProblem } from "@superhet/receiver";
import { untrack } from "svelte";

export interface Notice {
  /** A newer notice with the same code takes its place. */
  code: string;
  message: string;
  detail?: string;
  isProblem: boolean;
  undo?: () => void;
}

const MAX_SHOWN = 3;
const NEWS_MS = 7000;

/** Messages shown over the page. Problems stay until they are dismissed or no longer hold. */
export class Notices {
  shown: readonly Notice[] = $state.raw([]);

  readonly report = ({ code, message, remedy }: Problem): void => {
    this.#add({ code, message, detail: remedy, isProblem: true });
  };

  readonly reportError = (error: unknown): void => this.report(toProblem(error));

  tell(message: string, undo?: () => void): void {
    // Other news must not take away the chance to undo.
    const notice = { code: undo ? "undo" : "news", message, undo, isProblem: false };
    this.#add(notice);
    setTimeout(() => {
      if (this.shown.includes(notice)) this.dismiss(notice.code);
    }, NEWS_MS);
  }

  dismiss(code: string): void {
    const shown = untrack(() => this.shown);
    if (shown.some((notice) => notice.code === code)) this.shown = shown.filter((notice) => notice.code !== code);
  }

  #add(notice: Notice): void {
    this.dismiss(notice.code);
    this.shown = [...untrack(() => this.shown), notice].slice(-MAX_SHOWN);
  }
}
