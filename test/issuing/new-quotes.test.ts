import { cpSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { readRequestFile } from '../../main/requests/read-request-file.ts';
import { resultIn } from '../../main/workstation/archive/archived-tariffs.ts';
import { createDispatcher } from '../../main/workstation/dispatcher.ts';
import { cautionFor } from '../../main/workstation/issuing/caution.ts';
import { issueQuote } from '../../main/workstation/issuing/issue-quote.ts';
import { CURRENCIES } from '../../shared/formats/currency.ts';
import { APPROVER, office, REFERRED, signedSheet, UNDERWRITER, verifyAt } from '../signing/sheets.ts';
import { runCli } from '../support/cli.ts';
import { formatFixture } from '../support/fixtures.ts';
import { temporaryFile } from '../support/folders.ts';
import { hasPoppler, poppler, textOf } from '../support/poppler.ts';
import { example, price } from '../support/pricing.ts';
import { HALF_YEAR } from '../support/requests.ts';

const codes = ({ notices }: { notices: { code: string }[] }) => notices.map(({ code }) => code);

afterEach(() => vi.useRealTimers());

describe('cover that starts before the day of issue', () => {
  test.skipIf(!hasPoppler).each([
    [1, []],
    [2, ['backdated']],
  ])('from 1 January, issued on day %i, has the notices %j, and verifies years later', async (day, expected) => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(2027, 0, day, 23, 59) });
    const services = await office(UNDERWRITER);
    const { quote, sheet } = await issueQuote({ request: HALF_YEAR, lang: 'en' }, services);
    expect(quote.result).toMatchObject({ status: 'rated', premium: '168000.00' });
    expect(codes(quote.result)).toEqual([...codes(price(HALF_YEAR)), ...expected]);
    expect(textOf(sheet).includes('Cover is backdated: it starts on 1 Jan 2027')).toBe(day === 2);

    vi.setSystemTime(new Date(2035, 0, 1));
    expect(await verifyAt(await office(), sheet)).toMatchObject({ passed: true });
    const opened = await createDispatcher(services)('archive.quote', { number: quote.number, lang: 'ru' });
    expect(opened.ok).toBe(true);
    expect(JSON.stringify(opened).includes('задним числом')).toBe(day === 2);
  });
});

test.each(['0000000000', '000000000000'])('the INN %s is refused', (inn) => {
  expect(price({ ...HALF_YEAR, insured: { inn } }).notices).toMatchObject([
    { code: 'bad-inn', message: expect.stringContaining('all zeros') },
  ]);
});

describe('currencies', () => {
  test('are the 155 of ISO 4217 that are money, the Caribbean guilder among them', () => {
    // List One has 178 codes: 10 are funds, and 13 have no minor unit.
    expect(CURRENCIES).toHaveLength(178 - 10 - 13);
    expect(price({ ...HALF_YEAR, currency: 'XCG' }).premium).toBe('168000.00');
  });

  test.each([
    ['BGN', 'replaced by EUR'],
    ['ang', 'replaced by XCG'],
    ['CUC', 'replaced by CUP'],
    ['HRK', 'replaced by EUR'],
    ...'BOV CHE CHW CLF COU MXV USN UYI UYW XAD XAU XDR XTS XXX'.split(' ').map((code) => [code, 'not a currency']),
  ])('%s is refused as %s', (currency, cause) => {
    expect(price({ ...HALF_YEAR, currency }).notices).toMatchObject([
      { code: 'unknown-currency', path: 'currency', message: expect.stringContaining(cause) },
    ]);
  });
});

