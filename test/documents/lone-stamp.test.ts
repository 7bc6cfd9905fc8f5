import { describe, expect, test } from 'vitest';
import { signatureBlock, writeStamped } from '../../main/documents/layout/stamps.ts';
import { runningFoot, runningHead } from '../../main/documents/layout/letterhead.ts';
import { CERTIFICATE } from '../issuing/sample-sheets.ts';
import { hasPoppler, pagesOf, wordsOf } from '../support/poppler.ts';

function documentOf(lines: number, needsApproval: boolean) {
  const madeAt = '2026-12-01T09:30:00+03:00';
  return writeStamped(() => ({
    lang: 'en',
    title: 'Lines',
    author: '',
    madeAt,
    orientation: 'portrait',
    body: Array.from({ length: lines }, (_, at) => ({ text: `line${at + 1}`, marginTop: 8 })),
    closing: signatureBlock(
      [{ text: 'Last words' }],
      { certificate: CERTIFICATE, signedAt: madeAt, needsApproval },
      'en',
    ),
    header: runningHead([]),
    footer: runningFoot('Foot', 'en'),
    attachments: [],
  }));
}

// A page holds 39 of these lines, so each run of lengths fills a last page to its end.
describe.skipIf(!hasPoppler).each([false, true])('with an approver’s place: %s', (needsApproval) => {
  test.each([1, 2, 7])('the stamp never stands alone after %i full pages', async (pages) => {
    for (let lines = pages * 39 - 8; lines <= pages * 39 + 1; lines++) {
      const { bytes, signatureBox } = await documentOf(lines, needsApproval);
      expect(pagesOf(bytes)[signatureBox.page], `${lines} lines`).toContain(`line${lines}`);
    }
  });
});

test.skipIf(!hasPoppler)('the foot stays in its place on shortened pages', async () => {
  const footOf = async (lines: number) =>
    wordsOf((await documentOf(lines, false)).bytes).find(({ text }) => text === 'Foot')!.top;
  expect(await footOf(39)).toBeCloseTo(await footOf(1));
});
