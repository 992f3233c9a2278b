import type { Socket } from "node:net";
import { setTimeout } from "node:timers/promises";
import { refuseBrowser } from "./browser-guard.js";

export interface MessageRules {
  /** The length of the first message in `bytes`, or 0 while it is incomplete. It may throw to end the connection. */
  measure(bytes: Buffer): number;
  /** A faster client is slowed down to this. */
  perSecond: number;
  handle(message: Buffer): void;
}

/** Hands a client's messages over one at a time, however TCP has cut them. A failure ends this client alone. */
export function readMessages(client: Socket, rules: MessageRules): void {
  consume(client, rules).catch((error: Error) => client.destroy(error));
}

async function consume(client: Socket, { measure, perSecond, handle }: MessageRules): Promise<void> {
  let [secondEndsMs, countInSecond] = [0, 0];
  let pending: Buffer = Buffer.alloc(0);
  let isFirst = true;
  for await (const chunk of client.iterator({ destroyOnReturn: false })) {
    pending = Buffer.concat([pending, chunk]);
    for (let length = measure(pending); length > 0 && !client.destroyed; length = measure(pending)) {
      if (isFirst) refuseBrowser(pending);
      isFirst = false;
      handle(pending.subarray(0, length));
      pending = pending.subarray(length);
      const nowMs = performance.now();
      if (nowMs >= secondEndsMs) [secondEndsMs, countInSecond] = [nowMs + 1000, 0];
      if (++countInSecond >= perSecond) await setTimeout(secondEndsMs - nowMs);
    }
  }
  client.end();
}
