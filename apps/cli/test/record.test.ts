import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { writeSigmf } from "./support/signals.js";
import { run, scratchFolder } from "./support/superhet.js";

it.each(["band.sigmf-data", "band.wav", "band_96.5M_250k.cu8"])(
  "info reads back what record wrote to %s",
  async (name) => {
    const where = { cwd: scratchFolder() };
    expect((await run(`record 96.5M -i demo --rate 250k --duration 0.2 -o ${name}`, where)).code).toBe(0);
    const { stdout } = await run(`info ${name} --json`, where);
    expect(JSON.parse(stdout)).toMatchObject({
      sampleRate: 250_000,
      centerFrequency: 96_500_000,
      duration: 0.2,
      format: "cu8",
    });
  },
);

it("labels a recording of the demo band as simulated", async () => {
  const cwd = scratchFolder();
  await run("record 96.5M -i demo --rate 250k --duration 0.05 -o a.sigmf-data", { cwd });
  expect(JSON.parse(readFileSync(join(cwd, "a.sigmf-meta"), "utf8")).global["core:description"]).toMatch(/^Simulated/);
});

it("notes the gaps and retunes of its source in SigMF", async () => {
  const cwd = scratchFolder();
  const captures = [
    { "core:sample_start": 0, "core:frequency": 7e6, "core:global_index": 0 },
    { "core:sample_start": 100, "core:frequency": 7e6, "core:global_index": 150 },
    { "core:sample_start": 300, "core:frequency": 14e6, "core:global_index": 350 },
  ];
  writeSigmf(cwd, 48_000, captures, new Uint8Array(1000).fill(128));
  const { stderr } = await run("record 7M -i in.sigmf-data -o out.sigmf-data", { cwd });
  expect(stderr).toContain("Lost 50 samples");
  expect(JSON.parse(readFileSync(join(cwd, "out.sigmf-meta"), "utf8")).captures).toMatchObject(captures);
});

it("relabels a recording only if --center insists, or it has no centre", async () => {
  const cwd = scratchFolder();
  for (const name of ["a_145M_48k.cu8", "plain.cu8"]) writeFileSync(join(cwd, name), new Uint8Array(1000).fill(128));
  const command = "record 145.2M -i a_145M_48k.cu8 -o b.wav";
  expect(await run(command, { cwd })).toMatchObject({ code: 2, stderr: expect.stringContaining("centred on 145 MHz") });
  expect(existsSync(join(cwd, "b.wav"))).toBe(false);
  expect((await run(`${command} --center 145.2M`, { cwd })).code).toBe(0);
  expect((await run("record 145.2M -i plain.cu8 --rate 48k -o c.wav", { cwd })).code).toBe(0);
});

it("info says what it does not know, and which option gives it", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "plain.cu8"), new Uint8Array(1000).fill(128));
  expect((await run("info plain.cu8", { cwd })).stdout).toMatch(/unknown: give --rate[\s\S]*unknown: give --center/);
  expect(JSON.parse((await run("info plain.cu8 --json", { cwd })).stdout)).toMatchObject({
    sampleRate: null,
    samples: 500,
  });
});
