import { expect, it } from "vitest";
import { OVERVIEW_SIZE, Overview } from "../src/display/overview.js";
import { levelCode } from "../src/display/waterfall-rows.js";

const { columns, bins } = OVERVIEW_SIZE;
/** A palette in which a pixel is its level's code. */
const CODES = new Uint8Array(Uint32Array.from({ length: 256 }, (_, code) => code).buffer);

/** An hour, with a signal in the lowest bin during its third quarter. */
function looked(mostLooks) {
  const requests = [];
  const overview = new Overview({ lowHz: 0, highHz: 48_000 }, 3600, (request) => requests.push(request));
  for (let look = 0; look < mostLooks; look++) {
    overview.poll(1000 * look, 1000);
    const request = requests[look];
    if (!request) break;
    const levelsDbfs = new Float32Array(bins).fill(-80);
    if (request.timeSeconds >= 1800 && request.timeSeconds < 2700) levelsDbfs[0] = -20;
    overview.accept({ ...request, levelsDbfs });
  }
  const pixels = new Uint32Array(columns * bins);
  overview.paint(pixels, CODES);
  const lit = [...pixels.keys()].filter((index) => pixels[index] === levelCode(-20));
  return { lookCount: requests.length, lit };
}

const THIRD_QUARTER_OF_LAST_ROW = Array.from({ length: columns / 4 }, (_, at) => (bins - 0.5) * columns + at);

it("has the whole recording in rough after four looks", () => {
  expect(looked(4).lit).toEqual(THIRD_QUARTER_OF_LAST_ROW);
});

it("stops after two looks at each column, however long the recording", () => {
  expect(looked(5000)).toEqual({ lookCount: 2 * columns, lit: THIRD_QUARTER_OF_LAST_ROW });
});