describe('a folder of the first release, with leva, a fund, INNs of zeros, marks and a 2-bit logo', () => {
  async function oldOffice() {
    const services = await office(UNDERWRITER);
    cpSync(formatFixture('folder-1-now-refused'), services.dataFolder, { recursive: true });
    return { services, dispatch: createDispatcher(services) };
  }

  test('lists its quotes, opens them in either language with no new notice, and verifies them', async () => {
    const { services, dispatch } = await oldOffice();
    const found = await dispatch('archive.search', { filter: {} });
    const { rows } = (found as { value: { rows: { number: string; currency: string; premium: string }[] } }).value;
    // 50,000,000 × (0.21 + 0.19)%.
    expect(rows.map(({ premium, currency }) => `${premium} ${currency}`).sort()).toEqual([
      '200000.00 BGN',
      '200000.0000 CLF',
    ]);
    for (const { number } of rows) {
      const translated = await resultIn('en', await services.archive.quote(number), services);
      expect(codes(translated!)).not.toContain('backdated');
      expect(await dispatch('archive.quote', { number, lang: 'en' })).toMatchObject({ ok: true });
      expect(await verifyAt(services, await services.archive.sheet(number))).toMatchObject({ passed: true });
    }
  });

  test('keeps its settings, but takes no new details with such an INN', async () => {
    const { services, dispatch } = await oldOffice();
    const change = (details: string) => dispatch('settings.change', { insurer: { name: 'АО «Щит»', details } });
    expect(await change(services.settings.read().insurer.details)).toMatchObject({ ok: true });
    for (const details of ['Москва, ИНН: 000000000000', 'инн/кпп 0000000000/770101001']) {
      expect(await change(details)).toMatchObject({ failure: { code: 'bad-inn' } });
    }
    expect(await change('ИНН 7701234560, счёт 40701810000000000001')).toMatchObject({ ok: true });
  });

  test.skipIf(!hasPoppler)('prints its logo in plain colours', async () => {
    const { services } = await oldOffice();
    const { sheet } = await issueQuote({ request: HALF_YEAR, lang: 'en' }, services);
    expect(poppler('pdfimages', ['-list', '-'], sheet)).toMatch(/ image +\d+ +\d+ +rgb +3 +8 /);
  });
});

describe('invisible marks', () => {
  const marked = (text: string) =>
    `\u202a\u2066${text.slice(0, 2)}\u200e\u00ad\u061c${text.slice(2)}\u2069\u202c\u200f`;
  const markedJson = JSON.stringify(HALF_YEAR, (_key, value) => (typeof value === 'string' ? marked(value) : value));

  test('are dropped from a request file, written out or escaped', async () => {
    const escaped = markedJson.replace(/\p{Cf}/gu, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
    for (const text of [marked(markedJson), escaped]) {
      expect(await readRequestFile(temporaryFile('запрос.json', text))).toEqual(HALF_YEAR);
    }
  });

  test('are dropped from settings and from the quote that is signed', async () => {
    const services = await office(UNDERWRITER);
    services.settings.change({ insurer: { name: marked('АО «Щит»'), details: '' } });
    const { quote } = await issueQuote({ request: JSON.parse(markedJson), lang: 'ru' }, services);
    expect([quote.request, quote.insurer.name]).toEqual([HALF_YEAR, 'АО «Щит»']);
  });
});

describe('letters that the sheet cannot print', () => {
  test('are named with their fields, and Kazakh ones are not among them', async () => {
    const services = await office('Ван 伟');
    const request = { ...example('property'), insured: { name: 'ТОО «Әғқң»' } };
    request.inputs.objects[0].name = 'Склад 仓库';
    services.settings.change({ insurer: { name: 'Щит', details: 'شركة' } });
    expect((await cautionFor({ request, lang: 'ru' }, services))?.en).toMatch(
      /\[U\+4ED3].*: Object 1 · \w+ — 仓 库; Insurer \(Settings\) — ش ر ك ة; Name in the signing key — 伟$/,
    );
    expect(await cautionFor({ request: example('property'), lang: 'ru' }, await office())).toBeUndefined();
  });

  test('are told by the command before it unlocks the key, and backdating with the result', async () => {
    const { dataFolder: data } = await office(UNDERWRITER);
    const input = JSON.stringify({ ...HALF_YEAR, insured: { name: '公司' }, start: '2026-01-01', end: '2026-06-30' });
    const args = ['issue', '-', '--out', temporaryFile('лист.pdf', '')];
    const locked = await runCli(args, { data, input, env: { TARIFNIK_PASSPHRASE: 'не тот' } });
    expect(locked.stderr).toMatch(/Insured — 公 司.*passphrase is wrong/s);
    expect((await runCli(args, { data, input })).stdout).toContain('Cover is backdated');
    for (const command of [args, ['rate', '-']]) {
      expect(codes((await runCli([...command, '--json'], { data, input })).json()[0])).toContain('backdated');
    }
  });

  test('are told to an approver before the key is unlocked', async () => {
    const sheet = temporaryFile('лист.pdf', await signedSheet(REFERRED, (await office(UNDERWRITER)).keys.signer()));
    const args = ['approve', sheet, '--out', `${sheet}.pdf`, '--comment', 'Согласен 👍'];
    const { stderr } = await runCli(args, {
      data: (await office(APPROVER)).dataFolder,
      env: { TARIFNIK_PASSPHRASE: 'не тот' },
    });
    expect(stderr).toMatch(/Comment — 👍.*passphrase is wrong/s);
  });
});
