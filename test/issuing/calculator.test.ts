import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import jsep from 'jsep';
import { describe, expect, test } from 'vitest';
import { hasPoppler, pagesOf } from '../support/poppler.ts';
import { sampleSheet } from './sample-sheets.ts';

type Fraction = [top: bigint, bottom: bigint];

function calculate(node): Fraction {
  if (node.type === 'Literal') {
    const [whole, decimals = ''] = node.raw.split('.');
    return [BigInt(whole + decimals), 10n ** BigInt(decimals.length)];
  }
  const [[a, b], [c, d]] = [node.left ? calculate(node.left) : [0n, 1n], calculate(node.right ?? node.argument)];
  const results = {
    '+': [a * d + c * b, b * d],
    '-': [a * d - c * b, b * d],
    '*': [a * c, b * d],
    '/': [a * d, b * c],
  };
  return results[node.operator];
}

/** Works out arithmetic as an English page prints it, and rounds it half up to minor units. */
function inMinorUnits(printed: string, digits: number) {
  const [top, bottom] = calculate(jsep(printed.replace(/[, ]/g, '').replaceAll('×', '*').replaceAll('−', '-')));
  return (2n * top * 10n ** BigInt(digits) + bottom) / (2n * bottom);
}

const SUM = String.raw`[\d.,()×+−/ ]+?`;

/** Each line's sum insured and the working of its rate, from the page's text alone. */
function linesOn(text: string) {
  const sumInsured = /Premium = ([\d.,]+) ×/.exec(text)?.[1];
  // The line's clause follows its working.
  const rate = new RegExp(String.raw`Rate = (${SUM}) (?:= ${SUM} )?[a-z]`).exec(text)?.[1];
  if (rate && sumInsured) return [{ rate, sumInsured }];
  const items = text.matchAll(new RegExp(String.raw`Rate = (${SUM}) [=≈] [\d.,]+ \(.+?\) ([\d.,]+) `, 'g'));
  return [...items].map(([, rate, sumInsured]) => ({ rate: rate!, sumInsured: sumInsured! }));
}

const cases = ['exact-halves', 'mixed', 'rulings']
  .flatMap((name) =>
    readFileSync(join(import.meta.dirname, '../cases', `${name}.jsonl`), 'utf8')
      .trim()
      .split('\n'),
  )
  .map((line) => JSON.parse(line))
  .filter(({ expect }) => expect.premium)
  .filter((_, index) => index % 9 === 0);

describe.skipIf(!hasPoppler)('a reader with a calculator', () => {
  test.each(cases.map(({ request, expect }) => [request.product, expect.premium, request]))(
    'gets the premium of a %s quote, %s, from the page',
    async (_, premium, request) => {
      const lines = linesOn(pagesOf((await sampleSheet(request)).bytes).join(' '));
      const digits = premium.split('.')[1]?.length ?? 0;
      const premiums = lines.map(({ rate, sumInsured }) => inMinorUnits(`${sumInsured} × (${rate}) / 100`, digits));
      expect(premiums.reduce((total, each) => total + each, 0n)).toBe(BigInt(premium.replace('.', '')));
    },
  );

  test('sees a fraction as a fraction, and a shortened figure marked', async () => {
    const inputs = { sumInsured: '1000000', risks: ['fixed-costs'], riskCoefficient: '1.234567891234' };
    const request = { product: 'business-interruption', start: '2027-01-01', end: '2028-01-31', inputs };
    const [page] = pagesOf((await sampleSheet(request)).bytes);
    expect(page).toContain('Rate = 0.21 × (13/12) × 1.234567891234');
    expect(page).toContain('≈ 1.234568');
  });
});
