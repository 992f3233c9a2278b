import { type Contour, halfLengthOf, type LowPass } from "./low-pass.js";

export interface RateChange {
  readonly inputRateHz: number;
  readonly outputRateHz: number;
  readonly passbandHz: number;
  readonly stopbandHz: number;
  readonly attenuationDb: number;
  readonly contour?: Contour;
  /** The last step must allow its ratio to be trimmed. */
  readonly adjustable?: boolean;
}

/** Input samples for each output: `step / phaseCount`. */
export interface Ratio {
  readonly step: number;
  readonly phaseCount: number;
}

export interface RateStep {
  readonly filter: LowPass;
  readonly outputRateHz: number;
  /** Absent when no small fraction is exact, so that taps must be interpolated. */
  readonly ratio?: Ratio;
}

interface Plan {
  readonly steps: readonly RateStep[];
  readonly cost: number;
}

/** Where a ratio is not exact, taps are interpolated between this many rows for each input sample. */
export const INTERPOLATED_ROWS = 256;
const MAX_EXACT_PHASES = 640;
const MAX_DECIMATION_A_STEP = 8;
/**
 * In taps of the decimator: the fixed cost of an output, a tap in each of the two polyphase kernels, and for each
 * second of a few minutes' use, designing one tap of a table.
 */
const COST = { output: 16, exactTap: 1.7, interpolatedTap: 4, designedTap: 100 };

/** Finds the fraction by continued fractions. */
function exactRatio(value: number): Ratio | undefined {
  let [step, phaseCount, previousStep, previousCount] = [Math.floor(value), 1, 1, 0];
  for (let rest = value % 1; phaseCount <= MAX_EXACT_PHASES; rest = (1 / rest) % 1) {
    if (Math.abs(step / phaseCount - value) < 1e-13 * value) return { step, phaseCount };
    const term = Math.floor(1 / rest);
    [step, previousStep] = [term * step + previousStep, step];
    [phaseCount, previousCount] = [term * phaseCount + previousCount, phaseCount];
  }
  return undefined;
}

function singleStep(filter: LowPass, outputRateHz: number, adjustable = false): Plan {
  const ratio = adjustable ? undefined : exactRatio(filter.sampleRateHz / outputRateHz);
  const tapCost = !ratio ? COST.interpolatedTap : ratio.phaseCount > 1 ? COST.exactTap : 1;
  const tapCount = 2 * halfLengthOf(filter);
  const designCost = COST.designedTap * tapCount * (ratio?.phaseCount ?? INTERPOLATED_ROWS);
  const cost = outputRateHz * (COST.output + tapCount * tapCost) + designCost;
  return { steps: [{ filter, outputRateHz, ratio }], cost };
}

function join(first: Plan, second: Plan): Plan {
  return { steps: [...first.steps, ...second.steps], cost: first.cost + second.cost };
}

function search(change: RateChange): readonly RateStep[] {
  const { inputRateHz, outputRateHz, passbandHz, stopbandHz, attenuationDb, contour, adjustable } = change;
  const sharp = (sampleRateHz: number): LowPass => ({ sampleRateHz, passbandHz, stopbandHz, attenuationDb, contour });
  // A loose filter stops only what would alias, at the lower of its two rates, into what the sharp one lets through.
  // It is short, and Kaiser's estimate is too hopeful for short filters.
  const loose = (sampleRateHz: number, lowerRateHz: number): LowPass => ({
    sampleRateHz,
    passbandHz,
    stopbandHz: lowerRateHz - stopbandHz,
    attenuationDb: attenuationDb + 4,
  });
  const cheapestAfter = new Map<number, Plan>();

  function planAfter(decimation: number): Plan {
    const known = cheapestAfter.get(decimation);
    if (known) return known;
    const rateHz = inputRateHz / decimation;
    const plans = [singleStep(sharp(rateHz), outputRateHz, adjustable)];
    for (let factor = 1; factor <= MAX_DECIMATION_A_STEP && rateHz / factor >= 2 * stopbandHz; factor++) {
      const lowerRateHz = inputRateHz / (decimation * factor);
      const finish = singleStep(loose(lowerRateHz, lowerRateHz), outputRateHz, adjustable);
      plans.push(join(singleStep(sharp(rateHz), lowerRateHz), finish));
      if (factor > 1)
        plans.push(join(singleStep(loose(rateHz, lowerRateHz), lowerRateHz), planAfter(decimation * factor)));
    }
    const cheapest = plans.reduce((best, plan) => (plan.cost < best.cost ? plan : best));
    cheapestAfter.set(decimation, cheapest);
    return cheapest;
  }
  return planAfter(1).steps;
}

let latest: Map<string, readonly RateStep[]> = new Map();
const REMEMBERED_PLANS = 64;

/** The cheapest plan: loose decimations, a sharp filter at a low rate, then perhaps an interpolation. */
export function planRateChange(change: RateChange): readonly RateStep[] {
  const key = JSON.stringify(change);
  const steps = latest.get(key) ?? search(change);
  if (latest.size >= REMEMBERED_PLANS) latest = new Map();
  latest.set(key, steps);
  return steps;
}
