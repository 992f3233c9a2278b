/** Numbers from 0 up to 1, from the Park-Miller generator. */
export function uniformSource(seed: number) {
  let state = (seed * 7919 + 12_345) % 2_147_483_647;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

export function gaussianSource(seed: number) {
  const uniform = uniformSource(seed);
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

export function gaussianNoise(length: number, deviation: number, seed: number) {
  const gaussian = gaussianSource(seed);
  return Float32Array.from({ length }, () => deviation * gaussian());
}
