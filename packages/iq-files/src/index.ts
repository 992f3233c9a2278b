export type { ByteSource } from "./bytes/input.js";
export { RecordingError, type RecordingErrorCode, type Setting } from "./errors.js";
export { openByteSource } from "./read/open.js";
export type { SampleFormat, ValueType } from "./samples/encoding.js";
export type { AudioRecording, Capture, Container, Overrides, Recording, RecordingInfo } from "./types.js";
export type { AudioWriter, AudioWriterOptions } from "./write/audio-writer.js";
export type { IqWriter, IqWriterOptions } from "./write/iq-writer.js";
