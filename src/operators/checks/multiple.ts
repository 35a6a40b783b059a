/** A number as it is written: its digits, times ten to the exponent. */
export const toDecimal = (value: number): { digits: bigint; exponent: number } => {
  const [mantissa = '', exponent] = value.toExponential().split('e')
  const [whole, fraction = ''] = mantissa.split('.')
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length }
}

/** Divides exactly, in decimal: in binary, 0.3 is no multiple of 0.1, and a tolerance would guess. */
const isMultiple = (value: number, step: number): boolean => {
  if (value % step === 0) return true
  if (!Number.isFinite(value) || (Number.isInteger(step) && Math.abs(value) < 2 ** 53)) return false
  const dividend = toDecimal(value)
  const divisor = toDecimal(step)
  const shift = dividend.exponent - divisor.exponent
  // The dividend's last digit isn't 0, so one that is finer than the divisor's leaves a remainder.
  return shift >= 0 && (dividend.digits * 10n ** BigInt(shift)) % divisor.digits === 0n
}

/** A number keeps this many decimal digits, whatever they are. */
const EXACT_DIGITS = 15

/**
 * The test for one step. With a step such as 0.05, it counts a value in hundredths, which needs no
 * text and no bigint: 19.95 is 1,995 of them, and that is a multiple of 5.
 */
export const isMultipleOf = (step: number): ((value: number) => boolean) => {
  const exactly = (value: number): boolean => isMultiple(value, step)
  if (!Number.isFinite(step) || Number.isInteger(step)) return exactly
  const { digits, exponent } = toDecimal(step)
  if (-exponent > EXACT_DIGITS) return exactly

  const scale = Number(`1e${-exponent}`)
  const unitsInStep = Number(digits)
  return (value) => {
    const units = Math.round(value * scale)
    if (!(Math.abs(units) < 10 ** EXACT_DIGITS)) return exactly(value)
    return (units / scale === value && units % unitsInStep === 0) || value % step === 0
  }
}
