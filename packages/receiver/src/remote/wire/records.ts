// What a server sends: binary messages, each of any number of records. A record is its kind (1 byte), the count of
// its fields (1), the length of its payload (4), the fields (8 each, floats) and the payload. All is little-endian.

const KINDS = ["ping", "json", "spectrum", "hop", "silence", "adpcm", "opus", "clip"] as const;
const HEAD_BYTES = 6;
const FIELD_BYTES = 8;

export interface WireRecord {
  kind: (typeof KINDS)[number];
  fields: readonly number[];
  payload: Uint8Array;
}

export const NO_PAYLOAD: Uint8Array = new Uint8Array(0);

function sizeOf({ fields, payload }: WireRecord): number {
  return HEAD_BYTES + FIELD_BYTES * fields.length + payload.length;
}

export function packRecords(records: readonly WireRecord[]): Uint8Array {
  const bytes = new Uint8Array(records.reduce((total, record) => total + sizeOf(record), 0));
  const view = new DataView(bytes.buffer);
  let offset = 0;
  for (const { kind, fields, payload } of records) {
    view.setUint8(offset, KINDS.indexOf(kind));
    view.setUint8(offset + 1, fields.length);
    view.setUint32(offset + 2, payload.length, true);
    offset += HEAD_BYTES;
    for (const field of fields) {
      view.setFloat64(offset, field, true);
      offset += FIELD_BYTES;
    }
    bytes.set(payload, offset);
    offset += payload.length;
  }
  return bytes;
}

/** Passes over kinds that it does not know. Throws a `RangeError` if the message is cut short. */
export function unpackRecords(buffer: ArrayBufferLike): WireRecord[] {
  const view = new DataView(buffer);
  const records: WireRecord[] = [];
  for (let offset = 0; offset < buffer.byteLength; ) {
    const kind = KINDS.at(view.getUint8(offset));
    const fieldsOffset = offset + HEAD_BYTES;
    const fields = Array.from({ length: view.getUint8(offset + 1) }, (_, index) =>
      view.getFloat64(fieldsOffset + FIELD_BYTES * index, true),
    );
    const payloadOffset = fieldsOffset + FIELD_BYTES * fields.length;
    const payload = new Uint8Array(buffer, payloadOffset, view.getUint32(offset + 2, true));
    if (kind) records.push({ kind, fields, payload });
    offset = payloadOffset + payload.length;
  }
  return records;
}
