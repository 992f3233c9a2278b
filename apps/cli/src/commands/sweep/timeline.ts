const MAX_COLUMNS = 1600;
const MAX_ROWS = 640;

/** What a sweep has seen, at the size of a picture, so that days of reports take no more memory than minutes. */
export class Timeline {
  /** The strongest level of each bin. */
  readonly peaksDbfs: Float32Array;
  /** Each row is the strongest of its reports, in columns that are each the strongest of their bins. */
  rows: { time: Date; levelsDbfs: Float32Array }[] = [];
  reportCount = 0;
  #reportsPerRow = 1;

  constructor(binCount: number) {
    this.peaksDbfs = new Float32Array(binCount).fill(Number.NEGATIVE_INFINITY);
  }

  add(levelsDbfs: Float32Array, time: Date): void {
    keepStronger(this.peaksDbfs, levelsDbfs);
    const binCount = this.peaksDbfs.length;
    const columnCount = Math.min(MAX_COLUMNS, binCount);
    if (this.reportCount++ % this.#reportsPerRow === 0) {
      if (this.rows.length === MAX_ROWS) this.#halve();
      this.rows.push({ time, levelsDbfs: new Float32Array(columnCount).fill(Number.NEGATIVE_INFINITY) });
    }
    const row = this.rows[this.rows.length - 1].levelsDbfs;
    levelsDbfs.forEach((level, bin) => {
      const column = Math.floor((bin * columnCount) / binCount);
      row[column] = Math.max(row[column], level);
    });
  }

  #halve(): void {
    for (let index = 0; index < this.rows.length; index += 2) {
      keepStronger(this.rows[index].levelsDbfs, this.rows[index + 1].levelsDbfs);
    }
    this.rows = this.rows.filter((_, index) => index % 2 === 0);
    this.#reportsPerRow *= 2;
  }
}

function keepStronger(kept: Float32Array, other: Float32Array): void {
  other.forEach((level, index) => {
    kept[index] = Math.max(kept[index], level);
  });
}
