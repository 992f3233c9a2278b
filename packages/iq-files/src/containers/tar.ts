import { type Input, tagAt } from "../bytes/input.js";
import { damaged } from "../errors.js";

/** A file within another. */
export interface Member {
  readonly name: string;
  readonly position: number;
  readonly sizeBytes: number;
}

const BLOCK_BYTES = 512;
const MAX_ENTRIES = 10_000;
const MAX_EXTENSION_BYTES = 65536;

export function isTar(head: Uint8Array): boolean {
  return tagAt(head, 257, 262) === "ustar";
}

/** Lists the files of a tar archive by jumping from header to header, where a tar library would read all of it. */
export async function listTar(input: Input): Promise<Member[]> {
  const members: Member[] = [];
  let extension: { name?: string; sizeBytes?: number } = {};
  let position = 0;
  for (let entry = 0; entry < MAX_ENTRIES; entry++) {
    const header = await input.peek(position, BLOCK_BYTES);
    if (header.length < BLOCK_BYTES || !isTar(header)) break;
    position += BLOCK_BYTES;
    const type = tagAt(header, 156, 157);
    const sizeBytes = extension.sizeBytes ?? parseSize(header.subarray(124, 136));
    if (!Number.isSafeInteger(sizeBytes) || sizeBytes < 0) throw damaged(input.name, "a tar header has no valid size");

    if (type === "x" || type === "L") {
      const text = textOf(await input.peek(position, Math.min(sizeBytes, MAX_EXTENSION_BYTES)));
      extension = type === "L" ? { name: text } : parsePax(text);
    } else {
      if (type === "0" || type === "\0") members.push({ name: extension.name ?? nameOf(header), position, sizeBytes });
      extension = {};
    }
    position += Math.ceil(sizeBytes / BLOCK_BYTES) * BLOCK_BYTES;
  }
  return members;
}

function textOf(field: Uint8Array): string {
  return new TextDecoder().decode(field).split("\0", 1)[0];
}

function nameOf(header: Uint8Array): string {
  // GNU tar has a space after "ustar", and other things where POSIX has the folder.
  const folder = header[262] === 0 ? textOf(header.subarray(345, 500)) : "";
  return (folder && `${folder}/`) + textOf(header.subarray(0, 100));
}

/** Octal digits, or from 8 GiB on in GNU tar, a marked big-endian number. */
function parseSize(field: Uint8Array): number {
  if (field[0] === 0x80) return field.subarray(1).reduce((size, byte) => size * 256 + byte, 0);
  return Number.parseInt(textOf(field), 8);
}

function parsePax(records: string): { name?: string; sizeBytes?: number } {
  const size = /^\d+ size=(\d+)$/m.exec(records)?.[1];
  return { name: /^\d+ path=(.*)$/m.exec(records)?.[1], sizeBytes: size === undefined ? undefined : Number(size) };
}
