// How long `superhet --help` takes by the clock, beside Node doing nothing.
import { mediansInTurn, SUPERHET, timed } from "./support/measure.js";

const TRIALS = 31;

const COMMANDS = {
  "superhet --help": [...SUPERHET, "--help"],
  "an empty Node program": [process.execPath, "--eval", ""],
};

const seconds = mediansInTurn(Object.values(COMMANDS), TRIALS, (command) => timed(command).wallSeconds);
for (const [index, name] of Object.keys(COMMANDS).entries()) {
  console.log(`${name}: ${(1000 * seconds[index]).toFixed(0)} ms, the median of ${TRIALS} runs`);
}
