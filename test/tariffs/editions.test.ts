import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { afterEach, describe, expect, test } from 'vitest';
import { rate } from '../../main/rating/rate.ts';
import { editionChanges } from '../../main/tariffs/editions/changes.ts';
import { ImpactTally } from '../../main/tariffs/editions/impact.ts';
import { readEditionText, splitSignature } from '../../main/tariffs/editions/signed-file.ts';
import { readTariff, readTariffFile } from '../../main/tariffs/read-tariff.ts';
import { TariffShelf } from '../../main/tariffs/tariff-shelf.ts';
import { openServices } from '../../main/workstation/services.ts';
import { listProducts } from '../../main/workstation/tariffs/browse.ts';
import { candidateOf, importWorkbook } from '../../main/workstation/tariffs/candidate.ts';
import { installEdition } from '../../main/workstation/tariffs/install.ts';
import { judgeSignature, signEdition } from '../../main/workstation/tariffs/signatures.ts';
import { formatFixture } from '../support/fixtures.ts';
import { temporaryFolder } from '../support/folders.ts';
import { testSigner } from '../support/keys.ts';
import {
  changed,
  EXHIBITION,
  exhibitionEdition,
  exhibitionRequest,
  sampleRequest,
  sampleSource,
} from '../support/tariffs.ts';

const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((services) => services.close())));

function newPc() {
  const services = openServices(temporaryFolder(), { threads: false });
  opened.push(services);
  const install = async (content, confirmed = true) =>
    installEdition(candidateOf(splitSignature(content), 'file'), confirmed, services);
  return { ...services, install };
}

const DEARER = exhibitionEdition('2028-1', '2028-01-01', { '[0.20,': '[0.25,' });
const failure = (code) => expect.objectContaining({ failure: expect.objectContaining({ code }) });

describe('the shelf', () => {
  test('a quote takes the edition in force on its start date', async () => {
    const { install, tariffs } = newPc();
    for (const source of [DEARER, EXHIBITION]) await install(source);
    expect(
      ['2027-01-01', '2027-12-31', '2028-01-01'].map((date) => tariffs.inForce('exhibition', date).ref.edition),
    ).toEqual(['2027-1', '2027-1', '2028-1']);
    expect(() => tariffs.inForce('exhibition', '2026-12-31')).toThrow(failure('no-edition'));
    expect(() => tariffs.inForce('../exhibition', '2027-01-01')).toThrow(failure('unknown-product'));
  });

  test('on one date the later name wins, whatever the order of installing', async () => {
    const [ninth, tenth] = ['2028-9', '2028-10'].map((name) => exhibitionEdition(name, '2028-01-01'));
    const [first, second] = [newPc(), newPc()];
    expect([await first.install(ninth), await first.install(tenth)].map(({ outrankedBy }) => outrankedBy)).toEqual([
      undefined,
      undefined,
    ]);
    expect([await second.install(tenth), await second.install(ninth)].map(({ outrankedBy }) => outrankedBy)).toEqual([
      undefined,
      '2028-10',
    ]);
    for (const { tariffs } of [first, second])
      expect(tariffs.inForce('exhibition', '2028-06-01').ref.edition).toBe('2028-10');
    expect(listProducts(second).at(-1).editions[0].standing).toBe('replaced');
  });

  test('an installed edition never changes, and installing it again does nothing', async () => {
    const { install, dataFolder } = newPc();
    await install(EXHIBITION);
    expect((await install(EXHIBITION)).state).toBe('installed');
    await expect(install(exhibitionEdition('2027-1', '2027-01-01'))).rejects.toThrow(failure('edition-name-taken'));
    expect(readdirSync(join(dataFolder, 'tariffs'))).toHaveLength(1);
  });

  test('an edition whose examples fail is not installed', async () => {
    const { install, tariffs } = newPc();
    await expect(install(changed(EXHIBITION, { '[0.20,': '[0.25,' }))).rejects.toThrow(
      /line \d+, column \d+: The example/,
    );
    expect(tariffs.productIds()).not.toContain('exhibition');
  });

  test('a running program sees an edition that another installs', async () => {
    const { install, dataFolder } = newPc();
    await install(EXHIBITION);
    const other = new TariffShelf(dataFolder);
    expect(other.inForce('exhibition', '2028-06-01').ref.edition).toBe('2027-1');
    await install(DEARER);
    await pause(50);
    expect(other.inForce('exhibition', '2028-06-01').ref.edition).toBe('2028-1');
  });

  test.each([
    ['cut short', 'edition-damaged', (content) => content.slice(0, 900)],
    ['emptied', 'edition-damaged', () => ''],
    ['changed in one digit', 'edition-damaged', (content) => content.replace('"0.25"', '"0.26"')],
    ['of a newer format', 'edition-newer', (content) => content.replace('"format":1', '"format":3')],
  ])('an installed file that is %s stops its product, and no other', async (_, code, damage) => {
    const { install, dataFolder } = newPc();
    for (const source of [EXHIBITION, DEARER]) await install(source);
    const path = join(
      dataFolder,
      'tariffs',
      readdirSync(join(dataFolder, 'tariffs')).find((name) => name.includes('2028-1')),
    );
    writeFileSync(path, damage(readFileSync(path, 'utf8')));

    const services = openServices(dataFolder, { threads: false });
    opened.push(services);
    expect(() => services.tariffs.inForce('exhibition', '2028-06-01')).toThrow(failure(code));
    expect(services.tariffs.inForce('hazardous-facility', '2028-06-01').ref.product).toBe('hazardous-facility');
    const reinstall = () => installEdition(candidateOf({ source: DEARER }, 'file'), true, services);
    if (code === 'edition-newer') return expect(reinstall()).rejects.toThrow(failure(code));
    await reinstall();
    expect(rate(services.tariffs.inForce('exhibition', '2028-06-01'), exhibitionRequest()).premium).toBe('37500.00');
  });
});

