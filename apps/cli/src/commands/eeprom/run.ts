import { createReadStream } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { buffer } from "node:stream/consumers";
import { ReceiverError, toProblem } from "@superhet/receiver";
import {
  checkEepromChange,
  type Dongle,
  type DongleDescription,
  DongleError,
  parseEeprom,
  withSerial,
} from "@superhet/rtlsdr-driver";
import { listDongles, openDongle } from "@superhet/rtlsdr-driver/node";
import { UsageError } from "../../failure.js";
import { explainFileError } from "../../file-error.js";
import { matcherOf, selectorOf, usbSelectorOf } from "../../input/source-request.js";
import { homeFolder } from "../../saved/saved-file.js";
import { print, say } from "../../terminal/messages.js";
import { jsonLine, printable } from "../../terminal/text.js";
import type { EepromOptions } from "../eeprom.js";
import { changeLines, contentLines } from "./lines.js";

/** One more than a dump has, which is enough to refuse a longer file. */
const READ_BYTES = 257;

export async function eeprom(options: EepromOptions, stop: AbortSignal): Promise<void> {
  const restored = options.restore === undefined ? undefined : await readDump(options.restore);
  const writes = restored !== undefined || options.serial !== undefined;
  const selector = usbSelectorOf(options.input);
  const matches = (await listDongles()).filter(matcherOf(options.input));
  if (writes && matches.length > 1) {
    throw new UsageError(
      `That could be any of ${matches.length} dongles.`,
      "Choose one with -i usb:INDEX; `superhet devices` lists them.",
    );
  }
  const dongle = await openDongle(selector);
  try {
    const present = await dongle.readEeprom();
    if (options.dump !== undefined) await writeDump(options.dump, present, options.force);
    const image = options.serial === undefined ? restored : withSerial(present, options.serial);
    if (image) await change(dongle, matches[0], { present, image }, options, stop);
    else if (options.json) print(jsonLine(parseEeprom(present)));
    else if (options.dump === undefined)
      for (const line of contentLines(parseEeprom(present), dongle.info.board)) print(printable(line));
  } finally {
    await dongle.close();
  }
}

async function readDump(path: string): Promise<Uint8Array> {
  const image = await buffer(createReadStream(path, { end: READ_BYTES - 1 })).catch((error: unknown) => {
    throw explainFileError(error, "read", path);
  });
  parseEeprom(image);
  return image;
}

async function writeDump(path: string, image: Uint8Array, force: boolean | undefined): Promise<void> {
  await writeFile(path, image, { flag: force ? "w" : "wx" }).catch((error: unknown) => {
    throw explainFileError(error, "write", path);
  });
  say(`Saved the EEPROM in ${path}.`);
}

async function change(
  dongle: Dongle,
  { index }: DongleDescription,
  { present, image }: { present: Uint8Array; image: Uint8Array },
  options: EepromOptions,
  stop: AbortSignal,
): Promise<void> {
  const { info } = dongle;
  checkEepromChange(present, image, info);
  const byteCount = image.filter((byte, offset) => byte !== present[offset]).length;
  if (byteCount === 0) return say("The EEPROM holds that already.");
  say(`This changes ${byteCount === 1 ? "1 byte" : `${byteCount} bytes`} in the EEPROM of usb:${index}.`);
  for (const line of changeLines(present, image, info.board)) say(`  ${line}`);
  if (!options.yes && !(await agrees(stop))) {
    process.exitCode = 1;
    return say("Nothing was written.");
  }
  let recovery = "";
  const backUp = async (bytes: Uint8Array): Promise<void> => {
    const path = await saveBackup(bytes);
    recovery = `superhet eeprom -i usb:${index} --restore "${path}"`;
    // Said beforehand, since what interrupts the write may also end the program.
    say(`Saved a backup. To undo this, or if it is interrupted: ${recovery}`);
  };
  await dongle.writeEeprom(image, backUp).catch((error: unknown) => {
    if (!(error instanceof DongleError) || error.code === "unsupported" || !recovery) throw error;
    const remedy = `Plug the dongle into the same port again, and run:\n  ${recovery}`;
    throw new ReceiverError({ code: error.code, message: error.message, remedy }, { cause: error });
  });
  const contents = parseEeprom(image);
  if (options.json) print(jsonLine(contents));
  say("Written, and read back. The change shows when the dongle is plugged in again.");
  if (contents.serial !== info.serial) say("Saved settings go by serial, so run any `calibrate --save` again then.");
  if (selectorOf(contents.serial).index !== undefined)
    say(`Note that -i usb:${contents.serial} means an index, not this serial.`);
}

async function agrees(stop: AbortSignal): Promise<boolean> {
  if (!process.stdin.isTTY)
    throw new UsageError("There is no terminal to ask on, so nothing was written.", "Add --yes.");
  const terminal = createInterface({ input: process.stdin, output: process.stderr, signal: stop });
  return new Promise<boolean>((resolve) => {
    // Ctrl-C and Ctrl-D close it, and mean no.
    terminal.once("close", () => resolve(false));
    terminal.question("Write it? [y/N] ", (answer) => resolve(/^y(es)?$/i.test(answer.trim())));
  }).finally(() => terminal.close());
}

async function saveBackup(bytes: Uint8Array): Promise<string> {
  const folder = join(homeFolder(), "eeprom");
  const path = join(folder, `${new Date().toISOString().replaceAll(":", "-")}.bin`);
  try {
    await mkdir(folder, { recursive: true });
    await writeFile(path, bytes, { flag: "wx", flush: true });
    return path;
  } catch (cause) {
    const message = `No backup could be saved, so nothing was written: ${toProblem(cause).message}`;
    throw new ReceiverError(
      { code: "no-backup", message, remedy: "Set SUPERHET_HOME to a folder that you may write to." },
      { cause },
    );
  }
}
