/** The place value of the last printed digit; 0 if the number was not rounded. */
export function lastDigit(value: number): number {
  const [digits, exponent] = Number(value.toPrecision(12)).toExponential().split("e");
  const decimals = (digits.split(".")[1] ?? "").length;
  return decimals >= 10 ? 0 : Math.min(1, 10 ** (Number(exponent) - decimals));
}
