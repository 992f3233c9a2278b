import { ReceiverError } from "../problem.js";
import type { SourceState, SweepHop } from "../protocol/events.js";
import type { SweepSettings } from "../protocol/settings.js";
import { planSweep } from "../sweep/plan.js";
import { SWEEP_HARDWARE, sweep } from "../sweep/sweep.js";
import type { Takeover } from "./player.js";

/** Borrows a receiver's dongle for a sweep, and returns it as it was. Bad settings are refused before that. */
export function sweepTakeover(
  settings: SweepSettings,
  state: SourceState | undefined,
  onHop: (hop: SweepHop) => void,
): Takeover {
  if (!state?.hardware) {
    throw new ReceiverError({
      code: "not-tunable",
      message: "A sweep needs a source that can be tuned.",
      remedy: "Use a dongle or the demo band.",
    });
  }
  planSweep(settings, { ...state, sampleRateHz: SWEEP_HARDWARE.sampleRateHz });
  return async (source, signal) => {
    const { centerHz, sampleRateHz, gainDb } = source.state.hardware?.settings ?? {};
    await source.configure?.({ ...SWEEP_HARDWARE, ...(gainDb !== "auto" && { gainDb }) });
    for await (const hop of sweep(source, settings, signal)) onHop(hop);
    await source.configure?.({ centerHz, sampleRateHz, gainDb });
  };
}
