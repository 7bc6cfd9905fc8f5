import { truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { officePc, overwrite } from '../archive/office-pc.ts';
import { temporaryFolder } from '../support/folders.ts';
import { seriousAxeFindings } from '../support/screen-checks.ts';
import { sitDown } from '../support/sit-down.ts';

test('an old backup is restored, and the quote issued after it is brought back', async () => {
  const pc = await officePc(temporaryFolder());
  const first = await pc.issue();
  const desk = await sitDown({ data: pc.data });
  await desk.open('settings/care');
  const backup = await desk.save('Save a backup…');
  const second = await pc.issue();

  await desk.choose('Restore from a file…', backup);
  await desk.button('Restore').click();
  await desk.sees(`The replaced archive holds 1 document that this one lacks: ${second.number}.`);
  expect(pc.numbers()).toEqual([first.number]);
  await desk.button('Bring back').click();
  await desk.sees('Added: 1 document.');
  expect(pc.numbers().sort()).toEqual([first.number, second.number].sort());
});

test('a backup that was cut short is refused, and the archive stays as it was', async () => {
  const pc = await officePc(temporaryFolder());
  const { number } = await pc.issue();
  const backup = await pc.backup();
  truncateSync(backup, 100_000);
  const desk = await sitDown({ data: pc.data });
  await desk.open('settings/care');
  await desk.choose('Restore from a file…', backup);
  await desk.button('Restore').click();
  await desk.page.getByRole('alert').getByText('damaged').waitFor();
  expect([pc.numbers(), await pc.problems()]).toEqual([[number], []]);
});

test('a damaged archive is not shown as an empty one, and leads to its repair', async () => {
  const pc = await officePc(temporaryFolder());
  const { number, sheet } = await pc.issue();
  overwrite(pc.database, 0, 8192);
  const desk = await sitDown({ data: pc.data });
  await desk.open('archive');
  await desk.page.getByRole('alert').getByRole('link').click();
  await desk.sees('The archive is damaged or missing');
  expect(await seriousAxeFindings(desk.page)).toEqual([]);
  await desk.button('Repair the archive').click();
  await desk.sees('The archive is restored: 1 document.');
  await desk.open(`quote/${number}`);
  const { bytes } = await desk.saved(() => desk.button('Save the sheet').click());
  expect(bytes.equals(sheet)).toBe(true);
});
