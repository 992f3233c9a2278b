import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";
import { direWolf } from "./support/packet-radio.js";
import { SUPERHET } from "./support/paths.js";
import { scratchFolder } from "./support/processes.js";

function listen(frequency: string, mode: string, seconds: number): string {
  const wav = join(scratchFolder(), `${mode}.wav`);
  const options = ["-m", mode, "-i", "demo", "--rate", "240k", "--duration", String(seconds), "-o", wav];
  execFileSync(process.execPath, [SUPERHET, "listen", frequency, ...options], { stdio: "pipe" });
  return wav;
}

it("sends APRS in the demo band that Dire Wolf reads", () => {
  const frames = direWolf("atest", [listen("144.8M", "nfm", 10)]).match(/N0CALL\S*>.*/g) ?? [];
  expect(frames).toHaveLength(4);
  const reports = direWolf("decode_aprs", [], `${frames.join("\n")}\n`);
  for (const fact of [
    /N 52 08\.\d+, E 005 07\.\d+, 52 MPH/,
    /N 52 22\.2000, E 004 53\.4000/,
    /4500 ft/,
    /temperature 59/,
  ]) {
    expect(reports).toMatch(fact);
  }
});

it("sends Morse in the demo band that multimon-ng reads", () => {
  const options = ["-q", "-a", "MORSE_CW", "-d", "67", "-g", "67", "-t", "wav", listen("7030k", "cw", 12)];
  expect(execFileSync("multimon-ng", options, { encoding: "utf8" })).toContain("CQ DE N0CALL");
});
