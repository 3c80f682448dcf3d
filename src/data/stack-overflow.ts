/** Whether an error, or a parser's report of one, says that the stack ran out. */
export function isStackOverflow(error: unknown): boolean {
  return (
    error instanceof Error && /Maximum call stack size|Not enough stack space/.test(error.message)
  );
}
