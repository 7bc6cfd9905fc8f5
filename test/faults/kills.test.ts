import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { killRounds, WORKS } from './kill-rounds.ts';

test.each(WORKS)('kill -9 while %s leaves every acknowledged quote whole', async (work) => {
  const rounds = await Array.fromAsync(killRounds(temporaryFolder(), [work], 2, 7));
  expect(rounds).toHaveLength(2);
});
