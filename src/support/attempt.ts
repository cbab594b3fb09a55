/** The result of an action, or nothing if it throws. It is for failures whose reason makes no difference to the caller. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
