import fc from "fast-check";
import { expect, it } from "vitest";
import { HistoryWriter } from "../../src/control/history-writer.js";
import { MODES } from "../../src/index.js";
import { Processor } from "../../src/processing/processor.js";
import { checkMessage } from "../../src/remote/wire/messages.js";
import { amplitudeAt, CENTER, fmBand, RATE } from "../support/signals.js";

const BLOCK = fmBand(0.04, [{ offsetHz: 50_000, toneAt: () => 1000 }]);

const within = (min, max) => fc.oneof(fc.constantFrom(min, max), fc.double({ min, max, noNaN: true }));
const inBand = fc.integer({ min: CENTER - RATE / 2, max: CENTER + RATE / 2 });
const frequencyHz = fc.oneof({ arbitrary: inBand, weight: 5 }, { arbitrary: within(-1e12, 1e12), weight: 1 });
const bandwidthHz = fc.oneof(within(1, 1e6), fc.integer({ min: 50, max: 60_000 }));
const squelch = fc.oneof(within(-200, 20), fc.constantFrom("auto", "off"));
const mode = fc.constantFrom("nfm", "am");
const id = fc.nat(3);
const range = { lowHz: frequencyHz, highHz: frequencyHz };
const kind = (type, fields) => fc.record({ type: fc.constant(type), ...fields });

const settings = fc.record(
  {
    frequencyHz,
    mode: fc.constantFrom(...Object.keys(MODES)),
    bandwidthHz,
    squelch,
    toneSquelch: fc.constant({ kind: "dcs", code: "777", inverted: true }),
    deemphasisUs: within(1, 2000),
    noiseBlanker: fc.boolean(),
    decoders: fc.record({ rds: fc.boolean(), tone: fc.boolean(), packetBaud: fc.constantFrom(1200, 9600) }),
  },
  { requiredKeys: ["frequencyHz", "mode"] },
);
const channels = fc.oneof(
  fc.array(fc.record({ frequencyHz, mode, bandwidthHz })),
  fc.record({ stepHz: within(2500, 1e7), mode, range: fc.record(range) }, { requiredKeys: ["stepHz", "mode"] }),
);
const scan = fc.record({ centersHz: fc.array(frequencyHz), staySeconds: within(0.1, 1e6) });
const command = fc.oneof(
  { arbitrary: kind("channel.set", { id, settings }), weight: 4 },
  kind("channel.remove", { id }),
  kind("rewind", { timeSeconds: fc.oneof(within(-1e10, 1e10), within(0, 1), fc.constant("live")) }),
  kind("spectrum.request", { id, ...range, binCount: within(1, 8192), atPlayhead: fc.boolean() }),
  kind("monitor.start", {
    settings: fc.record({ channels, squelch, scan }, { requiredKeys: ["channels", "squelch"] }),
  }),
);

it("survives whatever the schema lets through, and keeps another listener's sound", { timeout: 60_000 }, () => {
  const survives = (commands) => {
    const heard = [];
    let answers = 0;
    const processor = new Processor(({ events = [] }) => {
      for (const [listenerId, event] of events) {
        if (listenerId === 0 && event.type === "audio") heard.push(...event.samples);
        if (event.type === "spectrum") answers++;
      }
    });
    const block = { samples: BLOCK, centerHz: CENTER, sampleRateHz: RATE, lostSamples: 0, settled: true };
    const writer = new HistoryWriter(block, 1);
    const tell = (listenerId, command) => processor.handle({ type: "command", listenerId, command });
    const advance = () => {
      const mark = writer.write({ ...block, timeSeconds: writer.history.end / RATE });
      processor.handle({ type: "advance", end: writer.history.end, mark });
    };
    processor.handle({ type: "history", storage: writer.storage });
    for (const listenerId of [0, 1]) {
      processor.handle({ type: "join", listenerId });
      tell(listenerId, { type: "audio.start", sampleRateHz: 16_000, channelCount: 1, events: true });
    }
    tell(0, { type: "channel.set", id: 0, settings: { frequencyHz: CENTER + 50_000, mode: "nfm" } });
    for (const each of commands) {
      advance();
      tell(1, checkMessage(each));
    }
    advance();
    processor.handle({ type: "finish" });
    expect(Math.abs(heard.length - 640 * (commands.length + 1))).toBeLessThanOrEqual(1);
    expect(amplitudeAt(heard, 1000, 16_000)).toBeGreaterThan(0.2);
    expect(answers).toBe(commands.filter(({ type }) => type === "spectrum.request").length);
  };
  const narrowest = { frequencyHz: CENTER, mode: "nfm", bandwidthHz: 4000, decoders: { packetBaud: 1200 } };
  const examples = [[Array(10).fill({ type: "channel.set", id: 0, settings: narrowest })]];
  fc.assert(fc.property(fc.array(command, { minLength: 10 }), survives), { seed: 5, numRuns: 60, examples });
});
