/** A number as it is written: its digits, times ten to the exponent. */
export const toDecimal = (value: number): { digits: bigint; exponent: number } => {
  const [mantissa, exponent] = value.toExponential().split('e') as [string, string]
  const [whole, fraction = ''] = mantissa.split('.')
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length }
}

/** Divides exactly, in decimal: in binary, 0.3 is no multiple of 0.1, and a tolerance would guess. */
export const isMultiple = (value: number, step: number): boolean => {
  if (value % step === 0) return true
  if (!Number.isFinite(value) || (Number.isInteger(step) && Math.abs(value) < 2 ** 53)) return false
  const dividend = toDecimal(value)
  const divisor = toDecimal(step)
  const shift = dividend.exponent - divisor.exponent
  // The dividend's last digit isn't 0, so one that is finer than the divisor's leaves a remainder.
  return shift >= 0 && (dividend.digits * 10n ** BigInt(shift)) % divisor.digits === 0n
}
