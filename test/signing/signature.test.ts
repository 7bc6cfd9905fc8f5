import { execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { PDF, PdfDict } from '@libpdf/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { signPdf } from '../../main/documents/sign-pdf.ts';
import { renderSheet } from '../../main/issuing/render-sheet.ts';
import { signDetached, verifyDetached } from '../../main/signing/detached.ts';
import { inspectSheet } from '../../main/verification/inspect-sheet.ts';
import { temporaryFolder } from '../support/folders.ts';
import { hasPdfsig, pdfsig, testSigner } from '../support/keys.ts';
import { AUTHORITY, certify, hasOpenssl, openssl, signerOf } from './openssl.ts';
import { answered, APPROVER, factsOf, fileOf, RATED, REFERRED, signedSheet, UNDERWRITER } from './sheets.ts';

const [underwriter, approver] = [testSigner(UNDERWRITER), testSigner(APPROVER)];
const poppler = (program: string, ...args: string[]) => execFileSync(program, args, { encoding: 'utf8' });
let referred: Buffer;
let approved: Buffer;

beforeAll(async () => {
  referred = await signedSheet(REFERRED, underwriter);
  approved = await answered(referred, approver, 'approved', 'При условии (осмотра) \\ в марте');
});

describe.skipIf(!hasPdfsig)('poppler', () => {
  test('finds one valid PAdES signature over the whole of a referred sheet', () => {
    expect(pdfsig(fileOf(referred))).toEqual([
      { name: UNDERWRITER, type: 'ETSI.CAdES.detached', valid: true, wholeFile: true },
    ]);
  });

  test('finds both signatures valid after approval, and the same attachments', () => {
    expect(pdfsig(fileOf(approved))).toMatchObject([
      { name: UNDERWRITER, valid: true },
      { name: APPROVER, type: 'ETSI.CAdES.detached', valid: true, wholeFile: true },
    ]);
    expect(poppler('pdfdetach', '-list', fileOf(approved))).toMatch(/^4 embedded files/);
  });

  test('reads the approver’s stamp as text: decision, owner, certificate, validity and comment', () => {
    const text = poppler('pdftotext', fileOf(approved), '-');
    for (const words of [
      'СОГЛАСОВАНО',
      APPROVER,
      approver.certificate.serialNumber,
      'При условии (осмотра) \\ в марте',
    ]) {
      expect(text).toContain(words);
    }
    expect(text.match(/с \d\d\.\d\d\.\d{4} по \d\d\.\d\d\.\d{4}/g)?.length).toBeGreaterThanOrEqual(2);
  });

  test('finds the longest comment cut short on the stamp, with no page added, while the signature holds all of it', async () => {
    const comment = 'Очень длинная причина отказа. '.repeat(17).slice(0, 500);
    const declined = await answered(referred, testSigner('Ж'.repeat(64)), 'declined', comment);
    expect(poppler('pdftotext', fileOf(declined), '-')).toMatch(/НЕ СОГЛАСОВАНО[^]*…/);
    expect(inspectSheet(declined).answer).toMatchObject({ decision: 'declined', comment });
  });

  test('finds every font embedded under a name of its own, and the PDF/A-3 claim kept', () => {
    const fonts = poppler('pdffonts', fileOf(approved)).trim().split('\n').slice(2);
    expect(fonts.every((line) => / yes yes yes /.test(line))).toBe(true);
    expect(new Set(fonts.map((line) => line.split(' ')[0])).size).toBe(fonts.length);
    expect(poppler('pdfinfo', '-meta', fileOf(approved))).toMatch(/pdfaid:part>3</);
  });

  test('accepts a signature on a file whose objects are packed in streams', async () => {
    const rendered = await renderSheet(factsOf(REFERRED, underwriter));
    const bytes = await (await PDF.load(rendered.bytes)).save({ useXRefStream: true });
    const sheet = await answered(await signPdf({ ...rendered, bytes }, underwriter), approver);
    expect(pdfsig(fileOf(sheet))).toMatchObject([{ valid: true }, { valid: true, wholeFile: true }]);
    expect(inspectSheet(sheet).sound).toBe(true);
  });
});

test('both widgets are as PDF/A wants them: printed, with one appearance, and the file keeps its identifier', async () => {
  const pdf = await PDF.load(approved);
  const resolve = pdf.context.registry.resolve.bind(pdf.context.registry);
  const widgets = pdf
    .getForm()!
    .getFields()
    .map((field) => field.getDict());
  expect(widgets.map((widget) => widget.getNumber('F')?.value)).toEqual([132, 132]);
  for (const widget of widgets) {
    expect([...(widget.getDict('AP', resolve) as PdfDict).keys()].map(({ value }) => value)).toEqual(['N']);
  }
  const identifiers = [...approved.toString('latin1').matchAll(/\/ID \[(<\w+>)/g)].map(([, id]) => id);
  expect(identifiers).toEqual(Array(3).fill(identifiers[0]));
});

test('a name that looks like PDF syntax stays text', async () => {
  const name = '/ByteRange [0 1 2 3] /Contents <00> ) %%EOF startxref';
  const sheet = await signedSheet(REFERRED, testSigner(name), ({ quote }) => (quote.insurer.name = name));
  expect(inspectSheet(await answered(sheet, approver, 'declined', name))).toMatchObject({
    sound: true,
    answer: { comment: name },
  });
});

describe.skipIf(!hasOpenssl)('OpenSSL', () => {
  const folder = temporaryFolder();

  test('verifies a sheet’s signature as CAdES up to its root, and finds no signing time in it, as PAdES demands', async () => {
    const root = certify(folder, 'Корневой центр', { extensions: AUTHORITY });
    const sheet = await signedSheet(
      RATED,
      signerOf(certify(folder, UNDERWRITER, { issuer: root, key: ['-newkey', 'rsa:2048'] })),
    );
    const [start, end] = /\/ByteRange \[0 (\d+) (\d+)/.exec(sheet.toString('latin1'))!.slice(1).map(Number) as [
      number,
      number,
    ];
    const signature = [
      '-inform',
      'DER',
      '-in',
      fileOf(Buffer.from(sheet.toString('latin1', start + 1, end - 1), 'hex')),
    ];
    const content = fileOf(Buffer.concat([sheet.subarray(0, start), sheet.subarray(end)]));
    const trust = ['-cades', '-CAfile', root.cert, '-purpose', 'any', '-out', fileOf('')];
    expect(openssl('cms', '-verify', '-binary', ...signature, '-content', content, ...trust)).toContain(
      'CAdES Verification successful',
    );
    const printed = openssl('cms', '-cmsout', '-print', ...signature);
    expect(printed).toContain('signingCertificateV2');
    expect(printed).not.toContain('signingTime');
  });

  test('verifies a detached signature', () => {
    const bytes = Buffer.from('редакция тарифа');
    const certificate = fileOf(new X509Certificate(underwriter.chain[0]!).toString());
    const files = ['-in', fileOf(signDetached(bytes, underwriter)), '-content', fileOf(bytes), '-CAfile', certificate];
    expect(openssl('cms', '-verify', '-binary', '-inform', 'DER', '-purpose', 'any', ...files)).toContain(
      'Verification successful',
    );
  });

  test('gives a chain with which a detached signature’s bytes cannot change unnoticed', () => {
    const root = certify(folder, 'Корневой центр', { extensions: AUTHORITY });
    const signer = signerOf(certify(folder, UNDERWRITER, { issuer: root }));
    const bytes = Buffer.from('редакция тарифа');
    const signature = Buffer.from(signDetached(bytes, signer));
    expect(verifyDetached(bytes, signature)).toMatchObject({ certificate: signer.certificate, chain: signer.chain });
    expect(verifyDetached(Buffer.from('другая редакция'), signature)).toBeUndefined();
    expect(verifyDetached(bytes, Buffer.concat([signature, Buffer.of(0)]))).toBeUndefined();
    const unnoticed = [...signature.keys()].filter(
      (at) => at % 3 === 0 && verifyDetached(bytes, signature.with(at, signature[at]! ^ 1)),
    );
    expect(unnoticed).toEqual([]);
  });
});
