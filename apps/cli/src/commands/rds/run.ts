import type { RdsStation } from "@superhet/decoders";
import { type ChannelSettings, formatFrequency, LIMITS, type ReceiverEvent } from "@superhet/receiver";
import { UsageError } from "../../failure.js";
import { openInput } from "../../input/open-input.js";
import { reopenerOf } from "../../input/reopen.js";
import { runReception } from "../../input/run-reception.js";
import type { Publish } from "../../mqtt/publishing.js";
import { print, say } from "../../terminal/messages.js";
import { jsonLine, printable } from "../../terminal/text.js";
import type { RdsOptions } from "../rds.js";
import { describeChanges, hexLine, stationRecord } from "./format.js";

export async function rds(
  frequencyHz: number,
  options: RdsOptions,
  stop: AbortSignal,
  publish?: Publish,
): Promise<void> {
  const decoders = { rds: true, rdsGroups: options.hex, rbds: options.rbds };
  const channel: ChannelSettings = { frequencyHz, mode: "wfm", stereo: false, decoders };
  const source = await openInput(options, { channel }, stop);
  if (source.state.sampleRateHz < LIMITS.leastRdsRateHz) {
    await source.close();
    throw new UsageError(
      `An input ${formatFrequency(source.state.sampleRateHz)} wide is too narrow to hold RDS.`,
      `Use one of at least ${formatFrequency(LIMITS.leastRdsRateHz)}, or correct --rate.`,
    );
  }

  let shown: RdsStation | undefined;
  let hasHeard = false;
  const onEvent = (event: ReceiverEvent): void => {
    if (event.type === "rds.group") print(hexLine(event.group));
    else if (event.type === "rds" && event.station) {
      const record = { ...stationRecord(frequencyHz, event.station), simulated: source.state.simulated || undefined };
      if (options.json) print(jsonLine(record));
      else if (!options.hex) for (const line of describeChanges(event.station, shown)) print(printable(line));
      publish?.(record);
      shown = event.station;
    } else return;
    hasHeard = true;
  };
  say(`Listening for RDS on ${formatFrequency(frequencyHz)} from ${source.state.label}.`);
  await runReception(source, {
    commands: [{ type: "channel.set", id: 0, settings: channel }],
    durationSeconds: options.duration,
    signal: stop,
    reopen: await reopenerOf(source, options),
    onEvent,
    describe: ({ channels: [status], lostSamples }) =>
      `${shown?.name ?? shown?.pi ?? "no RDS yet"}  ${status?.levelDbfs.toFixed(0) ?? "-"} dBFS  ${lostSamples} lost`,
  });
  if (!hasHeard) say("No RDS was heard. Not every station sends it, and it needs a stronger signal than mono sound.");
}