describe('signatures', () => {
  const headOffice = testSigner('Актуарий Образцов');
  const signed = signEdition(readTariff(EXHIBITION), headOffice);

  test('a trusted edition installs at once, even with Windows line ends, and keeps its fingerprint', async () => {
    const { install, trust } = newPc();
    trust.add(headOffice.chain[0], 'signer');
    expect(await install(`\ufeff${signed.replaceAll('\n', '\r\n')}`, false)).toMatchObject({
      fingerprint: readTariff(EXHIBITION).ref.fingerprint,
      signature: { state: 'trusted', signer: { name: 'Актуарий Образцов' } },
    });
  });

  test.each([
    ['unsigned', EXHIBITION],
    ['untrusted', signed],
  ])('an %s edition needs an explicit yes', async (_, content) => {
    const { install, tariffs } = newPc();
    await expect(install(content, false)).rejects.toThrow(failure('edition-unconfirmed'));
    expect(tariffs.productIds()).not.toContain('exhibition');
    await install(content, true);
    expect(tariffs.productIds()).toContain('exhibition');
  });

  test.each([
    ['a changed rate', signed.replace('0.35', '0.30')],
    ['a key added after the signature', `${signed}basis: { ru: Нет, en: None }\n`],
    ['a signature cut short', signed.slice(0, -200)],
  ])('%s is refused even with a yes', async (_, content) => {
    const { install, trust } = newPc();
    trust.add(headOffice.chain[0], 'signer');
    await expect(install(content, true)).rejects.toThrow(failure('edition-signature-broken'));
  });
});

test('every kind of change is listed in words, and a figure written differently is none', () => {
  const next = changed(EXHIBITION, {
    '[0.20, 0.35]': '[0.25, 0.350]',
    "'(30, 90]': 2.2": "'(30, 60]': 2.2",
    'value: 0.9': 'value: 0.81',
    '[0.8, 1.5]': '[0.8, 2)',
    'formula: organiser\n': 'formula: organiser * guardFactor\n',
    'action: refer': 'action: refuse',
    'ru: Техника': 'ru: Машины',
    '32400.00': '1.00',
  });
  const changes = editionChanges(readTariff(EXHIBITION).definition, readTariff(next).definition);
  expect(
    changes.map(({ part, place, before, after, percent }) =>
      [part.en, place.en, before?.en, after?.en, percent].join(' | '),
    ),
  ).toEqual([
    'Base rates | Machinery; Hall | 0.20 | 0.25 | 25.0',
    'Length of the show | Days: over 30 to 90 | 2.2 |  | ',
    'Length of the show | Days: over 30 to 60 |  | 2.2 | ',
    'Parameters | Factor for a guard | 0.9 | 0.81 | -10.0',
    'Permitted ranges | Organiser coefficient | 0.8 to 1.5 | 0.8 to under 2 | ',
    'Form fields | Exhibits · Machinery · label | Техника | Машины | ',
    'Calculation | Organiser · formula | [Organiser coefficient] | [Organiser coefficient] × [Factor for a guard] | ',
    'Rules | Works of art are left with no night guard. · action | Referrals | Refusals | ',
    'Worked examples | Техника, 10 дней | 32,400.00 | 1.00 | ',
  ]);
});

