import { type ChannelSettings, channelForDecoder, DEMO_STATIONS, formatFrequency } from "@superhet/receiver";
import { hearsBursts } from "../../decoding/bursts.js";
import { UsageError } from "../../failure.js";
import { openInput } from "../../input/open-input.js";
import { runReception } from "../../input/run-reception.js";
import { sourceRequestOf } from "../../input/source-request.js";
import { say } from "../../terminal/messages.js";
import type { Decoding } from "./run.js";

/** Lines that are read by a person or from a file can wait longer than a program on a socket. */
const LATENCY_SECONDS = { serving: 0.1, printing: 0.25 };

/** Decodes any source of IQ. */
export async function decodeRadio(givenHz: number | undefined, decoding: Decoding, stop: AbortSignal): Promise<void> {
  const { descriptor, decoderOptions, options, isServing, report } = decoding;
  const channelAt = (hz: number): ChannelSettings => channelForDecoder(descriptor.input(decoderOptions, hz), hz);
  const wantedHz = givenHz ?? descriptor.frequencyHz ?? defaultFrequency(decoding);
  const channel = wantedHz === undefined ? undefined : channelAt(wantedHz);
  const source = await openInput(options, { channel, paced: isServing, defaults: descriptor.hardware }, stop);
  const frequencyHz = wantedHz ?? source.state.centerHz;
  report.describeSource(source.state);
  say(`Listening for ${descriptor.noun[1]} on ${formatFrequency(frequencyHz)} from ${source.state.label}.`);
  await runReception(source, {
    commands: [{ type: "decoder.start", id: 0, decoder: descriptor.id, options: decoderOptions, frequencyHz }],
    durationSeconds: options.duration,
    latencySeconds: LATENCY_SECONDS[isServing ? "serving" : "printing"],
    signal: stop,
    reopen: source.reopen,
    hearsBursts: hearsBursts(descriptor),
    onEvent: (event) => {
      if (event.type === "status") report.reach(event.status.timeSeconds);
      else if (event.type === "decoded") report.hear(event);
    },
    describe: ({ lostSamples }) => `${report.tally}  ${lostSamples} lost`,
    table: () => report.tableLines((process.stderr.rows || 24) - 2),
  });
}

/** Gives nothing for a recording or a sound card, whose centre is known only once it is open. */
function defaultFrequency({ descriptor, options: { input, center } }: Decoding): number | undefined {
  const { kind } = sourceRequestOf({ input, center });
  if (kind === "file" || kind === "soundcard") return undefined;
  const station = kind === "demo" ? DEMO_STATIONS.find(({ decoder }) => decoder === descriptor.id) : undefined;
  if (station) return station.frequencyHz;
  const remedies = [descriptor.whereToTune ?? "Give one, such as 144.8M."];
  if (descriptor.acceptsAudio) remedies.push("For a sound file, use --audio.");
  throw new UsageError("No frequency was given.", remedies.join(" "));
}
