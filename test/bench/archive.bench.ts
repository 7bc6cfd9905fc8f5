import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createDispatcher } from '../../main/workstation/dispatcher.ts';
import { openServices } from '../../main/workstation/services.ts';
import { fillArchive, type Sought } from './archive-quotes.ts';
import { median, milliseconds, type Measurement } from './measure.ts';

const SIZES = [10_000, 1_000_000] as const;
const ROUNDS = 9;
const REPEATS = 10;
const FIRST_CALLS = ['drafts.list', 'archive.facets', 'archive.search', 'archive.count'];

interface Subject {
  folder: string;
  sought: Sought[];
  search(input: object): Promise<number>;
}

/** Each text finds at least the quote that it was taken from. */
const searching = (textsOf: (sought: Sought) => string[]) => async (subject: Subject) => {
  const texts = subject.sought.flatMap(textsOf);
  for (const text of texts) assert((await subject.search({ filter: { text } })) > 0, text);
  return texts.length;
};

const typed = (text: string) => [...text].map((_, place) => text.slice(0, place + 1));

const FIRST_PAGES = [
  {},
  { filter: { product: 'property' } },
  { filter: { status: 'referred' } },
  { filter: { underwriter: 'Андеррайтер 7' } },
  { filter: { from: '2024-01-01', to: '2024-06-30' } },
  { sort: { by: 'premium', descending: true } },
  { sort: { by: 'insured', descending: false } },
];

/** Each returns how many times it did its work. */
const WORKS: Record<string, (subject: Subject) => Promise<number>> = {
  'Search by name, at each keystroke': searching(({ word }) => typed(word)),
  'Search by INN, at each keystroke': searching(({ inn }) => typed(inn)),
  'Search by a whole number and by its last group': searching(({ number }) => [number, number.slice(-5)]),
  async 'First page, plain, filtered and sorted'({ search }) {
    for (let repeat = 0; repeat < REPEATS; repeat++)
      for (const page of FIRST_PAGES) assert.equal(await search(page), 50);
    return REPEATS * FIRST_PAGES.length;
  },
  // Loading the program is left out: it is the same for both, and would hide any difference.
  async 'Start-up to the first page'({ folder }) {
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      const call = createDispatcher(openServices(folder, { threads: true }));
      for (const method of FIRST_CALLS) assert((await call(method, {})).ok);
    }
    return REPEATS;
  },
};

function subjectOf(folder: string, size: number): Subject {
  const sought = fillArchive(folder, size);
  const call = createDispatcher(openServices(folder, { threads: false }));
  const search = async (input: object) => {
    const answer = await call('archive.search', input);
    assert(answer.ok);
    return (answer.value as { rows: unknown[] }).rows.length;
  };
  return { folder, sought, search };
}

export async function run(): Promise<Measurement[]> {
  const folder = mkdtempSync(join(tmpdir(), 'tarifnik-bench-'));
  try {
    const subjects = SIZES.map((size) => subjectOf(join(folder, String(size)), size));
    const measurements: Measurement[] = [];
    for (const [name, work] of Object.entries(WORKS)) {
      const times: number[][] = subjects.map(() => []);
      for (let round = 0; round <= ROUNDS; round++) {
        for (const [place, subject] of subjects.entries()) {
          let count = 1;
          const time = await milliseconds(async () => (count = await work(subject)));
          // The first round only warms up.
          if (round > 0) times[place]!.push(time / count);
        }
      }
      const [small, large] = times as [number[], number[]];
      measurements.push({
        work: `${name}, 1,000,000 quotes`,
        against: '10,000 quotes',
        ratios: large.map((time, round) => time / small[round]!),
        target: { atMost: 3 },
        detail: `${median(large).toFixed(1)} ms against ${median(small).toFixed(1)} ms`,
      });
    }
    return measurements;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
