import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { SUPERHET, shared } from "./support/paths.js";
import { scratchFolder } from "./support/processes.js";
import { LEFT_TIDY, runVdongle, startVdongle } from "./support/vdongle.js";

const run = promisify(execFile);

const VOICE = shared("recordings/nfm_voice_144.47M_280k.cu8");

function command(options: string, folder: string = scratchFolder()): string[] {
  return [process.execPath, SUPERHET, "monitor", "--json", "-o", folder, ...options.split(" ").filter(Boolean)];
}

function callsOf(stdout: string): { frequency: number; start: number; duration: number; file: string }[] {
  return stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** As SoX reads it. */
async function wavSeconds(path: string): Promise<number> {
  return Number((await run("soxi", ["-D", path])).stdout);
}

it("finds all 30 calls of the lab's band, and nothing else", async () => {
  const seed = process.env.SUPERHET_SEED ?? "1";
  const template = command("-i {iq} --rate {rate} --center {center} --step 12.5k", "{folder}").map(
    (word) => `'${word}'`,
  );
  const { stdout } = await run(shared("lab/band"), [template.join(" "), "--seed", seed]);
  expect(stdout).toContain("30 of 30 transmissions right, 0 on empty channels");
});

describe("a real recording, with its carrier from 0.92 to 4.52 s", () => {
  it.each(["", "--range 144.4M:144.55M", "--step 25k", "--step 6.25k"])(
    "gives one transmission (%s)",
    async (options) => {
      const [program, ...rest] = command(options);
      const [call, ...others] = callsOf((await run(program, [...rest, "-i", VOICE])).stdout);
      expect(others).toEqual([]);
      expect(call.frequency).toBe(144_500_000);
      expect(call).not.toHaveProperty("ctcss");
      expect(call).not.toHaveProperty("dcs");
      expect(call.start).toSatisfy((start: number) => start > 0.8 && start <= 0.92);
      expect(call.start + call.duration).toSatisfy((end: number) => end >= 4.52 && end < 4.7);
      expect(await wavSeconds(call.file)).toBeCloseTo(call.duration, 1);
    },
  );

  it("fills a small disk, which is reported, and leaves valid files", async () => {
    const disk = scratchFolder();
    const kept = scratchFolder();
    const script = 'mount -t tmpfs -o size=80k tmpfs "$DISK" && { "$@"; echo "exit $?" >&2; cp "$DISK"/* "$KEPT"; }';
    const inPrivateMounts = ["--map-root-user", "--mount", "sh", "-c", script, "sh"];
    const { stdout, stderr } = await run("unshare", [...inPrivateMounts, ...command("--split 1", disk), "-i", VOICE], {
      env: { ...process.env, DISK: disk, KEPT: kept },
    });
    expect(stderr).toMatch(/the disk is full.*exit 1/s);
    expect(callsOf(stdout)).toHaveLength(2);
    const seconds = await Promise.all(
      readdirSync(kept)
        .sort()
        .map((name) => wavSeconds(join(kept, name))),
    );
    expect(seconds).toEqual([expect.closeTo(1, 1), expect.closeTo(1, 1)]);
  });
});

describe("under a virtual dongle", () => {
  it("hears nothing in noise", async () => {
    const { exitCode, stdout } = await runVdongle("", command("--center 145M --duration 4"));
    expect({ exitCode, stdout }).toEqual({ exitCode: 0, stdout: "" });
  });

  it("scans 10 MHz in five hops, and hears each carrier but none of their aliases", async () => {
    const carriers =
      "--carrier 433.5M,fm=1000,dev=2k,dbm=-65 --carrier 437.55M,fm=700,dev=2k,dbm=-65 --carrier 430M,dbm=-100";
    const { exitCode, stdout, stderr, dongles } = await runVdongle(
      carriers,
      command("--range 430M:440M --stay 1 --duration 8"),
    );
    expect(stderr).toContain("in 5 hops");
    expect(exitCode).toBe(0);
    expect(new Set(callsOf(stdout).map(({ frequency }) => frequency))).toEqual(new Set([430e6, 433.5e6, 437.55e6]));
    expect(dongles[0]).toMatchObject(LEFT_TIDY);
  });

  it.each(["145.5M", "145.5M 433.5M"])("finishes its file and waits when unplugged (%s)", async (channels) => {
    const { rig, done } = startVdongle("--carrier 145.5M,fm=1000,dev=2k", command(`${channels} --split 1`));
    rig.stdout?.once("data", () => rig.kill("SIGUSR1"));
    rig.stderr?.on("data", (chunk: Buffer) => {
      if (chunk.includes("Waiting")) setTimeout(() => rig.kill("SIGINT"), 2500);
    });
    const { exitCode, stdout, stderr } = await done;
    expect(stderr).toContain("Waiting for it to come back");
    expect(exitCode).toBe(0);
    expect(callsOf(stdout).length).toBeGreaterThan(1);
    for (const { file, duration } of callsOf(stdout)) expect(await wavSeconds(file)).toBeLessThan(duration + 0.05);
  });
});
