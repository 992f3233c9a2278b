// A level is one byte: half decibels down from the row's top, which is 255. 0 means outside the band.

import { OUTSIDE_DBFS } from "../../protocol/levels.js";

const STEPS_PER_DB = 2;
const TOP_CODE = 255;

export function packLevels(levelsDbfs: Float32Array): { topDbfs: number; codes: Uint8Array } {
  let topDbfs = OUTSIDE_DBFS;
  for (let bin = 0; bin < levelsDbfs.length; bin++) if (levelsDbfs[bin] > topDbfs) topDbfs = levelsDbfs[bin];
  const codes = new Uint8Array(levelsDbfs.length);
  // Storing a byte cuts off the fraction, so the half rounds it.
  const codeAtZeroDbfs = TOP_CODE + 0.5 - topDbfs * STEPS_PER_DB;
  for (let bin = 0; bin < codes.length; bin++) {
    const levelDbfs = levelsDbfs[bin];
    if (levelDbfs > OUTSIDE_DBFS) codes[bin] = Math.max(1, codeAtZeroDbfs + levelDbfs * STEPS_PER_DB);
  }
  return { topDbfs, codes };
}

export function unpackLevels(topDbfs: number, codes: Uint8Array): Float32Array {
  const levelsDbfs = new Float32Array(codes.length);
  for (let bin = 0; bin < codes.length; bin++) {
    levelsDbfs[bin] = codes[bin] === 0 ? OUTSIDE_DBFS : topDbfs - (TOP_CODE - codes[bin]) / STEPS_PER_DB;
  }
  return levelsDbfs;
}
