import { exec, execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { direWolf, packets } from "./support/packet-radio.js";
import { SUPERHET, shared } from "./support/paths.js";
import { scratchFolder } from "./support/processes.js";

const COMMAND = `"${process.execPath}" "${SUPERHET}" packets`;

it("meets the goals of the lab", () => {
  const lab = spawnSync(shared("lab/packets"), [`${COMMAND} --audio {wav}`], { encoding: "utf8" });
  console.log(lab.stdout);
  expect(lab.status, lab.stdout + lab.stderr).toBe(0);
});

it.each(["1200", "9600"])("beats Dire Wolf on its own noise test at %s baud, at 50 times real time", (baud) => {
  const wav = join(scratchFolder(), "ramp.wav");
  direWolf("gen_packets", ["-B", baud, "-r", "48000", "-n", baud === "1200" ? "100" : "600", "-o", wav]);
  const theirs = Number(/(\d+) packets decoded/.exec(direWolf("atest", ["-B", baud, wav]))?.[1]);
  const command = [process.execPath, SUPERHET, "packets", "--audio", wav, "--baud", baud];
  const run = spawnSync("/usr/bin/time", ["-f", "%U %S", ...command], { encoding: "utf8" });
  const frames = run.stdout.trimEnd().split("\n");
  const [userSeconds, systemSeconds] = run.stderr.trimEnd().split(/\s/).slice(-2).map(Number);
  const speed = Number(execFileSync("soxi", ["-D", wav])) / (userSeconds + systemSeconds);
  console.log(`${baud} baud: ${frames.length} frames against ${theirs}, at ${speed.toFixed(0)} times real time`);

  for (const frame of frames) expect(frame).toMatch(/^WB2OSZ-15>TEST:,The quick brown fox [a-z ]+! +\d{4} of \d{4}$/);
  expect(frames.length).toBeGreaterThan(theirs);
  expect(speed).toBeGreaterThanOrEqual(50);
});

// The last two columns are how many frames Dire Wolf and multimon-ng get.
it.each([
  ["afsk1200_iss.wav", "1200", "RS0ISS>CQ:", 1, 1],
  ["afsk1200_wa8lmf_tnc_cd_1s.wav", "1200", "KD6FVP-2>", 1, 1],
  ["afsk1200_swiatowid.wav", "1200", "SR6SAT-6>", 2, 2],
  ["afsk1200_ao27.wav", "1200", "AO27 T>", 2, 0],
  ["g3ruh9600_tigrisat.wav", "9600", "HNATIG>", 4, 3],
])("gets from %s all that Dire Wolf or multimon-ng does", async (name, baud, start, count, multimonCount) => {
  const wav = shared("recordings", name);
  const lines = await packets("--audio", wav, "--baud", baud);
  expect(lines.length).toBeGreaterThanOrEqual(count);
  for (const line of lines) expect(line.slice(0, start.length)).toBe(start);

  const frames = (await packets("--audio", wav, "--baud", baud, "--json")).map((line) => JSON.parse(line).hex);
  const dumps = direWolf("atest", ["-B", baud, "-h", wav]).split("DECODED").slice(1);
  expect(dumps).toHaveLength(count);
  for (const dump of dumps) {
    expect(frames).toContain(
      dump
        .match(/(?<=^ +[\da-f]{3}: )( [\da-f]{2})+/gm)
        ?.join("")
        .replaceAll(" ", ""),
    );
  }

  // multimon-ng prints each frame's text on the line after its addresses, with dots for other bytes.
  const input = execFileSync("sox", ["-R", wav, "-t", "s16", "-r", "22050", "-"]);
  const mode = baud === "1200" ? "AFSK1200" : "FSK9600";
  const printed = execFileSync("multimon-ng", ["-q", "-t", "raw", "-a", mode, "-"], { input, encoding: "latin1" });
  const ours = frames.map((hex) =>
    Buffer.from(hex, "hex")
      .toString("latin1")
      .replace(/[^ -\x7f]/g, "."),
  );
  const theirs = [...printed.matchAll(/: fm .*\n(.*)/g)];
  expect(theirs).toHaveLength(multimonCount);
  for (const [, text] of theirs) expect(ours).toContainEqual(expect.stringContaining(text));
});

it("finds no frame in an hour of noise", { timeout: 600_000 }, async () => {
  const noise = "sox -R -r 24000 -n -c 1 -b 16 -t wav - synth 3600 whitenoise vol 0.5";
  const runs = await Promise.all(
    [1200, 9600].map((baud) => promisify(exec)(`${noise} | ${COMMAND} --audio - --baud ${baud}`)),
  );
  for (const { stdout, stderr } of runs) {
    expect(stdout).toBe("");
    expect(stderr).toContain("No frames in 1:00:00");
  }
});
