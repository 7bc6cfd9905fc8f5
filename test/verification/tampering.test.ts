import { PDF } from '@libpdf/core';
import * as fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { sha256 } from '../../main/signing/certificate.ts';
import { signDigest } from '../../main/signing/cms.ts';
import { asRef, pageRef } from '../../main/signing/pdf/document.ts';
import { dict, Stream } from '../../main/signing/pdf/objects.ts';
import { PdfFile } from '../../main/signing/pdf/pdf-file.ts';
import { Revision } from '../../main/signing/pdf/revision.ts';
import { fillGap, roomFor } from '../../main/signing/pdf/signature-slot.ts';
import { approvalPlace, layOutApproval } from '../../main/verification/approval/approval-revision.ts';
import { drawStamp } from '../../main/verification/approval/draw-stamp.ts';
import { inspectSheet } from '../../main/verification/inspect-sheet.ts';
import { readSignatures } from '../../main/verification/read-signatures.ts';
import {
  answered,
  APPROVER,
  asLibrarySigner,
  fileOf,
  RATED,
  REFERRED,
  signedSheet,
  UNDERWRITER,
} from '../signing/sheets.ts';
import { hasPdfsig, pdfsig, testSigner } from '../support/keys.ts';

const SEED = 20270101;
const [underwriter, approver] = [testSigner(UNDERWRITER), testSigner(APPROVER)];
const sheets = {} as Record<'rated' | 'referred' | 'approved', Buffer>;
const KINDS = ['rated', 'referred', 'approved'] as const;

beforeAll(async () => {
  sheets.rated = await signedSheet(RATED, underwriter);
  sheets.referred = await signedSheet(REFERRED, underwriter);
  sheets.approved = await answered(sheets.referred, approver, 'approved', 'Yes');
});

