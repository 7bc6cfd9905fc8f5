import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { resourcePath } from '../../main/storage/places.ts';
import { issueQuote, previewQuote } from '../../main/workstation/issuing/issue-quote.ts';
import { openServices } from '../../main/workstation/services.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { installTestKey, pdfsig } from '../support/keys.ts';
import { attachmentsOf, hasPoppler, poppler, textOf } from '../support/poppler.ts';

// 50,000,000 × (0.21 + 0.19)% × 0.7 × 1.2 = 168,000.
const request = {
  product: 'business-interruption',
  insured: { name: 'ООО «Пример»' },
  start: '2027-01-01',
  end: '2027-06-30',
  inputs: { sumInsured: '50000000', risks: ['fixed-costs', 'lost-profit'], riskCoefficient: '1.2' },
};
const order = { request, lang: 'en' } as const;

async function workstation({ threads = false } = {}) {
  const services = openServices(temporaryFolder(), { threads });
  await installTestKey(services.keys);
  return services;
}

afterEach(() => vi.useRealTimers());

describe.skipIf(!hasPoppler)('issuing', () => {
  test('archives the very bytes that a background thread signed', async () => {
    const services = await workstation({ threads: true });
    const { quote, sheet, warnings } = await issueQuote({ ...order, premium: '168000.00' }, services);
    expect(quote).toMatchObject({ underwriter: 'Андеррайтер Образцов', result: { premium: '168000.00' } });
    expect(Buffer.from(await services.archive.sheet(quote.number)).equals(sheet)).toBe(true);
    expect(textOf(sheet)).toContain(quote.number);
    expect(warnings).toEqual([]);
    await services.close();
  });

  test('takes the validity from the request, or else from the settings, and refuses one that is past', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(2026, 11, 25, 12) });
    const services = await workstation();
    services.settings.change({ validityDays: 10 });
    const until = async (validUntil?: string) =>
      (await issueQuote({ ...order, request: { ...request, validUntil } }, services)).quote.validUntil;
    expect(await until()).toBe('2027-01-04');
    expect(await until('25.12.2026')).toBe('2026-12-25');
    await expect(until('2026-12-24')).rejects.toMatchObject({ failure: { path: 'validUntil' } });
  });

  test('refers a quote beyond this PC’s limits, and embeds the limits', async () => {
    const services = await workstation();
    const limits = { maxSumInsured: '49999999.99' };
    services.settings.change({ limits: { 'business-interruption': limits } });
    const { quote, sheet } = await issueQuote(order, services);
    expect(quote.result.status).toBe('referred');
    expect(JSON.parse(attachmentsOf(sheet).get('quote.json')!.toString())).toMatchObject({ format: 2, limits });
  });

  test.each([
    ['with no insured', { request: { ...request, insured: undefined } }, 'quote-refused'],
    ['for a name of invisible characters', { request: { ...request, insured: { name: ' \u200b' } } }, 'quote-refused'],
    ['for what is not a request', { request: null }, 'quote-refused'],
    ['at a premium that the underwriter did not see', { premium: '167999.99' }, 'premium-changed'],
  ])('stores nothing %s', async (_, change, code) => {
    const services = await workstation();
    await expect(issueQuote({ ...order, ...change }, services)).rejects.toMatchObject({ failure: { code } });
    expect(await services.archive.count()).toBe(0);
  });

  test('needs the key unlocked, while a preview needs no key and no insured, and embeds nothing', async () => {
    const services = await workstation();
    services.keys.lock();
    await expect(issueQuote(order, services)).rejects.toMatchObject({ failure: { code: 'key-locked' } });
    const { bytes } = await previewQuote({ ...order, request: { ...request, insured: {} } }, services);
    expect(textOf(bytes)).toContain('168,000.00');
    expect(attachmentsOf(bytes).size).toBe(0);
    expect(await services.archive.count()).toBe(0);
  });

  test('prints the logo, and goes on without one that is damaged', async () => {
    const services = await workstation();
    const logo = readFileSync(resourcePath('icons', 'icon.png'));
    const issuedWith = async (image: Uint8Array) => {
      writeFileSync(join(services.dataFolder, 'logo'), image);
      const { sheet, warnings } = await issueQuote(order, services);
      return { images: poppler('pdfimages', ['-list', '-'], sheet).match(/ image +\d/g)?.length ?? 0, warnings };
    };
    expect(await issuedWith(logo)).toEqual({ images: 1, warnings: [] });
    const scrambled = Buffer.from(logo).fill(7, 1000, 1200);
    for (const broken of [logo.subarray(0, 20), logo.subarray(0, 900), scrambled, Buffer.from('ffd8ffe0', 'hex')]) {
      expect(await issuedWith(broken)).toMatchObject({
        images: 0,
        warnings: [{ en: expect.stringContaining('logo') }],
      });
    }
  });

  test('keeps the quote when the external signing program fails, and says so', async () => {
    const services = await workstation();
    services.settings.change({ externalSigner: { program: process.execPath, arguments: ['-e', 'process.exit(3)'] } });
    const { quote, detachedSignature, warnings } = await issueQuote(order, services);
    expect(await services.archive.quote(quote.number)).toBeDefined();
    expect(detachedSignature).toBeUndefined();
    expect(warnings[0]?.en).toMatch(/status 3.*no detached signature/);
  });
});

describe.skipIf(!hasPoppler)('tarifnik issue', () => {
  async function issue(given: unknown, out: string, env = {}) {
    const data = temporaryFolder();
    await installTestKey(data);
    const file = join(data, 'запрос.json');
    writeFileSync(file, JSON.stringify(given));
    const path = join(data, out);
    return { data, path, ...(await runCli(['issue', file, '--out', path, '--json'], { data, env })) };
  }

  test('with only a key writes a sheet that pdfsig accepts, and says that no insurer is set', async () => {
    const { status, json, stderr, path } = await issue(request, 'лист.pdf');
    expect(status).toBe(0);
    expect(json()).toMatchObject([
      { status: 'rated', premium: '168000.00', number: expect.stringMatching(/^[\d-]+$/) },
    ]);
    expect(stderr).toContain('No insurer is set');
    expect(pdfsig(path)).toMatchObject([{ name: 'Андеррайтер Образцов', valid: true, wholeFile: true }]);
  });

  test('prints every cause of a refusal without asking for the passphrase, and exits with 1', async () => {
    const refused = { ...request, insured: {}, inputs: { ...request.inputs, riskCoefficient: '99' } };
    const { status, json, path } = await issue(refused, 'лист.pdf', { TARIFNIK_PASSPHRASE: undefined });
    const [{ notices, ...result }] = json();
    expect([status, result.status, result.premium]).toEqual([1, 'refused', null]);
    const errors = notices.filter(({ severity }) => severity === 'error');
    expect(errors.map(({ path }) => path)).toEqual(['insured.name', 'inputs.riskCoefficient']);
    expect(existsSync(path)).toBe(false);
  });

  test('loses no quote when the sheet cannot be written, and says how to get it', async () => {
    const { status, json, stderr, data } = await issue(request, join('no such folder', 'лист.pdf'));
    const [{ number }] = json();
    expect(status).toBe(2);
    expect(stderr).toContain(`tarifnik show ${number} --out`);
    const path = join(data, 'again.pdf');
    expect((await runCli(['show', number, '--out', path], { data })).status).toBe(0);
    expect(pdfsig(path)).toMatchObject([{ valid: true }]);
  });

  test('never writes the sheet over the request', async () => {
    const { status, path } = await issue(request, 'запрос.json');
    expect(status).toBe(2);
    expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual(request);
  });
});
