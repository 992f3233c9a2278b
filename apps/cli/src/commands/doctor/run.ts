import { closestSampleRate, type DongleDescription, DongleError, isValidSampleRate } from "@superhet/rtlsdr-driver";
import { listDongles, UDEV_RULES } from "@superhet/rtlsdr-driver/node";
import { UsageError } from "../../failure.js";
import { matcherOf } from "../../input/source-request.js";
import { print, say } from "../../terminal/messages.js";
import { jsonLine, printable } from "../../terminal/text.js";
import { nameLine } from "../devices/lines.js";
import type { DoctorOptions } from "../doctor.js";
import { examine } from "./examine.js";
import { type Finding, findingOf } from "./finding.js";
import { dongleLines, findingLine, systemLines } from "./report.js";

const LABEL_WIDTH: number = 11;

export async function doctor(options: DoctorOptions, stop: AbortSignal): Promise<void> {
  if (options.udevRules) {
    print(UDEV_RULES.trimEnd());
    return;
  }
  if (!isValidSampleRate(options.rate)) {
    throw new UsageError(
      `A dongle cannot sample at ${options.rate} S/s.`,
      `Try --rate ${closestSampleRate(options.rate)}.`,
    );
  }
  const isWanted = matcherOf(options.input);
  let problems = 0;
  const report = (finding: Finding, dongle?: DongleDescription): void => {
    if (finding.status === "problem") problems++;
    if (options.json) print(asJson(finding, dongle));
    else if (options.report) print(printable(findingLine(finding)));
    else for (const line of asLines(finding)) print(printable(line));
  };

  if (options.report) for (const line of systemLines()) print(printable(line));
  try {
    const present = await listDongles();
    if (!present.some(isWanted)) throw notFound(present, options.report ? "as asked for" : options.input);
    for (const dongle of present.filter(isWanted)) {
      if (stop.aborted) break;
      const heading = options.report ? dongleLines(dongle) : [nameLine(dongle)];
      if (!options.json) for (const line of heading) print(printable(line));
      for await (const finding of examine(dongle, present, options, stop)) report(finding, dongle);
    }
  } catch (error) {
    report(findingOf("usb", error));
  }

  if (problems > 0) {
    say(`Found ${problems === 1 ? "a problem" : `${problems} problems`}.`);
    process.exitCode = 1;
  } else {
    say(stop.aborted ? "Stopped early, with no problem so far." : "No problems found.");
  }
}

function notFound(present: readonly DongleDescription[], input: string | undefined): DongleError {
  return present.length === 0
    ? new DongleError("not-found", "No RTL-SDR dongle was found.")
    : new DongleError("not-found", `There is no dongle ${input}.`, {
        remedy: "`superhet devices` lists those there are.",
      });
}

function asJson({ facts, ...finding }: Finding, dongle: DongleDescription | undefined): string {
  return jsonLine({ index: dongle?.index, serial: dongle?.serial, ...finding, ...facts });
}

function asLines({ status, message, remedy }: Finding): string[] {
  const label = `  ${status === "problem" ? "PROBLEM" : status}`.padEnd(LABEL_WIDTH);
  const advice = remedy?.split("\n").map((line) => `${" ".repeat(LABEL_WIDTH)}${line}`.trimEnd()) ?? [];
  return [label + message, ...advice];
}
