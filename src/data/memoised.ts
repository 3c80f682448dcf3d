/** Far more than the distinct values of a project, and little enough to keep memory level. */
const CAPACITY = 20_000;

/** Remembers what a pure function gave for each key. Callers must not change the result. */
export function memoised<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      if (results.size >= CAPACITY) results.clear();
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
}

/** Works a value out when it is first asked for. */
export function once<Result>(compute: () => Result): () => Result {
  let made: { readonly result: Result } | undefined;
  return () => (made ??= { result: compute() }).result;
}
