// A pocket calculator in whole-number fractions, which shares nothing with the engine.

export type Fraction = [top: bigint, bottom: bigint];

export function fractionOf(decimal: string): Fraction {
  const [whole, decimals = ''] = decimal.split('.');
  return [BigInt(whole + decimals), 10n ** BigInt(decimals.length)];
}

export const times = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * c, b * d];
const over = ([a, b]: Fraction, [c, d]: Fraction): Fraction => (c < 0n ? [-a * d, -b * c] : [a * d, b * c]);
const plus = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * d + c * b, b * d];
const negated = ([a, b]: Fraction): Fraction => [-a, b];
export const same = ([a, b]: Fraction, [c, d]: Fraction) => a * d === c * b;

/** In hundredths, half up. */
export const kopecks = ([top, bottom]: Fraction) => (top * 200n + bottom) / (bottom * 2n);

/** Works out a formula as it is printed in English. */
export function calculate(printed: string): Fraction {
  const tokens = printed
    .replace(/,(?=\d)/g, '')
    .replaceAll('-', '−')
    .match(/round up|min|max|[\d.]+|\S/g);
  const factor = (): Fraction => {
    const token = tokens.shift();
    if (token === '−') return negated(factor());
    if (token === 'round up') {
      const [top, bottom] = factor();
      return [(top + bottom - 1n) / bottom, 1n];
    }
    if (token === 'min' || token === 'max') {
      const [, first, , second] = [tokens.shift(), sum(), tokens.shift(), sum(), tokens.shift()];
      return first[0] * second[1] < second[0] * first[1] === (token === 'min') ? first : second;
    }
    if (token !== '(') return fractionOf(token);
    const inner = sum();
    tokens.shift();
    return inner;
  };
  const product = () => {
    let value = factor();
    while (tokens[0] === '×' || tokens[0] === '/') value = (tokens.shift() === '×' ? times : over)(value, factor());
    return value;
  };
  const sum = () => {
    let value = product();
    while (tokens[0] === '+' || tokens[0] === '−')
      value = plus(value, tokens.shift() === '+' ? product() : negated(product()));
    return value;
  };
  const value = sum();
  if (tokens.length) throw new Error(`Cannot read ${printed}`);
  return value;
}
