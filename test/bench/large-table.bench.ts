import { strict as assert } from 'node:assert';
import { describe } from '../../main/rating/describe/describe.ts';
import { settleForm } from '../../main/rating/form-state.ts';
import { rate } from '../../main/rating/rate.ts';
import { readTariff } from '../../main/tariffs/read-tariff.ts';
import { sampleRequest, withActivities } from '../support/tariffs.ts';
import { median, milliseconds, type Measurement } from './measure.ts';

const ROUNDS = 5;
const REQUESTS = 2000;

export async function run(): Promise<Measurement[]> {
  const [hundred, thousand, large] = [100, 1000, 10_000].map(withActivities);
  const request = sampleRequest('shapes/13-class-table', { activity: '100.50' });
  const pricing = (source: string) => {
    const tariff = readTariff(source);
    return () => {
      for (let count = 0; count < REQUESTS; count++)
        assert.equal(describe(rate(tariff, settleForm(tariff, request).request), 'ru').premium, '12000.00');
    };
  };
  const works = {
    small: pricing(hundred),
    big: pricing(large),
    some: () => readTariff(thousand),
    all: () => readTariff(large),
  };

  const times = { small: [], big: [], some: [], all: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [side, work] of Object.entries(works)) times[side].push(await milliseconds(work));
  }
  const ratios = (top: number[], bottom: number[]) => top.map((time, round) => time / bottom[round]);
  const each = (side: number[]) => `${((median(side) * 1000) / REQUESTS).toFixed(0)} µs`;
  return [
    {
      work: 'Reading a tariff with a choice and a table of 10,000 rows',
      against: '1,000 rows',
      ratios: ratios(times.all, times.some),
      target: { atMost: 12 },
      detail: `${median(times.all).toFixed(0)} ms against ${median(times.some).toFixed(0)} ms`,
    },
    {
      work: 'Pricing its form, with the steps in words',
      against: '100 rows',
      ratios: ratios(times.big, times.small),
      target: { atMost: 1.5 },
      detail: `${each(times.big)} against ${each(times.small)} a request`,
    },
  ];
}
