import { expect, test, vi } from 'vitest';
import { failureCode, officePc, REFERRED, REQUEST } from '../archive/office-pc.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFile, temporaryFolder } from '../support/folders.ts';
import { testSigner } from '../support/keys.ts';

const newPc = (name?: string) => officePc(temporaryFolder(), name);
type Pc = Awaited<ReturnType<typeof newPc>>;

/** The premium is 0.336% of the sum: 3,360.00 for each million. */
const insuring = (millions: number) => ({ inputs: { ...REQUEST.inputs, sumInsured: `${millions}000000` } });
const accept = (pc: Pc, number: string, details = {}) =>
  pc.call('archive.setOutcome', { number, outcome: 'accepted', ...details });
const totals = async (pc: Pc) => (await pc.call('archive.overview')).total;
const tally = (quotes: number, accepted: number, quoted: string, taken: string) => ({
  quotes,
  accepted,
  premiums: [{ currency: 'RUB', quoted, accepted: taken }],
});

test('a quote and its revisions are one deal, at the latest premium until the client accepts one', async () => {
  const pc = await newPc();
  const first = await pc.issue(insuring(10));
  const second = await pc.issue(insuring(20), { revises: first.number });
  expect(await totals(pc)).toMatchObject(tally(1, 0, '67200.00', '0.00'));
  expect((await accept(pc, first.number)).remarks).toMatchObject([{ code: 'revised' }]);
  expect(await totals(pc)).toMatchObject(tally(1, 1, '33600.00', '33600.00'));

  expect((await accept(pc, second.number)).remarks).toMatchObject([{ code: 'acceptance-moved' }]);
  expect(await totals(pc)).toMatchObject({ ...tally(1, 1, '67200.00', '67200.00'), acceptedShare: '100.0' });
  expect(pc.archive.row(first.number).outcome).toBe('open');
});

test('a renewal is another deal', async () => {
  const pc = await newPc();
  const { number } = await pc.issue(insuring(10));
  await accept(pc, number);
  await accept(pc, (await pc.issue(insuring(20), { renews: number })).number);
  expect(await totals(pc)).toMatchObject(tally(2, 2, '100800.00', '100800.00'));
});

test('the options of a draft are one deal: once the draft is gone, at head office, and after a repair', async () => {
  const [pc, head] = [await newPc(), await newPc()];
  const options = [10, 20, 30].map((sum) => ({ name: `${sum}`, request: { ...REQUEST, ...insuring(sum) } }));
  const draft = { ...pc.drafts.create({ request: REQUEST }), options };
  pc.drafts.save(draft);
  const numbers = [];
  for (const [option, { request }] of options.entries())
    numbers.push((await pc.issue(request, { draft: { id: draft.id, option } })).number);
  await pc.call('drafts.remove', { id: draft.id });
  await accept(pc, numbers[1]);
  await head.merge(await pc.backup());
  pc.loseDatabase();
  await pc.repair();
  for (const at of [pc, head]) expect(await totals(at)).toMatchObject(tally(1, 1, '67200.00', '67200.00'));
});

test('options that only their draft ties together, as release 1.0 left them, are one deal', async () => {
  const pc = await newPc();
  const issued = [await pc.issue(insuring(10)), await pc.issue(insuring(20))];
  const options = issued.map(({ number, quote }) => ({ name: '', request: quote.request, issued: number }));
  pc.drafts.save({ ...pc.drafts.create({ request: REQUEST }), options });
  expect(await totals(pc)).toMatchObject({ quotes: 1 });
});

test('where two PCs accepted two versions, a merge says so and the later acceptance counts', async () => {
  const [pc, head] = [await newPc(), await newPc()];
  const first = await pc.issue(insuring(10));
  const second = await pc.issue(insuring(20), { revises: first.number });
  await head.merge(await pc.backup());
  await accept(pc, second.number);
  await accept(head, first.number);
  expect((await head.merge(await pc.backup())).conflicts).toMatchObject([{ code: 'deal-conflict' }]);
  await pc.merge(await head.backup());
  for (const at of [pc, head]) expect(await totals(at)).toMatchObject(tally(1, 1, '33600.00', '33600.00'));
});

test('a referral is accepted only with a trusted approval that stands', async () => {
  const [pc, approver] = [await newPc(), testSigner('Согласующий Примеров')];
  const [approved, declined] = [(await pc.issue(REFERRED)).number, (await pc.issue(REFERRED)).number];
  await expect(accept(pc, approved)).rejects.toMatchObject(failureCode('not-approved'));
  await pc.answer(approved, approver);
  await pc.answer(declined, approver, 'declined');
  await expect(accept(pc, approved)).rejects.toMatchObject(failureCode('not-approved'));
  pc.trust(approver);
  await expect(accept(pc, declined)).rejects.toThrow(/the approver declined it/);
  expect(await accept(pc, approved)).toMatchObject({ outcome: 'accepted', remarks: [] });
  expect(await totals(pc)).toMatchObject(tally(2, 1, '312000.00', '156000.00'));
});

test('a replaced referral no longer waits for an approver', async () => {
  const pc = await newPc();
  const { number } = await pc.issue(REFERRED);
  await pc.issue({}, { revises: number });
  expect(pc.archive.search({ filter: { status: 'referred' } }).rows).toEqual([]);
  expect(pc.archive.row(number).status).toBe('replaced');
  await expect(accept(pc, number)).rejects.toMatchObject(failureCode('not-approved'));
});

test('accepting an expired quote says so', async () => {
  const pc = await newPc();
  const { number, quote } = await pc.issue();
  vi.setSystemTime(Date.parse(quote.validUntil) + 2 * 86_400_000);
  const noted = await accept(pc, number).finally(() => vi.useRealTimers());
  expect(noted).toMatchObject({ outcome: 'accepted', remarks: [{ code: 'expired' }] });
});

test('the commands note an outcome with its details, and total the deals as the page does', async () => {
  const pc = await newPc();
  const run = (...args: string[]) => runCli([...args, '--json'], pc);
  const { number } = await pc.issue(insuring(10));
  const request = temporaryFile('запрос.json', JSON.stringify({ ...REQUEST, ...insuring(20) }));
  const [option] = (await run('issue', request, '--out', `${request}.pdf`, '--option-of', number)).json();

  const policy = '=ИМ-27/001 <b>';
  expect((await run('outcome', option.number, 'accepted', '--policy', policy)).json()).toMatchObject([
    { number: option.number, outcome: 'accepted', policy },
  ]);
  await run('outcome', number, 'declined', '--reason', 'Мала сумма');
  expect((await run('list')).json()).toMatchObject([{ policy }, { outcome: 'declined', reason: 'Мала сумма' }]);
  const [overview] = (await run('overview')).json();
  expect(overview.total).toMatchObject(tally(1, 1, '67200.00', '67200.00'));
  expect(overview).toEqual(await pc.call('archive.overview'));
  expect(await pc.problems()).toEqual([]);

  for (const [args, status, cause] of [
    [[number, 'won'], 2, /Allowed: accepted, declined, open/],
    [[number, 'declined', '--policy', '1'], 2, /Policy number: only an accepted quote has one/],
    [[number, 'accepted', '--policy', '1'.repeat(101)], 2, /at most 100 characters/],
    [['27-1', 'accepted'], 1, /no quote No. 27-1/],
  ] as const)
    expect(await runCli(['outcome', ...args], pc)).toMatchObject({ status, stderr: expect.stringMatching(cause) });
});
