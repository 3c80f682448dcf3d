/** Start and end offsets; the end is exclusive. */
export type Range = readonly [start: number, end: number];

export function contains([start, end]: Range, offset: number): boolean {
  return start <= offset && offset < end;
}
