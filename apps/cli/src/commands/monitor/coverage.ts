import { type MonitorSettings, wholeBand } from "@superhet/receiver";
import { planCoverage, type Source } from "@superhet/receiver/node";
import { UsageError } from "../../failure.js";
import { anyHolds, describeRanges } from "../../input/ranges.js";
import { say } from "../../terminal/messages.js";
import type { ChannelOptions } from "../monitor.js";

/** The 2 m amateur band, with the DC spike between two channels. */
const DEFAULT_CENTER_HZ = 145_006_250;

const FM_BROADCAST = { lowHz: 87.5e6, highHz: 108e6 };

/** Long blocks are cheaper, but a scan loses a block or two at each hop. */
export function latencySecondsFor(scan: MonitorSettings["scan"]): number {
  return scan ? 0.016 : 0.25;
}

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Tunes the source to the channels and says what will be heard. Returns the scan, if one is needed. */
export async function cover(
  source: Source,
  channels: MonitorSettings["channels"],
  options: ChannelOptions,
): Promise<MonitorSettings["scan"]> {
  const saysWhere = options.center !== undefined || Array.isArray(channels) || channels.range !== undefined;
  if (!saysWhere && anyHolds(source.state.hardware?.ranges ?? [], DEFAULT_CENTER_HZ)) {
    await source.configure?.({ centerHz: DEFAULT_CENTER_HZ });
  }
  const keepCenter = options.center !== undefined;
  const { centersHz, frequenciesHz, missedCount } = planCoverage(channels, source, { keepCenter });
  const reach = describeRanges(source.state.hardware?.ranges ?? source.bands ?? [wholeBand(source.state)]);
  const region = Array.isArray(channels) || channels.stepHz ? undefined : channels.region;
  if (frequenciesHz.length + missedCount === 0 && region) {
    throw new UsageError("There is no channel of the band plan in that range.", "Widen it, or give --step.");
  }
  if (frequenciesHz.length === 0) {
    throw new UsageError(
      `No channel is within reach of the input, which covers ${reach}.`,
      "Choose channels in that range, or correct --center and --rate.",
    );
  }
  const scanning = centersHz.length > 1;
  if (scanning && options.squelch === "off") {
    throw new UsageError(
      `These channels take ${centersHz.length} hops, so they cannot all be recorded throughout.`,
      "Choose channels that fit in one band, or leave out --squelch off.",
    );
  }
  if (missedCount > 0) say(`Warning: left out ${plural(missedCount, "channel")}, as the input covers only ${reach}.`);
  if (centersHz.length > 0) {
    if (keepCenter) say("The channels do not fit around --center, so it is not used.");
    await source.configure?.({ centerHz: centersHz[0] });
  }
  const extent = describeRanges([{ lowHz: frequenciesHz[0], highHz: frequenciesHz[frequenciesHz.length - 1] }]);
  const watched = `${plural(frequenciesHz.length, "channel")}, ${extent}`;
  say(`Monitoring ${watched}${scanning ? `, in ${centersHz.length} hops` : ""}, from ${source.state.label}.`);
  if (region && !options.region)
    say(`They follow the band plan of ITU region ${region}. --region or --step changes that.`);
  if (
    frequenciesHz.some((frequencyHz) => frequencyHz >= FM_BROADCAST.lowHz && frequencyHz < FM_BROADCAST.highHz) &&
    options.squelch !== "off"
  ) {
    say("Each broadcast station counts as one transmission, and is too wide to be recorded well. Hear it with listen.");
  }
  return scanning ? { centersHz, staySeconds: options.stay } : undefined;
}
