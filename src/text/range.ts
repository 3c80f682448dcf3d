/** Start and end offsets; the end is exclusive. */
export type Range = readonly [start: number, end: number];