test('the impact is totalled by currency, and each quote falls in one band or is refused', () => {
  const next = exhibitionEdition('2028-1', '2028-01-01', {
    '[0.20, 0.35]': '[0.21, 0.245]',
    '[0.8, 1.5]': '[0.8, 1.4]',
  });
  const tally = new ImpactTally(readTariff(EXHIBITION), readTariff(next));
  const quotes = [
    [{}, 'RUB'], // 30 000 becomes 31 500: exactly 5% more
    [{ venue: 'outdoors' }, 'RUB'], // 52 500 becomes 36 750
    [{ exhibits: 'art', guarded: true }, 'JPY'], // 81 000 both ways
    [{ organiser: '1.5' }, 'RUB'],
  ];
  quotes.forEach(([inputs, currency], n) =>
    tally.add({ number: `Q${n}`, currency, premium: '1', request: exhibitionRequest(inputs, { currency }) }),
  );
  const { totals, histogram, ...rest } = tally.result();
  expect(totals).toEqual([
    { currency: 'RUB', quotes: 2, before: '82500.00', after: '68250.00', change: '-14250.00', percent: '-17.3' },
    { currency: 'JPY', quotes: 1, before: '81000', after: '81000', change: '0', percent: '0.0' },
  ]);
  expect(histogram.filter((band) => band.quotes)).toEqual([
    { from: null, to: -20, quotes: 1 },
    { from: 0, to: 0, quotes: 1 },
    { from: 0, to: 5, quotes: 1 },
  ]);
  expect(rest).toMatchObject({
    quotes: 4,
    refused: 1,
    refusals: [{ number: 'Q3' }],
    largest: [{ number: 'Q1', percent: '-30.0' }, { number: 'Q0' }],
  });
});

describe('files of the first release', () => {
  const tariffFile = formatFixture('tariff-1', 'exhibition.yaml');

  test('a tariff file prices', () => {
    expect(rate(readTariffFile(tariffFile), exhibitionRequest()).premium).toBe('30000.00');
  });

  test('an edited workbook imports', async () => {
    const order = { path: formatFixture('tariff-workbook-1', 'exhibition.xlsx'), name: 'book', baseFile: tariffFile };
    const tariff = readTariff((await importWorkbook(order, newPc())).source);
    expect([tariff.ref.edition, rate(tariff, exhibitionRequest()).premium]).toEqual(['2028-1', '37500.00']);
  });

  test('a signed edition names its signer', () => {
    const text = readEditionText(formatFixture('signed-edition-1', 'exhibition.signed.yaml'));
    expect(judgeSignature(text, newPc())).toMatchObject({ state: 'untrusted', signer: { name: 'Актуарий Образцов' } });
    expect(text.source).toBe(readTariffFile(tariffFile).source);
  });

  test('an installed edition prices', () => {
    const data = temporaryFolder();
    cpSync(formatFixture('installed-edition-1'), join(data, 'tariffs'), { recursive: true });
    expect(rate(new TariffShelf(data).inForce('exhibition', '2028-03-01'), exhibitionRequest()).premium).toBe(
      '30000.00',
    );
  });
});

describe('files of the second format', () => {
  test.each(readdirSync(formatFixture('tariff-2')))('%s gives the premiums of its worked examples', (name) => {
    const tariff = readTariffFile(formatFixture('tariff-2', name));
    const { examples, product } = tariff.definition;
    expect(examples.map(({ request }) => rate(tariff, { ...request, product }))).toMatchObject(
      examples.map((example) => example.expect),
    );
  });

  test('an installed edition prices, with its fee', () => {
    const data = temporaryFolder();
    cpSync(formatFixture('installed-edition-2'), join(data, 'tariffs'), { recursive: true });
    expect(rate(new TariffShelf(data).inForce('motor', '2027-03-01'), sampleRequest('motor')).premium).toBe(
      '172300.00',
    );
  });

  test('only an edition that a reader of the first format would misprice is stored in the second', async () => {
    const pc = newPc();
    for (const source of [EXHIBITION, sampleSource('motor')]) await pc.install(source);
    const folder = join(pc.dataFolder, 'tariffs');
    const stored = readdirSync(folder).sort();
    expect(stored.map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')).format)).toEqual([1, 2]);
  });
});
