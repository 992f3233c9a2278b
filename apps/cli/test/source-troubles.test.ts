import { beforeEach, describe, expect, it, vi } from "vitest";
import { SourceWatcher } from "../src/input/source-watcher.js";
import { say } from "../src/terminal/messages.js";
import { serveRtlTcp } from "./support/rtl-tcp.js";
import { fmSignal } from "./support/signals.js";
import { run, scratchFolder } from "./support/superhet.js";

vi.mock("../src/terminal/messages.js");
beforeEach(() => void vi.clearAllMocks());

const SIGNAL = fmSignal({ seconds: 1, offsetHz: 30_000, toneHz: 800 });

describe("a dongle that vanishes", () => {
  const source = { state: { kind: "dongle", hardware: { serial: "A" } } };

  it("is reported with each new reason, and again when it is back", () => {
    const watcher = new SourceWatcher(source);
    for (const message of ["Unplugged.", "Unplugged.", "No permission."]) {
      watcher.observe({ type: "state", state: { phase: "waiting", problem: { message, remedy: "Mend it." } } });
    }
    watcher.observe({ type: "state", state: { phase: "running" } });
    expect(say.mock.calls.join("\n")).toMatch(/^Unplugged.*Mend it.\nNo permission.*\nThe source is back.$/);
  });

  it("is waited for by rds", async () => {
    const input = await serveRtlTcp(SIGNAL, (sentChunks) => sentChunks >= 20);
    const result = await run(`rds 96.3M ${input} --duration 1.5`);
    expect(result).toMatchObject({ code: 0, stderr: expect.stringMatching(/Waiting.*is back/s) });
  });
});

describe("clipping", () => {
  it.each(["record 145M -o a.cu8", "sweep 145M:145.1M:10k"])(
    "is reported once by %s, if there is any",
    async (command) => {
      const warningsFor = async (samples) => {
        const { stderr } = await run(`${command} ${await serveRtlTcp(samples)} --duration 0.7`, {
          cwd: scratchFolder(),
        });
        return stderr.match(/clipping.*Lower --gain/g)?.length ?? 0;
      };
      const overloaded = SIGNAL.map((byte) => Math.max(0, Math.min(255, 2 * byte - 127)));
      expect(await Promise.all([overloaded, SIGNAL].map(warningsFor))).toEqual([1, 0]);
    },
  );

  it.each([
    ["bursts at the highest gain", { gainDb: 49.6 }, true, /no action.*try --gain adaptive\.$/],
    ["adaptive gain with no step left", { gainDb: 0, adaptiveGain: true }, false, /lowest, so weaken the antenna\.$/],
  ])("gets advice that fits %s", (_name, settings, hearsBursts, advice) => {
    const source = { state: { kind: "dongle", hardware: { settings, gainStepsDb: [0, 49.6] } } };
    new SourceWatcher(source, hearsBursts).observe({ type: "status", status: { lostSamples: 0, clippingShare: 0.1 } });
    expect(say.mock.calls).toEqual([[expect.stringMatching(advice)]]);
  });

  it("under adaptive gain is reported only if it lasts at the lowest step", () => {
    const settings = { adaptiveGain: true, gainDb: 7.1 };
    const watcher = new SourceWatcher({ state: { hardware: { settings, gainStepsDb: [-9.9, 7.1] } } });
    const now = vi.spyOn(performance, "now");
    const warningsAt = (seconds) => {
      now.mockReturnValue(1000 * seconds);
      watcher.observe({ type: "status", status: { lostSamples: 0, clippingShare: 0.1 } });
      return say.mock.calls.length;
    };
    const counts = [warningsAt(1)];
    settings.gainDb = -9.9;
    counts.push(warningsAt(2), warningsAt(10));
    now.mockRestore();
    expect(counts).toEqual([0, 0, 1]);
  });

  it("in a recording is not blamed on the gain", () => {
    new SourceWatcher({ state: { kind: "file" } }).observe({
      type: "status",
      status: { lostSamples: 0, clippingShare: 0.1 },
    });
    expect(say.mock.calls).toEqual([[expect.stringMatching(/clipping.*false signals.$/)]]);
  });
});
