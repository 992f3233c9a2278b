/** The level of a bin that was not measured. */
export const OUTSIDE_DBFS: number = -200;

/** More samples at full scale than this is overload rather than chance. */
export const CLIPPING_SHARE: number = 0.001;
