import { deflateSync } from 'node:zlib';
import { PDF } from '@libpdf/core';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { signPdf } from '../../main/documents/sign-pdf.ts';
import { renderSheet } from '../../main/issuing/render-sheet.ts';
import { asRef } from '../../main/signing/pdf/document.ts';
import { dict, Stream, type Ref } from '../../main/signing/pdf/objects.ts';
import { PdfFile } from '../../main/signing/pdf/pdf-file.ts';
import { Revision } from '../../main/signing/pdf/revision.ts';
import { inspectSheet } from '../../main/verification/inspect-sheet.ts';
import {
  answered,
  APPROVER,
  asLibrarySigner,
  factsOf,
  RATED,
  REFERRED,
  signedSheet,
  UNDERWRITER,
} from '../signing/sheets.ts';
import { testSigner } from '../support/keys.ts';

const [underwriter, approver] = [testSigner(UNDERWRITER), testSigner(APPROVER)];
const referred = await signedSheet(REFERRED, underwriter);

describe('a file that is no sound sheet gets a clear answer', () => {
  test('unsigned, foreign and not a PDF', async () => {
    const foreign = PDF.create();
    foreign.addPage();
    const unsigned = await foreign.save();
    const { bytes } = await (
      await PDF.load(unsigned)
    ).sign({ signer: asLibrarySigner(approver), subFilter: 'adbe.pkcs7.detached' });
    const { bytes: draft } = await renderSheet(factsOf(RATED, underwriter));
    const files = [unsigned, draft, bytes, Buffer.from('расчёт'), Buffer.of()];
    expect(files.map((file) => inspectSheet(file).fault)).toEqual([
      'unsigned',
      'unsigned',
      'foreign',
      'not-pdf',
      'not-pdf',
    ]);
  });

  test('cut off at any point', () => {
    for (const length of [
      20,
      5000,
      referred.length >> 1,
      referred.length - 1500,
      referred.length - 100,
      referred.length - 3,
    ]) {
      expect(inspectSheet(referred.subarray(0, length)).fault, `${length} of ${referred.length}`).toBe('cut-off');
    }
  });

  async function signedWith(edit: (file: PdfFile, revision: Revision, attachment: Ref) => unknown) {
    const rendered = await renderSheet(factsOf(RATED, underwriter));
    const file = new PdfFile(rendered.bytes);
    const revision = new Revision(file);
    const [, spec] = file.array(file.dict(file.dict(file.catalog.get('Names')).get('EmbeddedFiles')).get('Names'));
    edit(file, revision, asRef(file.dict(file.dict(spec).get('EF')).get('F')));
    return signPdf({ ...rendered, bytes: revision.write().bytes }, underwriter);
  }

  test.each<[string, Parameters<typeof signedWith>[0]]>([
    [
      'unpacks to 100 MB',
      (_, revision, ref) =>
        revision.put(ref, new Stream(dict({ Filter: 'FlateDecode' }), deflateSync(Buffer.alloc(1e8), { level: 1 }))),
    ],
    [
      'is its own length',
      (_, revision, ref) => revision.putWritten(ref, `<</Length ${ref.number} 0 R>>\nstream\n\nendstream`),
    ],
    ['is nested without end', (_, revision, ref) => revision.putWritten(ref, '['.repeat(100_000))],
    ['is an array of millions', (_, revision, ref) => revision.putWritten(ref, `[${'0 '.repeat(3_000_000)}]`)],
  ])('with an attachment that %s', async (_how, edit) => {
    const inspection = inspectSheet(await signedWith(edit));
    expect(inspection).toMatchObject({ intact: true, reproduced: false });
    expect(inspection.problem?.en).toContain('missing, damaged or too large');
  });

  test('with an index that leads back to itself', () => {
    const looped = '%PDF-1.7\nxref\n0 0\ntrailer\n<</Prev 9 /Root 1 0 R>>\nstartxref\n9\n%%EOF\n';
    expect(inspectSheet(Buffer.from(looped))).toMatchObject({ fault: 'unsigned', reproduced: false });
  });

  test('with any word of its structure swapped for another', async () => {
    const text = (await answered(referred, approver)).toString('latin1');
    const words = [...text.matchAll(/\/\w+|\d+ 0 R|\d+|[[\]]/g)].filter(({ index }) => index > referred.length - 4000);
    const others = fc.constantFrom('null', '-1', '9999999999', '0.5', '[', '<<', '(', '/Prev', '1 0 R', '');
    await fc.assert(
      fc.property(fc.constantFrom(...words), others, ({ index, 0: word }, other) => {
        const swapped = text.slice(0, index) + other.padEnd(word.length) + text.slice(index + word.length);
        return swapped === text || !inspectSheet(Buffer.from(swapped, 'latin1')).intact;
      }),
      { seed: 20270101, numRuns: 200 },
    );
  });
});
