import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LatestAnswer } from '../../renderer/screens/rating/draft/latest-answer.svelte.ts';
import { draftLeftOpen, leaveDraft } from '../../renderer/screens/rating/draft/left-drafts.ts';
import { OpenDraft } from '../../renderer/screens/rating/draft/open-draft.svelte.ts';
import type { Draft } from '../../shared/drafts/api.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function opened({ writeMs = 0 } = {}) {
  const request = { product: 'p', start: '', end: '', inputs: {} };
  const first: Draft = { id: 'one', product: 'p', options: [{ name: '', request }], active: 0 };
  const disk = { draft: first, full: false, writes: 0 };
  const draft = new OpenDraft(first, async (saved) => {
    await new Promise((resolve) => setTimeout(resolve, writeMs));
    if (disk.full) throw new Error('The disk is full');
    Object.assign(disk, { draft: saved, writes: disk.writes + 1 });
  });
  return { draft, disk, savedName: () => disk.draft.options[0]?.request.insured?.name ?? '' };
}

test('during steady typing the disk is never a second behind', async () => {
  const { draft, disk, savedName } = opened({ writeMs: 100 });
  for (let keys = 1; keys <= 200; keys++) {
    draft.type('insured.name', 'я'.repeat(keys));
    await vi.advanceTimersByTimeAsync(50);
    expect((keys - savedName().length) * 50).toBeLessThan(1000);
  }
  expect(disk.writes).toBeLessThan(50);
});

test('a failed save is reported, and tried again until it succeeds', async () => {
  const { draft, disk, savedName } = opened();
  disk.full = true;
  draft.type('insured.name', 'Пример');
  await vi.advanceTimersByTimeAsync(10_000);
  expect(draft.autosave.error).toEqual(new Error('The disk is full'));
  disk.full = false;
  await vi.advanceTimersByTimeAsync(3000);
  expect([savedName(), draft.autosave.error, draft.autosave.unsaved]).toEqual(['Пример', undefined, false]);
});

test('a draft that could not be saved when it was left opens as it was typed', async () => {
  const { draft, disk } = opened();
  disk.full = true;
  draft.type('insured.name', 'Пример');
  const reopened = leaveDraft(draft).then(() => draftLeftOpen('one'));
  await vi.advanceTimersByTimeAsync(100);
  expect((await reopened)?.options[0]?.request.insured).toEqual({ name: 'Пример' });
});

test('a removed draft is never written again, but one that could not be removed is', async () => {
  const { draft, savedName } = opened();
  draft.type('insured.name', 'a');
  await expect(draft.autosave.stopFor(() => Promise.reject(new Error('no')))).rejects.toThrow('no');
  await vi.advanceTimersByTimeAsync(1000);
  expect(savedName()).toBe('a');
  draft.type('insured.name', 'ab');
  await draft.autosave.stopFor(async () => undefined);
  draft.type('insured.name', 'abc');
  await vi.advanceTimersByTimeAsync(5000);
  expect(savedName()).toBe('a');
});

test('a run of keystrokes is one step of undo, and a pause or another field starts the next', () => {
  const { draft } = opened();
  for (const value of ['1', '12']) draft.type('inputs.sum', value);
  vi.advanceTimersByTime(2000);
  draft.type('inputs.sum', '123');
  draft.type('inputs.group.factor', '2');
  expect([draft.travel('undo'), draft.request.inputs]).toEqual(['inputs.group.factor', { sum: '123' }]);
  expect([draft.travel('undo'), draft.request.inputs]).toEqual(['inputs.sum', { sum: '12' }]);
  expect([draft.travel('undo'), draft.request.inputs, draft.canUndo]).toEqual(['inputs.sum', {}, false]);
  expect([draft.travel('redo'), draft.request.inputs]).toEqual(['inputs.sum', { sum: '12' }]);
  draft.type('inputs.sum', '9');
  expect(draft.canRedo).toBe(false);
});

test('clearing a field leaves no trace in the request, but a list keeps its rows in place', () => {
  const { draft } = opened();
  draft.set('inputs.group.factor', '2');
  draft.set('reasons.group.factor', 'why');
  draft.set('inputs.rows.1.name', 'a');
  draft.set('inputs.rows.2.name', 'b');
  expect(draft.request.reasons).toEqual({ 'group.factor': 'why' });
  for (const path of ['inputs.group.factor', 'reasons.group.factor', 'inputs.rows.1.name']) draft.set(path, '');
  expect(draft.request).toEqual({ product: 'p', start: '', end: '', inputs: { rows: [{}, { name: 'b' }] } });
});

test('up to four options share their client and nothing else, and a removed one can be brought back', () => {
  const { draft } = opened();
  draft.set('inputs.sum', '1');
  for (let press = 0; press < 5; press++) draft.addOption();
  draft.set('inputs.sum', '4');
  draft.type('insured.name', 'Пример');
  const summary = () => draft.options.map(({ request }) => `${request.insured?.name} ${request.inputs.sum}`);
  expect(summary()).toEqual(['Пример 1', 'Пример 1', 'Пример 1', 'Пример 4']);
  draft.removeOption(3);
  expect([draft.options.length, draft.active]).toEqual([3, 2]);
  draft.travel('undo');
  expect([summary()[3], draft.active]).toEqual(['Пример 4', 3]);
});

test('fast typing prices the first and the newest value, and never shows an older answer after a newer', async () => {
  const asked: number[] = [];
  const price = new LatestAnswer((value: number) => {
    asked.push(value);
    return new Promise<number>((resolve) => setTimeout(() => resolve(value * 2), 100 - value));
  });
  for (const value of [1, 2, 3, 4]) price.ask(value);
  expect(asked).toEqual([1]);
  await vi.advanceTimersByTimeAsync(500);
  expect([asked, price.answer]).toEqual([[1, 4], 8]);
});
