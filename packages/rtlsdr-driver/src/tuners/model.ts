// What the tuners' simulated models are made from. A `model.ts` imports nothing but other models: if it took its
// driver's register map, a mistake there would pass the tests.

/** What a simulated tuner can sense of the board that it is on. */
export interface BoardSignals {
  /** The real frequency of a crystal over its nominal one. */
  readonly clockScale: number;
  /** Undefined for a pin that is not driven. */
  gpio(pin: number): boolean | undefined;
  readonly pllLocks: boolean;
}

/** A tuner chip as the I2C bus and the antenna see it. */
export interface SimulatedTuner {
  readonly i2cAddress: number;
  readonly oscillatorHz: number;
  readonly gainDb: number | "auto";
  write(register: number, values: Uint8Array): void;
  read(register: number, length: number): Uint8Array;
}

/** Bits `high` to `low` of `byte`, as data sheets number them. */
export function bitsOf(byte: number, high: number, low: number = high): number {
  return (byte >> low) % 2 ** (high - low + 1);
}

/** A tuner whose registers read back as they were written. */
export abstract class RegisterFile {
  protected readonly registers: Uint8Array = new Uint8Array(0x100);
  protected readonly board: BoardSignals;

  constructor(board: BoardSignals) {
    this.board = board;
  }

  write(register: number, values: Uint8Array): void {
    this.registers.set(values, register);
  }

  read(register: number, length: number): Uint8Array {
    return Uint8Array.from(
      { length },
      (_, offset) => this.status(register + offset) ?? this.registers[register + offset],
    );
  }

  protected abstract status(register: number): number | undefined;
}
