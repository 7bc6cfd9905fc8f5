import { createHash } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import { signPdf } from '../../main/documents/sign-pdf.ts';
import { readAttachments, writeAttachments } from '../../main/issuing/attachments.ts';
import { sampleFacts, sampleSheet } from '../issuing/sample-sheets.ts';
import { testSigner } from '../support/keys.ts';
import { attachmentsOf, hasPoppler, poppler } from '../support/poppler.ts';
import { example } from '../support/pricing.ts';

// No PDF/A validator is at hand, so these hold the points of ISO 19005-3 that can be read off the file.
describe.skipIf(!hasPoppler)('a signed sheet, as PDF/A-3,', () => {
  let sheet: Awaited<ReturnType<typeof sampleSheet>>;
  let pdf: Uint8Array;
  let source: string;

  beforeAll(async () => {
    const request = example('cargo-delay');
    const { quote } = sampleFacts(request, 'ru');
    sheet = await sampleSheet(request, 'ru', { quote: { ...quote, insurer: { name: 'АО <A&B>', details: '' } } });
    pdf = await signPdf(sheet, testSigner());
    source = Buffer.from(pdf).toString('latin1');
  });

  test('declares its conformance, and its metadata agree with its information', () => {
    const [metadata, information] = [
      poppler('pdfinfo', ['-meta', '-'], pdf),
      poppler('pdfinfo', ['-isodates', '-'], pdf),
    ];
    expect(metadata).toMatch(/<pdfaid:part>3<.*<pdfaid:conformance>B</s);
    expect(metadata).toContain('АО &lt;A&amp;B&gt;');
    expect(information).toMatch(/Author: +АО <A&B>/);
    expect(metadata).toContain(`>${/Title: +(.*)/.exec(information)![1]}<`);
    expect(metadata).toContain('<xmp:CreateDate>2026-12-01T06:30:00Z<');
    expect(information).toMatch(/CreationDate: +2026-12-01T06:30:00Z/);
    expect(information).toMatch(/Page size: .*\(A4\)/);
  });

  test('has a binary header, a file identifier and an sRGB output intent, and no encryption, script or CMYK', () => {
    expect(source).toMatch(/^%PDF-1\.7\n%[\x80-\xff]{4}/);
    expect(source.slice(source.lastIndexOf('trailer'))).toContain('/ID');
    expect(source).toMatch(/\/S \/GTS_PDFA1[^>]*\/DestOutputProfile/);
    expect(source).not.toMatch(/\/(Encrypt|JavaScript|Launch|LZWDecode|DeviceCMYK)\b/);
  });

  test('embeds every font, with a map to Unicode', () => {
    const fonts = poppler('pdffonts', ['-'], pdf).trim().split('\n').slice(2);
    expect(fonts).toHaveLength(2);
    for (const font of fonts) expect(font).toMatch(/\+Inter-.* yes yes yes/);
  });

  test('associates each attachment with the document, with its type, relationship and date', () => {
    expect(/\/AF \[(.*?)\]/.exec(source)![1]!.match(/R/g)).toHaveLength(4);
    expect(source.match(/\/AFRelationship \/(Data|Source)/g)).toHaveLength(4);
    expect(source.match(/\/Subtype \/application#2F(json|yaml)\n/gi)).toHaveLength(4);
    expect(source.match(/\/ModDate \(D:20261201063000Z\)/g)).toHaveLength(4);
  });

  test('is tagged with its headings and tables', () => {
    const structure = poppler('pdfinfo', ['-struct-text', '-'], pdf);
    expect(structure).toMatch(/^Document\n.*H1 \(block\)\s+"Задержка/s);
    expect(structure).toMatch(/Table \(block\)\s+TR\s+TH.*"Шаг расчёта"/s);
    expect(structure).not.toContain('Страница');
  });

  test('gives back the quote and the very tariff file that priced it', () => {
    const files = attachmentsOf(pdf);
    expect(readAttachments(files)).toEqual({
      quote: JSON.parse(JSON.stringify(sheet.quote)),
      tariffSource: sheet.tariffSource,
    });
    expect(createHash('sha256').update(files.get('tariff.yaml')!).digest('hex')).toBe(sheet.result.tariff.fingerprint);
  });

  test('is under 200 KB', () => {
    expect(pdf.length).toBeLessThan(200_000);
  });
});

describe('attachments', () => {
  const changed = (name: string, content?: string) => {
    const written = writeAttachments(sampleFacts(example('business-interruption')));
    const files = new Map(written.map(({ name, bytes }) => [name, bytes]));
    if (content === undefined) files.delete(name);
    else files.set(name, Buffer.from(content));
    return () => readAttachments(files);
  };

  test('of a newer format are refused as such', () => {
    expect(changed('quote.json', '{"format":3}')).toThrow('newer version');
  });

  test.each([
    ['quote.json', '{"format":1}'],
    ['request.json', '[]'],
    ['result.json', '{"premium":'],
    ['result.json', '{"status":"rated","premium":1}'],
    ['tariff.yaml', undefined],
  ])('name %s when it holds %s', (name, content) => {
    expect(changed(name, content)).toThrow(`“${name}” is missing or damaged`);
  });

  test('of any other PDF are not taken for a sheet’s', () => {
    expect(() => readAttachments(new Map([['invoice.xml', Buffer.from('<a/>')]]))).toThrow('not a Tarifnik');
  });
});
