export const same = (value: unknown): unknown => value

/** Gives nothing where a callback throws, as it may on a value that was never meant for it. */
export const tryCall = <A>(
  call: (...values: never[]) => A,
  ...values: unknown[]
): A | undefined => {
  try {
    return call(...(values as never[]))
  } catch {
    return undefined
  }
}
