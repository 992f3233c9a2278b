import type { Overrides } from "@superhet/iq-files";
import { openRecording } from "@superhet/iq-files/node";
import type { Dongle } from "@superhet/rtlsdr-driver";
import type { HardwareSettings } from "../protocol/settings.js";
import { openDemoSource } from "../sources/demo-source.js";
import { DongleSource } from "../sources/dongle-source.js";
import { type RecordingOptions, RecordingSource } from "../sources/recording-source.js";
import type { Source } from "../sources/source.js";
import { openUsbSource } from "../sources/usb-source.js";
import type { SoundcardRequest } from "./soundcard.js";

export type SourceRequest =
  | { kind: "dongle"; serial?: string; index?: number; settings?: Partial<HardwareSettings> }
  | { kind: "rtl_tcp"; host: string; port: number; settings?: Partial<HardwareSettings> }
  | { kind: "demo"; settings?: Partial<HardwareSettings> }
  | SoundcardRequest
  /** `-` is standard input. */
  | ({ kind: "file"; path: string; overrides?: Overrides } & RecordingOptions);

/** Opens a source. Each kind loads its own code, so a recording needs neither USB nor sound libraries. */
export async function openSource(request: SourceRequest, signal?: AbortSignal): Promise<Source> {
  switch (request.kind) {
    case "file":
      return RecordingSource.open(() => openRecording(request.path, { ...request.overrides, signal }), request);
    case "demo":
      return openDemoSource(request.settings);
    case "soundcard":
      return (await import("./soundcard.js")).openSoundcard(request);
    case "dongle":
      return openUsbSource(await import("@superhet/rtlsdr-driver/node"), request);
    case "rtl_tcp": {
      const { connectRtlTcp } = await import("@superhet/rtlsdr-driver/node");
      const { host, port, settings } = request;
      const connect = (): Promise<Dongle> => connectRtlTcp({ host, port });
      const source = await DongleSource.open("rtl_tcp", connect, settings, `rtl_tcp at ${host}:${port}`);
      source.reopen = (last) => openSource({ ...request, settings: last });
      return source;
    }
  }
}
