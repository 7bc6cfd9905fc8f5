import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { price } from '../support/pricing.ts';

// The expected figures were computed in exact fractions, apart from the engine.
describe.each(['rulings', 'exact-halves', 'mixed'])('%s', (file) => {
  const cases = readFileSync(join(import.meta.dirname, `${file}.jsonl`), 'utf8')
    .trim()
    .split('\n')
    .map((line, index) => ({ name: `line ${index + 1}`, ...JSON.parse(line) }));

  test.each(cases)('$name', ({ request, expect: expected }) => {
    const result = price(request);
    expect([result.status, result.premium]).toEqual([expected.status, expected.premium]);
    expect(result.lines.map(({ premium }) => premium)).toEqual(expected.linePremiums ?? []);
    const errors = result.notices.filter(({ severity }) => severity === 'error');
    expect(errors.length > 0).toBe(expected.status === 'refused');
    if (expected.path) expect(errors.map(({ path }) => path)).toContain(expected.path);
  });
});
