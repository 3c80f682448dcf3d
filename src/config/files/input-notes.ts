/** Gets a file that is about to be read or looked for, or a folder whose listing counts. */
export type InputListener = (place: string) => void;

let listener: InputListener | undefined;

export function noteInput(place: string): void {
  listener?.(place);
}

/** Tells what a load depends on, even if it fails. No other work may run meanwhile. */
export async function withInputsNoted<Result>(
  note: InputListener,
  load: () => Promise<Result>,
): Promise<Result> {
  listener = note;
  try {
    return await load();
  } finally {
    listener = undefined;
  }
}
