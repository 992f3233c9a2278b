import type { DecoderDescriptor } from "@superhet/decoders/registry";

/** A decoder names its own gain when its signals are bursts too short for any gain control to follow. */
export function hearsBursts({ hardware }: DecoderDescriptor): boolean {
  return hardware?.gainDb !== undefined;
}
