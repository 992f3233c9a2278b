import { chance, pick } from "../maths.js";
import type { Instrument, Note, Score } from "./synthesizer.js";

function instrument(
  level: number,
  pan: number,
  decaySeconds: number,
  overtone: number,
  swingTurns: number,
): Instrument {
  return { level, pan, attackSeconds: 0.004, decaySeconds, overtone, swingTurns };
}

const BASS: Instrument = instrument(0.42, 0, 0.5, 1, 0.22);
const PLUCK: Instrument = instrument(0.17, -0.7, 0.18, 2, 0.25);
const LEAD: Instrument = { ...instrument(0.27, 0.5, 0.9, 1, 0.3), attackSeconds: 0.015 };
/** Detuned from an octave. Detuned from unison, its lower sideband would lie under 1 Hz and drag the carrier about. */
const PAD: Instrument = { ...instrument(0.08, 0.2, 4, 2.002, 0.14), attackSeconds: 0.35 };
const PIANO: Instrument = instrument(0.14, -0.6, 1.1, 1, 0.2);
const VIBRAPHONE: Instrument = instrument(0.3, 0.6, 0.8, 4, 0.06);
const BELL: Instrument = instrument(0.42, 0.4, 0.55, 5, 0.05);
const HARP: Instrument = instrument(0.3, -0.6, 0.6, 2, 0.08);
const KICK: Instrument = instrument(0.55, 0, 0.07, 0.5, 0.5);
const SNARE: Instrument = { ...instrument(0.3, -0.1, 0.06, 1.4, 0.2), hiss: 0.75 };
const BRUSH: Instrument = { ...instrument(0.07, 0.4, 0.04, 1, 0), hiss: 1 };

function note(instrument: Instrument, pitch: number, beat: number, beats: number): Note {
  return { instrument, pitch, beat, beats };
}

/** Step 0 is the chord's lowest note, and the steps go on up through its octaves. */
function chordTone(chord: readonly number[], step: number): number {
  return chord[step % chord.length] + 12 * Math.floor(step / chord.length);
}

/** A tune that wanders over the chord in one of `rhythms`. Each four-bar phrase is played twice. */
function melody(
  voice: Instrument,
  chord: readonly number[],
  rhythms: readonly (readonly number[])[],
  bar: number,
  ringBeats: number,
): Note[] {
  const seed = 4 * Math.floor(bar / 8) + (bar % 4);
  let step = chord.length + Math.floor(3 * chance(seed, 0));
  return pick(rhythms, seed, 1).map((beat, index) => {
    step = Math.max(chord.length - 1, Math.min(2 * chord.length, step + pick([-1, -1, 1, 1, 2, -2], seed, index + 2)));
    return note(voice, chordTone(chord, step), beat, ringBeats);
  });
}

const EIGHTHS: readonly number[] = [0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5];
const POP_CHORDS: readonly (readonly number[])[] = [
  [60, 64, 67],
  [55, 59, 62],
  [57, 60, 64],
  [53, 57, 60],
];
const POP_RHYTHMS: readonly (readonly number[])[] = [
  [0, 1, 1.5, 2.5, 3],
  [0, 0.75, 1.5, 2, 3],
  [0.5, 1, 2, 2.5],
  [0, 1.5, 3, 3.5],
];

export const POP: Score = {
  beatsPerMinute: 116,
  beatsPerBar: 4,
  bar: (bar: number): Note[] => {
    const chord = POP_CHORDS[bar % POP_CHORDS.length];
    return [
      ...[0, 2, 2.5].map((beat) => note(KICK, 35, beat, 0.5)),
      ...[1, 3].map((beat) => note(SNARE, 54, beat, 0.5)),
      ...[0.5, 1.5, 2.5, 3.5].map((beat) => note(BRUSH, 0, beat, 0.3)),
      ...[0, 0.75, 1.5, 2, 2.75, 3.5].map((beat) => note(BASS, chord[0] - 12, beat, 0.5)),
      ...EIGHTHS.map((beat, index) => note(PLUCK, chordTone(chord, [0, 2, 3, 4][index % 4]), beat, 0.9)),
      ...chord.map((pitch) => note(PAD, pitch, 0, 4)),
      ...melody(LEAD, chord, POP_RHYTHMS, bar, 0.7),
    ];
  },
};

const JAZZ_CHORDS: readonly (readonly number[])[] = [
  [55, 58, 62, 65],
  [48, 52, 55, 58],
  [53, 57, 60, 64],
  [50, 53, 57, 60],
];
const SWUNG: number = 2 / 3;
const JAZZ_RHYTHMS: readonly (readonly number[])[] = [
  [SWUNG, 1, 1 + SWUNG, 2 + SWUNG],
  [0, 1 + SWUNG, 2, 3],
  [1, 1 + SWUNG, 2, 2 + SWUNG, 3 + SWUNG],
  [0, 2 + SWUNG],
];

export const JAZZ: Score = {
  beatsPerMinute: 84,
  beatsPerBar: 4,
  bar: (bar: number): Note[] => {
    const chord = JAZZ_CHORDS[bar % JAZZ_CHORDS.length];
    const nextRoot = JAZZ_CHORDS[(bar + 1) % JAZZ_CHORDS.length][0];
    return [
      ...[chord[0], chord[1], chord[2], nextRoot + 1].map((pitch, beat) => note(BASS, pitch - 12, beat, 0.95)),
      ...[0, 1, 1 + SWUNG, 2, 3, 3 + SWUNG].map((beat) => note(BRUSH, 0, beat, 0.25)),
      ...[0, 1 + SWUNG].flatMap((beat) => [1, 2, 3, 4].map((step) => note(PIANO, chordTone(chord, step), beat, 1.5))),
      ...melody(VIBRAPHONE, chord, JAZZ_RHYTHMS, bar, 1.3),
    ];
  },
};

const WALTZ_CHORDS: readonly (readonly number[])[] = [
  [69, 72, 76],
  [62, 65, 69],
  [67, 71, 74],
  [60, 64, 67],
  [65, 69, 72],
  [62, 65, 69],
  [64, 68, 71],
  [69, 72, 76],
];
const WALTZ_RHYTHMS: readonly (readonly number[])[] = [
  [0, 1, 2],
  [0, 1.5, 2],
  [0, 1, 1.5, 2, 2.5],
  [0, 2],
];

export const WALTZ: Score = {
  beatsPerMinute: 132,
  beatsPerBar: 3,
  bar: (bar: number): Note[] => {
    const chord = WALTZ_CHORDS[bar % WALTZ_CHORDS.length];
    return [
      note(HARP, chord[0] - 12, 0, 3),
      ...[1, 2].flatMap((beat) => [1, 2].map((step) => note(HARP, chord[step] - 12, beat, 1))),
      ...melody(BELL, chord, WALTZ_RHYTHMS, bar, 3),
    ];
  },
};