function gapsOf(sheet: Buffer) {
  const ranges = [...sheet.toString('latin1').matchAll(/\/ByteRange \[0 (\d+) (\d+)/g)];
  return ranges.map(([, start, end]) => ({ start: Number(start), end: Number(end) }));
}

const replaced = (bytes: Buffer, from: string | RegExp, to: string) =>
  Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');

const foreignSigner = asLibrarySigner(approver);

test.each(KINDS)('an untouched %s sheet is sound', (kind) => {
  expect(inspectSheet(sheets[kind])).toMatchObject({ intact: true, reproduced: true, sound: true });
});

describe('a changed byte never passes', () => {
  test.each(KINDS)('anywhere in a %s sheet', async (kind) => {
    const sheet = sheets[kind];
    // Counted from the end, where the signatures and the indexes are.
    const places = fc.oneof(fc.nat(sheet.length - 1), fc.nat(4000)).map((back) => sheet.length - 1 - back);
    await fc.assert(
      fc.property(
        places,
        fc.integer({ min: 1, max: 255 }),
        (at, bits) => !inspectSheet(sheet.with(at, sheet[at]! ^ bits)).intact,
      ),
      { seed: SEED, numRuns: 150 },
    );
  });

  test('within a signature’s own digits, not even from capital to small', () => {
    const { approved } = sheets;
    const places = gapsOf(approved).flatMap(({ start, end }) =>
      Array.from({ length: end - start }, (_, at) => start + at),
    );
    const passing = places
      .filter((at) => at % 13 === 0)
      .filter((at) => [1, 32].some((bit) => !readSignatures(approved.with(at, approved[at]! ^ bit)).fault));
    expect(passing).toEqual([]);
  });

  test('in the zeros after a signature, where no signature reaches', () => {
    for (const { end } of gapsOf(sheets.approved)) {
      expect(inspectSheet(sheets.approved.with(end - 2, '7'.charCodeAt(0))).intact).toBe(false);
    }
  });

  test('in the decision or the comment', () => {
    expect(inspectSheet(replaced(sheets.approved, '/approved', '/declined'))).toMatchObject({
      intact: false,
      answer: undefined,
    });
    expect(inspectSheet(replaced(sheets.approved, '(Yes)', '(Not)'))).toMatchObject({
      intact: false,
      answer: undefined,
    });
  });
});

describe.each(KINDS)('after the last signature of a %s sheet', (kind) => {
  test.each(['\n', '\0', '% a note\n', '%%EOF\n'])('%j never passes', (tail) => {
    expect(inspectSheet(Buffer.concat([sheets[kind], Buffer.from(tail)])).fault).toBe('changed-later');
  });

  const changes: Record<string, (pdf: PDF) => unknown> = {
    'an added page': (pdf) => pdf.addPage(),
    'words drawn on a page': (pdf) => pdf.getPage(0)!.drawText('1.00', { x: 50, y: 700 }),
    'an annotation': (pdf) =>
      pdf.getPage(0)!.addTextAnnotation({ rect: { x: 9, y: 9, width: 20, height: 20 }, contents: 'x' }),
    'an added attachment': (pdf) => pdf.addAttachment('note.txt', Buffer.from('x')),
    'a replaced attachment': (pdf) => pdf.addAttachment('result.json', Buffer.from('{}'), { overwrite: true }),
  };

  test.each(Object.keys(changes))('%s never passes, signed or not', async (change) => {
    const pdf = await PDF.load(sheets[kind]);
    changes[change]!(pdf);
    const changed = await pdf.save({ incremental: true });
    const { bytes: signed } = await (await PDF.load(changed)).sign({ signer: foreignSigner });
    for (const bytes of [changed, signed]) {
      expect(inspectSheet(bytes)).toMatchObject({
        intact: false,
        sound: false,
        fault: 'changed-later',
        answer: undefined,
      });
    }
  });

  test.skipIf(!hasPdfsig)('another program’s signature is no approval, though pdfsig calls it valid', async () => {
    const { bytes } = await (await PDF.load(sheets[kind])).sign({ signer: foreignSigner });
    expect(pdfsig(fileOf(bytes)).at(-1)).toMatchObject({ valid: true, wholeFile: true });
    expect(inspectSheet(bytes).fault).toBe('changed-later');
  });
});

describe('a validly signed approval never passes', () => {
  /** An approval of `base`, whose text is edited before it is signed. */
  async function approvalOf(base: Buffer, edit = (text: string) => text, move = {}) {
    const issued = new PdfFile(base);
    const place = { ...approvalPlace(new PdfFile(sheets.referred))!, ...move };
    const answer = {
      decision: 'approved' as const,
      comment: '',
      approver: approver.certificate,
      signedAt: '2027-01-01T10:00:00+03:00',
    };
    const stamp = await drawStamp(answer, place, 'ru');
    const { bytes, gap } = layOutApproval(issued, place, { ...answer, stamp, room: roomFor(approver) });
    const added = Buffer.from(edit(bytes.toString('latin1', base.length)), 'latin1');
    return fillGap({ bytes: Buffer.concat([base, added]), gap }, approver);
  }

  test('unless it is of the exact shape', async () => {
    expect(inspectSheet(await approvalOf(sheets.referred)).intact).toBe(true);
  });

  test.each([
    ['with its stamp elsewhere on the page', { rectangle: [0, 0, 595, 842] }],
    ['with its stamp drawn to another scale', { width: 50 }],
  ])('%s', async (_how, move) => {
    expect(inspectSheet(await approvalOf(sheets.referred, undefined, move)).fault).toBe('changed-later');
  });

  test.each([
    ['with a hidden stamp', '/F 132', '/F 134'],
    ['with an action in its stamp', '/Flags', '/AA   '],
    [
      'that drops the first signature from the form',
      /\[\d+ 0 R (\d+ 0 R)\]/,
      (whole: string, kept: string) => `[${kept}]`.padEnd(whole.length),
    ],
  ])('%s', async (_how, from, to) => {
    const sheet = await approvalOf(sheets.referred, (text) => text.replace(from, to as string));
    expect(inspectSheet(sheet).fault).toBe('changed-later');
  });

  test('over a page that was replaced in between', async () => {
    const file = new PdfFile(sheets.referred);
    const revision = new Revision(file);
    revision.put(asRef(file.dict(pageRef(file, 0)).get('Contents')), new Stream(dict({}), Buffer.from('q Q')));
    expect(inspectSheet(await approvalOf(revision.write().bytes)).fault).toBe('changed-later');
  });

  test('after another approval', async () => {
    expect(inspectSheet(await approvalOf(sheets.approved)).fault).toBe('changed-later');
  });
});

describe('a valid signature that covers only part of the file never passes', () => {
  function resigned(range: (start: number, end: number, length: number) => number[]) {
    const [{ start, end }] = gapsOf(sheets.rated) as [{ start: number; end: number }];
    const [from = 0, first = 0, next = 0, second = 0] = range(start, end, sheets.rated.length);
    const bytes = replaced(sheets.rated, /(?<=\/ByteRange ).{36}/, `[${from} ${first} ${next} ${second}]`.padEnd(36));
    const covered = Buffer.concat([bytes.subarray(from, from + first), bytes.subarray(next, next + second)]);
    bytes.write(
      signDigest(sha256(covered), underwriter)
        .toString('hex')
        .padEnd(end - start - 2, '0'),
      start + 1,
    );
    return bytes;
  }

  test('though the same signed over all of it does', () => {
    expect(inspectSheet(resigned((start, end, length) => [0, start, end, length - end])).intact).toBe(true);
  });

  test.each<[string, Parameters<typeof resigned>[0]]>([
    ['its start', (start, end, length) => [100, start - 100, end, length - end]],
    ['its end', (start, end, length) => [0, start, end, length - end - 1]],
    ['bytes before the signature', (start, end, length) => [0, start - 500, end, length - end]],
    ['bytes after the signature', (start, end, length) => [0, start, end + 20, length - end - 20]],
  ])('when it leaves out %s', (_part, range) => {
    expect(inspectSheet(resigned(range)).intact).toBe(false);
  });
});
