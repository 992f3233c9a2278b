import type { IqOutput } from "./iq-writer.js";
import type { ByteSink } from "./sink.js";

const BLOCK_BYTES = 512;
/** SigMF wants a folder that is named as its recording is. */
const PATH = "recording/recording";

/** A POSIX ustar header, with GNU tar's binary size from 8 GiB on. */
function tarHeader(path: string, sizeBytes: number): Uint8Array {
  const header = new Uint8Array(BLOCK_BYTES);
  const put = (offset: number, text: string): void => header.set(new TextEncoder().encode(text), offset);
  const putOctal = (offset: number, digits: number, value: number): void =>
    put(offset, value.toString(8).padStart(digits, "0"));
  put(0, path);
  putOctal(100, 7, 0o644);
  putOctal(108, 7, 0);
  putOctal(116, 7, 0);
  if (sizeBytes < 8 ** 11) putOctal(124, 11, sizeBytes);
  else {
    header[124] = 0x80;
    new DataView(header.buffer).setBigUint64(128, BigInt(sizeBytes));
  }
  putOctal(136, 11, Math.floor(Date.now() / 1000));
  // The checksum counts its own field as spaces.
  put(148, "        0");
  put(257, "ustar\u000000");
  const checksum = header.reduce((sum, byte) => sum + byte, 0);
  putOctal(148, 7, checksum);
  return header;
}

function paddingAfter(sizeBytes: number): Uint8Array {
  return new Uint8Array((BLOCK_BYTES - (sizeBytes % BLOCK_BYTES)) % BLOCK_BYTES);
}

/** Both files of a SigMF recording in one tar. A tar library would need the size of the samples before the first. */
export function sigmfArchiveIn(file: ByteSink): IqOutput {
  let dataBytes = 0;
  let metadata = new Uint8Array(0);
  file.append(new Uint8Array(BLOCK_BYTES));
  const sink: ByteSink = {
    isSeekable: true,
    get pending(): Promise<void> | undefined {
      return file.pending;
    },
    append(bytes: Uint8Array): void {
      file.append(bytes);
      dataBytes += bytes.length;
    },
    writeAt: (position: number, bytes: Uint8Array): void => file.writeAt(BLOCK_BYTES + position, bytes),
    close(): void | Promise<void> {
      file.writeAt(0, tarHeader(`${PATH}.sigmf-data`, dataBytes));
      const metaHeader = tarHeader(`${PATH}.sigmf-meta`, metadata.length);
      const end = new Uint8Array(2 * BLOCK_BYTES);
      for (const part of [paddingAfter(dataBytes), metaHeader, metadata, paddingAfter(metadata.length), end])
        file.append(part);
      return file.close();
    },
  };
  const saveMetadata = (json: string): void => {
    metadata = new TextEncoder().encode(json);
  };
  return { container: "sigmf", sink, saveMetadata };
}
