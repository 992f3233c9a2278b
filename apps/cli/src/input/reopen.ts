import { ReceiverError } from "@superhet/receiver";
import { openSource, type PlayOptions, type Source } from "@superhet/receiver/node";
import type { InputOptions } from "../options/input-options.js";
import { sourceRequestOf } from "./source-request.js";

/** For a command that waits for a dongle to come back: opens it again, as it was set. Other sources are not awaited. */
export async function reopenerOf({ state }: Source, options: InputOptions): Promise<PlayOptions["reopen"]> {
  if (!state.hardware) return undefined;
  const request = sourceRequestOf(options);
  if (request.kind === "rtl_tcp") return (settings) => openSource({ ...request, settings });
  if (request.kind !== "dongle") return undefined;
  // Another dongle must not take its place: it has another antenna, which the bias tee might harm.
  const { serial } = state.hardware;
  const namesakeCount = await countWithSerial(serial);
  if (namesakeCount <= 1) return (settings) => openSource({ kind: "dongle", serial, settings });
  // Many dongles leave the factory with one serial. Only when all are back does the request mean what it did.
  return async (settings) => {
    if ((await countWithSerial(serial)) >= namesakeCount) return openSource({ ...request, serial, settings });
    throw new ReceiverError({ code: "not-found", message: "The dongle is still away.", remedy: "Plug it in again." });
  };
}

async function countWithSerial(serial: string): Promise<number> {
  const { listDongles } = await import("@superhet/rtlsdr-driver/node");
  return (await listDongles()).filter((dongle) => dongle.serial === serial).length;
}
