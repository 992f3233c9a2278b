// The live cost of `ships` on the virtual dongle, in a busy port and on an empty sea. Needs Linux and the lab.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { cpuSecondsOf, median, peakMegabytesOf, SUPERHET, scratchFolder, VDONGLE } from "./support/measure.js";

const RIG = join(import.meta.dirname, "../rig");
const WARM_SECONDS = 12;
const WINDOW_SECONDS = 4;
const WINDOWS = 5;
const MOST_SHARE = 0.05;
const MOST_MEGABYTES = 120;

const folder = scratchFolder();
const sea = join(folder, "sea.cu8");

async function measure(name, scene) {
  const command = ["sh", "-c", 'echo $$ > pid; exec "$@" > out', "sh", ...SUPERHET, "ships", "--nmea"];
  const rig = spawn(VDONGLE, [...scene, "--", ...command], { cwd: folder, stdio: "ignore" });
  await setTimeout(1000 * WARM_SECONDS);
  if (rig.exitCode !== null) throw new Error(`ships ended with ${rig.exitCode}.`);
  const pid = Number(readFileSync(join(folder, "pid")));
  const shares = [];
  while (shares.length < WINDOWS) {
    const before = cpuSecondsOf(pid);
    await setTimeout(1000 * WINDOW_SECONDS);
    shares.push((cpuSecondsOf(pid) - before) / WINDOW_SECONDS);
  }
  const megabytes = peakMegabytesOf(pid);
  process.kill(pid, "SIGINT");
  await once(rig, "close");
  const sentences = readFileSync(join(folder, "out"), "utf8").split("\n").length - 1;
  const share = median(shares);
  console.log(`${name}: ${(100 * share).toFixed(1)}% of a core, ${megabytes.toFixed(0)} MB, ${sentences} sentences`);
  if (share >= MOST_SHARE || megabytes >= MOST_MEGABYTES) process.exitCode = 1;
}

const onFile = `${SUPERHET.map((word) => `"${word}"`).join(" ")} ships -i {iq} --rate {rate} --center 162M --nmea`;
if (spawnSync(join(RIG, "lab/ais"), [onFile, "--keep", sea], { stdio: "inherit" }).status !== 0) process.exit(1);
await measure("A busy port", ["--iq", `${sea},freq=162M,rate=288k`]);
await measure("An empty sea", []);
console.log(`The goals are under ${100 * MOST_SHARE}% and ${MOST_MEGABYTES} MB.`);
