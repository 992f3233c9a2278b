import type { SweepHop } from "@superhet/receiver";

/** The whole range once: each hop's mean over the passes of one interval. A gap's levels are −∞. */
export interface Report {
  hops: SweepHop[];
  time: Date;
}

export interface ReportTiming {
  intervalSeconds: number;
  durationSeconds: number;
  /** The clock time of a moment of the stream. */
  timeOf(timeSeconds: number): Date;
}

/** Averages hops into reports. When the hops end, or fail, what was measured since the last report is one more. */
export async function* reportsOf(hops: AsyncIterable<SweepHop>, timing: ReportTiming): AsyncIterable<Report> {
  let sums: { hop: SweepHop; power: Float64Array; count: number; transformCount: number }[] = [];
  let dueSeconds = timing.intervalSeconds;
  let nowSeconds = 0;
  const take = (): Report => {
    const averaged = sums.map(({ hop, power, count, transformCount }) => {
      return {
        ...hop,
        transformCount,
        levelsDbfs: Float32Array.from(power, (sum) => 10 * Math.log10(sum / Math.max(1, count))),
      };
    });
    sums = [];
    return { hops: averaged, time: timing.timeOf(nowSeconds) };
  };
  try {
    for await (const hop of hops) {
      sums[hop.index] ??= { hop, power: new Float64Array(hop.levelsDbfs.length), count: 0, transformCount: 0 };
      const sum = sums[hop.index];
      if (hop.transformCount > 0) {
        for (let bin = 0; bin < sum.power.length; bin++) sum.power[bin] += 10 ** (hop.levelsDbfs[bin] / 10);
        sum.count++;
        sum.transformCount += hop.transformCount;
      }
      nowSeconds = hop.timeSeconds;
      if (hop.index < hop.hopCount - 1) continue;
      if (nowSeconds >= timing.durationSeconds) break;
      if (nowSeconds < dueSeconds) continue;
      dueSeconds = Math.max(dueSeconds + timing.intervalSeconds, nowSeconds);
      yield take();
    }
  } catch (error) {
    if (sums.length > 0) yield take();
    throw error;
  }
  if (sums.length > 0) yield take();
}

/** All bins of a report in one row, from the lowest frequency up. */
export function levelsOf({ hops }: Report): Float32Array {
  const levels = new Float32Array(hops.reduce((count, hop) => count + hop.levelsDbfs.length, 0));
  let offset = 0;
  for (const { levelsDbfs } of hops) {
    levels.set(levelsDbfs, offset);
    offset += levelsDbfs.length;
  }
  return levels;
}
