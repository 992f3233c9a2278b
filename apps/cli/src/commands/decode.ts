import type { DecoderDescriptor, DecoderFeed, DecoderOption } from "@superhet/decoders/registry";
import { type Command, Option } from "commander";
import { addMqttOptions, type MqttOptions } from "../mqtt/options.js";
import { address, flagOf, position } from "../options/decoder-values.js";
import { addInputOptions, type InputOptions } from "../options/input-options.js";
import { frequency, numberBetween, oneOf, port, widthBetween } from "../options/values.js";

export interface DecodeOptions extends InputOptions, MqttOptions {
  audio?: string;
  json?: boolean;
  host?: string;
  /** The decoder's own options and its feeds, by their names. */
  [name: string]: unknown;
}

/** What a sound file has no use for. */
const RADIO_OPTIONS = ["input", "center", "swapIq", "gain", "ppm", "biasTee", "directSampling", "converter"];

export function optionOf(name: string, declared: DecoderOption): Option {
  const taking = (value: string): Option =>
    new Option(`${flagOf(name)} <${value}>`, declared.description).default(declared.default);
  switch (declared.kind) {
    case "flag":
      return new Option(flagOf(name), declared.description);
    case "choice":
      return taking(flagOf(name).slice(2)).argParser(oneOf(declared.choices));
    case "number":
      return taking("number").argParser(numberBetween(declared.least, declared.most));
    case "width":
      return taking("width").argParser(widthBetween(declared.least, declared.most)).conflicts("audio");
    case "position":
      return taking("lat,lon").argParser(position);
  }
}

function feedOptionOf(name: string, { transport, description, port: usualPort }: DecoderFeed): Option {
  switch (transport) {
    case "stdout":
      return new Option(flagOf(name), description).conflicts("json");
    case "tcp":
      return new Option(`${flagOf(name)} [port]`, description).preset(String(usualPort ?? 0)).argParser(port);
    case "udp":
      return new Option(`${flagOf(name)} <host:port>`, description).argParser(address);
    case "files":
      return new Option(`${flagOf(name)} <folder>`, description);
  }
}

/** A decoder's command, made from its descriptor. */
export function defineDecode(program: Command, descriptor: DecoderDescriptor, stop: AbortSignal): void {
  const command = program.command(descriptor.id).description(descriptor.summary);
  if (descriptor.frequencyHz === undefined) {
    command.argument("[freq]", "such as 144.8M (default: the centre of a recording)", frequency);
  }
  if (descriptor.acceptsAudio) {
    const description = "decode a WAV of FM audio, or - for standard input; bare s16le needs --rate";
    command.addOption(new Option("--audio <file>", description).conflicts(RADIO_OPTIONS));
  }
  for (const [name, declared] of Object.entries(descriptor.options)) {
    if (declared.description) command.addOption(optionOf(name, declared));
  }
  command.option("--json", "print JSON Lines");
  const feeds = Object.entries(descriptor.feeds ?? {});
  for (const [name, feed] of feeds) command.addOption(feedOptionOf(name, feed));
  if (feeds.some(([, { transport }]) => transport === "tcp")) {
    command.option("--host <address>", "where the TCP ports listen (default: 127.0.0.1)");
  }
  addInputOptions(addMqttOptions(command)).action(async () => {
    const { decode } = await import("./decode/run.js");
    await decode(descriptor, command.processedArgs[0], command.opts(), stop);
  });
}
