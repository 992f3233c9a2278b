import type { Receiver } from "../control/receiver.js";
import { ReceiverError } from "../problem.js";
import type { HardwareSettings } from "../protocol/settings.js";
import { openDemoSource } from "../sources/demo-source.js";
import { DongleSource } from "../sources/dongle-source.js";
import { RecordingSource } from "../sources/recording-source.js";
import type { Source } from "../sources/source.js";
import type { PageSource } from "./page-protocol.js";

async function openDongleSource({ serial, index, settings }: Extract<PageSource, { kind: "dongle" }>): Promise<Source> {
  const { openDongle } = await import("@superhet/rtlsdr-driver/browser");
  return DongleSource.open("dongle", () => openDongle({ serial, index }), settings);
}

async function grantedSerials(): Promise<string[]> {
  const { listDongles } = await import("@superhet/rtlsdr-driver/browser");
  return (await listDongles()).map(({ serial }) => serial);
}

/** Each kind of source loads its own code, which keeps the first visit small. */
async function openPageSource(source: PageSource): Promise<Source> {
  switch (source.kind) {
    case "dongle":
      return openDongleSource(source);
    case "demo":
      return openDemoSource(source.settings);
    case "soundcard":
      return new (await import("../sources/soundcard-source.js")).SoundcardSource(source);
    case "file": {
      const { openRecording } = await import("@superhet/iq-files/browser");
      return RecordingSource.adopt(await openRecording(source.files, source.overrides), { paced: true });
    }
  }
}

/** A dongle that vanishes is waited for by its serial, so that another cannot take its place. */
export function playPageSource(receiver: Receiver, request: PageSource): Promise<void> {
  if (request.kind !== "dongle") return receiver.play(() => openPageSource(request), { holdAtEnd: true });
  let serial: string | undefined;
  let namesakeCount = 0;
  const countNamesakes = (serials: string[]): number => serials.filter((other) => other === serial).length;
  const open = async (): Promise<Source> => {
    const serials = await grantedSerials();
    const source = await openPageSource(request);
    serial = source.state.hardware?.serial;
    namesakeCount = countNamesakes(serials);
    return source;
  };
  const reopen = async (settings?: Partial<HardwareSettings>): Promise<Source> => {
    if (namesakeCount <= 1) return openDongleSource({ kind: "dongle", serial, settings });
    // Many dongles leave the factory with one serial. Only when all are back can an index tell them apart.
    const areAllBack = countNamesakes(await grantedSerials()) >= namesakeCount;
    if (areAllBack) return openDongleSource({ ...request, serial, settings });
    throw new ReceiverError({ code: "not-found", message: "The dongle is still away.", remedy: "Plug it in again." });
  };
  return receiver.play(open, { reopen });
}
