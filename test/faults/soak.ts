import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { killRounds, WORKS } from './kill-rounds.ts';

// npm run soak -- [ROUNDS] [SEED]

const [count = 200, seed = Date.now() % 1_000_000] = process.argv.slice(2).map(Number);
assert(Number.isInteger(count) && count > 0 && Number.isInteger(seed), 'Usage: npm run soak -- [ROUNDS] [SEED]');
const folder = mkdtempSync(join(tmpdir(), 'tarifnik-soak-'));
console.log(`${count} rounds of kill -9, seed ${seed}. If one fails, its data stays in ${folder}`);

const tally = Object.fromEntries(WORKS.map((work) => [work, { kills: 0, 'inside a transaction': 0 }]));
let done = 0;
for await (const { work, midWrite } of killRounds(folder, WORKS, count, seed)) {
  tally[work]!.kills++;
  if (midWrite) tally[work]!['inside a transaction']++;
  if (++done % 20 === 0) console.log(`${done} of ${count}`);
}
assert.equal(done, count, 'Too many processes ended before they could be killed');
console.table(tally);
console.log('Every acknowledged quote was whole after every kill.');
rmSync(folder, { recursive: true });
