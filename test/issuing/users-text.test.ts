import { describe, expect, test } from 'vitest';
import { printable } from '../../main/documents/pdf/printable.ts';
import { typeface } from '../../main/documents/pdf/typeface.ts';
import { attachmentsOf, hasPoppler, pagesOf, squeezed, textOf, wordsOf } from '../support/poppler.ts';
import { example, PRODUCTS, shelf } from '../support/pricing.ts';
import { CERTIFICATE, sampleFacts, sampleSheet } from './sample-sheets.ts';

const numbered = (count: number, stem: string) => Array.from({ length: count }, (_, index) => `${stem}${index}я`);

function expectInsideMargins(bytes: Uint8Array) {
  expect(wordsOf(bytes).filter(({ left, right, bottom }) => left < 53 || right > 563 || bottom > 825)).toEqual([]);
}

describe('printable text', () => {
  test.each([
    ['ТОО «Әғқңөұүһі» ₸ → ✓ ζ', 'ТОО «Әғқңөұүһі» ₸ → ✓ ζ'],
    ['中 😀', '[U+4E2D] [U+1F600]'],
    ['a\u0007\u202eb\ud800', 'a[U+0007]b[U+D800]'],
    ['пе\u00adре\u200bнос\tи\u0306\r\nдва', 'перенос й\nдва'],
  ])('for %j is %j', (typed, printed) => {
    expect(printable(typed)).toBe(printed);
  });

  test('has a glyph in both weights for whatever it is given', () => {
    const everything = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code)).join(' ');
    const printed = [...new Set(printable(everything).replaceAll('\n', ''))];
    for (const font of [typeface('regular'), typeface('bold')]) {
      expect(printed.filter((character) => !font.hasGlyphForCodePoint(character.codePointAt(0)!))).toEqual([]);
    }
  });

  test.each(PRODUCTS)('needs no code for any character of the %s tariff', (product) => {
    expect(printable(JSON.stringify(shelf.inForce(product, '2027-01-01').definition))).not.toContain('[U+');
  });
});

describe.skipIf(!hasPoppler)('a sheet', () => {
  test.each(['<img src=x onerror=alert(1)>', '"; DROP TABLE quotes', '=1+1', ') Tj ET \\( 2x4 -> 1/2', '$& {{x}}'])(
    'prints the name %s as it was typed',
    async (name) => {
      expect(textOf((await sampleSheet({ ...example('property'), insured: { name } })).bytes)).toContain(name);
    },
  );

  test('prints what its font lacks as codes, says so, and embeds the text as it was', async () => {
    const name = 'Пример 公司';
    const { bytes } = await sampleSheet({ ...example('property'), insured: { name } });
    expect(textOf(bytes)).toContain('Пример [U+516C][U+53F8]');
    expect(textOf(bytes)).toContain('printed as their Unicode numbers');
    expect(JSON.parse(attachmentsOf(bytes).get('request.json')!.toString()).insured.name).toBe(name);
  });

  test('of 200 objects loses none of them, and repeats the table’s head on each of their pages', async () => {
    const names = numbered(200, 'Склад');
    const objects = names.map((name) => ({ name, kind: 'movable', sumInsured: '1000000', perils: ['fire', 'water'] }));
    const { bytes } = await sampleSheet(
      { ...example('property'), inputs: { objects, pml: '50000000' }, reasons: {} },
      'ru',
    );
    const pages = pagesOf(bytes);
    expect(pages.join(' ').match(/Склад\d+я/g)).toEqual(names);
    for (const page of pages.filter((page) => page.includes('Склад'))) expect(page).toContain('Объект страхования');
    expect(pages.join(' ')).toContain('Итого 200 000 000,00');
    expectInsideMargins(bytes);
  });

  test('loses no word of reasons and notes that are each longer than a page', async () => {
    const texts = ['коэф', 'риск', 'срок', 'фактор'].map((stem) => numbered(1600, stem));
    const [riskCoefficient, risks, reason, note] = texts.map((words) => words.join(' '));
    const base = example('business-interruption');
    const [factor] = Object.keys(base.inputs.factors);
    const { bytes } = await sampleSheet({
      ...base,
      inputs: { ...base.inputs, factors: { [factor!]: { effect: 'raises', note } } },
      reasons: { riskCoefficient, risks },
      overrides: { term: { value: '0.65', reason } },
    });
    const printed = new Set(textOf(bytes).split(' '));
    expect(texts.flat().filter((word) => !printed.has(word))).toEqual([]);
    expectInsideMargins(bytes);
  });

  test('wraps words that are wider than the page, wherever they stand', async () => {
    const [name, reason, object, insurer, owner] = [...'ЖЩЮШФ'].map((letter) => letter.repeat(300)) as string[];
    const base = example('property');
    const objects = [{ ...base.inputs.objects[0], name: object, sumInsured: '1000000000000000' }];
    const request = {
      ...base,
      insured: { name },
      inputs: { ...base.inputs, objects },
      reasons: { riskCoefficient: reason },
    };
    const { bytes, signatureBox } = await sampleSheet(request, 'ru', {
      quote: { ...sampleFacts(request, 'ru').quote, insurer: { name: insurer!, details: '' } },
      certificate: { ...CERTIFICATE, name: owner! },
    });
    for (const word of [name, reason, object, insurer, owner]) expect(squeezed(textOf(bytes))).toContain(word);
    expectInsideMargins(bytes);
    const lastOfStamp = wordsOf(bytes).find(({ text }) => text.includes('UTC'))!;
    expect(841.89 - lastOfStamp.bottom).toBeGreaterThan(signatureBox.y);
  });
});
