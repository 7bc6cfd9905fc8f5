import { inflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { coverOf } from '../../main/offers/offer-option.ts';
import { rate } from '../../main/rating/rate.ts';
import { readCarriedTariff } from '../../main/tariffs/read-tariff.ts';
import { makeIndication, previewOffer } from '../../main/workstation/offers/unsigned.ts';
import { testSigner } from '../support/keys.ts';
import { attachmentsOf, hasPoppler, poppler, textOf } from '../support/poppler.ts';
import { example, PRODUCTS, shelf } from '../support/pricing.ts';
import { offeringPc } from './offers.ts';

const pc = await offeringPc();
const approver = testSigner('Руководитель Примерова');
pc.trust(approver);

/** The sample with a marked word in every place where the underwriter can write for the insurer's eyes. */
function withSecrets(product: string) {
  const request = { ...example(product), broker: 'SECRET broker' };
  request.reasons = Object.fromEntries(Object.keys(request.reasons ?? {}).map((path) => [path, 'SECRET reason']));
  for (const factor of Object.values<{ note: string }>(request.inputs.factors ?? {})) factor.note = 'SECRET note';
  if (product === 'hazardous-facility') request.inputs.extraCoefficients = [{ name: 'SECRET name', value: '0.9' }];
  if (product !== 'property') request.overrides = { term: { value: '0.9137', reason: 'SECRET override' } };
  return request;
}

/** The file's bytes, with every stream that is packed unpacked. */
function unpacked(pdf: Buffer) {
  const streams = [...pdf.toString('latin1').matchAll(/stream\r?\n([^]*?)endstream/g)].map(([, packed]) => {
    try {
      return inflateSync(Buffer.from(packed!, 'latin1')).toString();
    } catch {
      return '';
    }
  });
  return [pdf.toString(), ...streams].join('\n');
}

/** Everything of a quote that is internal and can be told from other text. */
function internalsOf({ result }) {
  const steps = [...result.steps, ...result.lines.flatMap((line) => line.steps)];
  return [
    'SECRET',
    '0.9137',
    result.tariff.fingerprint,
    ...result.rulings.map(({ text }) => text.trim()),
    ...result.notices.map(({ message }) => message),
    ...steps.filter(({ label }) => /coefficient|rate|commission|PML/i.test(label)).map(({ label }) => label),
    ...(result.riskDegree ? ['Risk degree'] : []),
  ];
}

describe.skipIf(!hasPoppler)('nothing internal reaches the client', () => {
  test.each(PRODUCTS)('%s: not in the pages, the metadata, the attachment or the view', async (product) => {
    const issued = await pc.issue(withSecrets(product), { lang: 'en' });
    if (issued.quote.result.status === 'referred') await pc.answer(issued.number, approver);
    const internals = internalsOf(issued.quote);
    expect(textOf(issued.sheet)).toContain('SECRET');

    const source = { quotes: [issued.number], lang: 'en' as const };
    const { bytes } = await pc.offer([issued]);
    const unsigned = [await previewOffer(source, pc.services), await makeIndication(source, pc.services)];
    const files = [bytes, ...unsigned.map((file) => Buffer.from(file.bytes))];
    expect(files.map((file) => [...attachmentsOf(file).keys()])).toEqual([['offer.json'], [], []]);
    const inWords = [
      ...files.flatMap((file) => [
        textOf(file),
        poppler('pdfinfo', ['-'], file),
        poppler('pdfinfo', ['-meta', '-'], file),
      ]),
      String(attachmentsOf(bytes).get('offer.json')),
      JSON.stringify(await pc.call('offers.view', source)),
      JSON.stringify(await pc.call('offers.view', { requests: [withSecrets(product)], lang: 'en' })),
    ].join('\n');
    expect(internals.filter((internal) => inWords.includes(internal))).toEqual([]);
    expect(inWords).not.toMatch(/commission|coefficient|ruling|tariff|referr|approv|%/i);
    expect(files.map(unpacked).join()).not.toMatch(/SECRET|formula|coefficient/);
  });
});

test('the attachment names just these fields', async () => {
  const { bytes, ...record } = await pc.offer([
    await pc.issue({ ...example('property'), subject: 'Дом', conditions: 'Нет' }),
  ]);
  const keys = new Set<string>();
  JSON.stringify(record, (key, value) => (/^[a-z]/.test(key) && keys.add(key), value));
  expect([...keys].sort().join(' ')).toBe(
    'amount basedOn conditions contact covers currency details due end insured insurer isList issuedAt kind label lang ' +
      'name number options premium product schedule sha256 start subject sumInsured terms underwriter validUntil values',
  );
});

describe('an input is private until its tariff marks it', () => {
  const request = example('property');
  const { source } = shelf.inForce('property', request.start);
  function shown(edit: (text: string) => string, product = 'household') {
    const tariff = readCarriedTariff(edit(source.replace('product: property', `product: ${product}`)));
    const { covers, terms } = coverOf(tariff, rate(tariff, { ...request, product }), 'en');
    return [covers[0]!.label, ...[...covers[0]!.terms, ...terms].map(({ label }) => label)];
  }
  const mark =
    (id: string, value = true) =>
    (text: string) =>
      text.replace(new RegExp(`^( +)${id}:\\n`, 'm'), `$&$1  forClient: ${value}\n`);

  test('a new product shows only its lines', () => {
    expect(shown((text) => text)).toEqual(['Object 1']);
  });

  test('a marked field is shown', () => {
    expect(shown(mark('perils'))).toEqual(['Object 1', 'Perils']);
  });

  test('a coefficient that extends the cover is named without its figure, and no other is named', async () => {
    const inputs = { ...example('product-liability').inputs, coefficients: { courtCosts: '1.37', activity: '0.83' } };
    const requests = [{ ...example('product-liability'), inputs, reasons: {} }];
    const { options } = await pc.call('offers.view', { requests, lang: 'ru' });
    expect(options[0].terms.at(-1)).toEqual({
      label: 'Расширения покрытия',
      values: ['Судебные расходы'],
      isList: true,
    });
    expect(JSON.stringify(options)).not.toMatch(/1[.,]37|0[.,]83|Специфика/);
  });

  test('an edition of a bundled product has its marks, and may take one away', () => {
    expect(shown((text) => text, 'property')).toEqual(['Жилой дом (Immovable)', 'Perils']);
    expect(shown(mark('perils', false), 'property')).toEqual(['Жилой дом (Immovable)']);
  });
});
