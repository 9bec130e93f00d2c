// Forms, flags and APIs hold numbers as text. `Number()` alone would also take '', ' 1', '0x10' and 'Infinity'.

const SMALL_INTEGER = /^(?:u?int(?:8|16|32)|varu?int32)$/
const INTEGER_TEXT = /^-?\d+$/

/** An exponent is allowed because `String(0.0000001)` has one. */
const FLOAT_TEXT = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i

/**
 * The number that decimal text stands for, if the builtin's input type is `number`. Any other text is returned as it
 * is, for the codec to check. That includes integers of 64 bits or more, which a number could not hold.
 */
export function numberFromText(text: string, builtin: string): number | string {
  const isFloat = builtin === 'float32' || builtin === 'float64'
  const isDecimal = isFloat ? FLOAT_TEXT.test(text) : SMALL_INTEGER.test(builtin) && INTEGER_TEXT.test(text)
  if (!isDecimal) return text
  const value = Number(text)
  // Adding 0 turns -0 into 0, since an integer has only one zero.
  if (!isFloat) return Number.isSafeInteger(value) ? value + 0 : text
  return Number.isFinite(value) ? value : text
}
