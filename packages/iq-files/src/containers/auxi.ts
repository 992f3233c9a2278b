import { viewOf } from "../bytes/input.js";
import { validTime } from "../limits.js";

/** What the `auxi` chunk of a WAV file says. */
export interface Auxi {
  readonly centerHz?: number;
  readonly startTime?: Date;
}

const START = 0;
const STOP = 16;
const CENTER = 32;
const ADC_RATE = 36;
const BODY_BYTES = 164;

export function parseAuxi(body: Uint8Array): Auxi {
  const text = new TextDecoder(body[1] === 0 || body[0] === 0xff ? "utf-16le" : "utf-8").decode(body);
  if (/^\s*</.test(text) && /<\?xml|<SDR-XML-Root|<Definition/.test(text)) return parseXml(text);
  if (body.length < CENTER + 4) return {};
  const view = viewOf(body);
  const [year, month, , day, hour, minute, second, ms] = Array.from({ length: 8 }, (_, field) =>
    view.getUint16(START + 2 * field, true),
  );
  const isDate = year >= 1970 && year <= 9999 && month >= 1 && month <= 12;
  return {
    centerHz: view.getUint32(CENTER, true) || undefined,
    startTime: isDate ? new Date(Date.UTC(year, month - 1, day, hour, minute, second, ms)) : undefined,
  };
}

/** SDR Console's kind. Two numeric attributes do not call for an XML parser. */
function parseXml(xml: string): Auxi {
  const attribute = (name: string): number => Number(new RegExp(`\\s${name}\\s*=\\s*["']([\\d.]+)`).exec(xml)?.[1]);
  return {
    centerHz: attribute("RadioCenterFreq") || undefined,
    startTime: validTime(new Date(attribute("UTCSeconds") * 1000)),
  };
}

/** The binary kind, in UTC. A centre that is unknown or beyond 32 bits is stored as 0. */
export function formatAuxi(auxi: Auxi, sampleRateHz: number, durationSeconds: number): Uint8Array {
  const body = new Uint8Array(BODY_BYTES);
  const view = viewOf(body);
  const { centerHz = 0, startTime } = auxi;
  if (startTime) {
    setTime(view, START, startTime);
    setTime(view, STOP, new Date(startTime.getTime() + durationSeconds * 1000));
  }
  view.setUint32(CENTER, centerHz < 2 ** 32 ? Math.round(centerHz) : 0, true);
  view.setUint32(ADC_RATE, sampleRateHz, true);
  return body;
}

function setTime(view: DataView, offset: number, time: Date): void {
  const date = [time.getUTCFullYear(), time.getUTCMonth() + 1, time.getUTCDay(), time.getUTCDate()];
  const clock = [time.getUTCHours(), time.getUTCMinutes(), time.getUTCSeconds(), time.getUTCMilliseconds()];
  for (const [field, value] of [...date, ...clock].entries()) view.setUint16(offset + 2 * field, value, true);
}
