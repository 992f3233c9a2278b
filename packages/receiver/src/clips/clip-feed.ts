import { ReceiverError, toProblem } from "../problem.js";
import type { ClipRequest } from "../protocol/commands.js";
import type { ClipEvent, ClipPortion } from "../protocol/events.js";
import type { EventHandler } from "../protocol/link.js";
import type { Past } from "../sources/source.js";

const NO_CLIP = {
  code: "no-clip",
  message: "That clip has ended, or another has replaced it.",
  remedy: "Ask for it again.",
};
const NO_PAST = { code: "clip-not-held", message: "Nothing has been received.", remedy: "Start the receiver first." };

/** The last event of a clip that cannot go on. */
export function failedClip(id: number, error: unknown): ClipEvent {
  const nothing = { samples: new Float32Array(0), sampleRateHz: 0, channelCount: 1, lostFrames: 0 } as const;
  return { type: "clip", id, ...nothing, isLast: true, problem: toProblem(error) };
}

/** One listener's clip, of which each command gets one portion. */
export class ClipFeed {
  readonly #emit: EventHandler;
  #clip: { id: number; portions: AsyncGenerator<ClipPortion, void> } | undefined;

  constructor(emit: EventHandler) {
    this.#emit = emit;
  }

  async start(request: ClipRequest, findPast: () => Promise<Past | undefined>): Promise<void> {
    const closing = this.close();
    this.#clip = { id: request.id, portions: portionsOf(request, findPast) };
    await Promise.all([closing, this.next(request.id)]);
  }

  async next(id: number): Promise<void> {
    const clip = this.#clip;
    let event: ClipEvent;
    try {
      const portion = clip?.id === id ? (await clip.portions.next()).value : undefined;
      if (!portion) throw new ReceiverError(NO_CLIP);
      event = { type: "clip", id, ...portion };
    } catch (error) {
      event = failedClip(id, error);
    }
    if (event.isLast && clip?.id === id && this.#clip === clip) await this.close();
    this.#emit(event);
  }

  async close(): Promise<void> {
    const portions = this.#clip?.portions;
    this.#clip = undefined;
    await portions?.return();
  }
}

async function* portionsOf(
  request: ClipRequest,
  findPast: () => Promise<Past | undefined>,
): AsyncGenerator<ClipPortion, void> {
  // A page's first load has no need of this code.
  const [{ cutClip }, past] = await Promise.all([import("./cut-clip.js"), findPast()]);
  if (!past) throw new ReceiverError(NO_PAST);
  yield* cutClip(past, request);
}
