import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { signPdf } from '../../main/documents/sign-pdf.ts';
import { renderOffer } from '../../main/offers/render-offer.ts';
import { addDays, today } from '../../shared/formats/date.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { failureCode, REFERRED, REQUEST } from '../archive/office-pc.ts';
import { formatFixture } from '../support/fixtures.ts';
import { testSigner } from '../support/keys.ts';
import { example } from '../support/pricing.ts';
import { EXHIBITION, exhibitionRequest } from '../support/tariffs.ts';
import { CONTACT, NARROWER, offeringPc } from './offers.ts';

const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');
const pc = await offeringPc();
const approver = testSigner('Руководитель Примерова');
pc.trust(approver);
const refusal = (quotes: { number: string }[]) =>
  pc.offer(quotes).then(
    () => 'offered',
    ({ failure }) => failure.code,
  );
afterEach(() => void vi.useRealTimers());

const [wide, narrow] = [await pc.issue(), await pc.issue({ ...NARROWER, validUntil: addDays(today(), 5) })];
const offer = await pc.offer([wide, narrow]);

test('an offer has its quotes’ figures, is tied to their sheets, and is archived', () => {
  expect(offer).toMatchObject({
    kind: 'offer',
    insured: REQUEST.insured,
    contact: CONTACT,
    validUntil: addDays(today(), 5),
    basedOn: [wide, narrow].map(({ number, sheet }) => ({ number, sha256: sha256(sheet) })),
    options: [
      { premium: '168000.00', sumInsured: '50000000.00', schedule: [{ due: '2027-01-01', amount: '168000.00' }] },
      {
        premium: '88200.00',
        schedule: [
          { due: '2027-01-01', amount: '44100.00' },
          { due: '2027-04-01', amount: '44100.00' },
        ],
      },
    ],
  });
  expect(pc.archive.sheet(offer.number)).toEqual(offer.bytes);
  expect(pc.numbers()).not.toContain(offer.number);
});

test('a check, a merge and a restore carry it', async () => {
  const [backup, merged, restored] = [await pc.backup(), await offeringPc(), await offeringPc()];
  expect(await merged.merge(backup)).toMatchObject({ leftOut: [], conflicts: [] });
  await restored.restore(backup);
  for (const each of [pc, merged, restored]) {
    expect(await each.problems()).toEqual([]);
    const offers = await each.call('offers.ofQuote', { number: narrow.number });
    expect(offers.map((found) => found.offer.number)).toEqual([offer.number]);
  }
});

test('an offer that can name no terms of cover says so', async () => {
  await pc.install(EXHIBITION);
  const warningOf = async (request: object) =>
    (await pc.call('offers.issue', { quotes: [(await pc.issue(request)).number], lang: 'en' })).warning;
  expect(await warningOf(exhibitionRequest())).toContain('sums but no terms');
  expect([await warningOf({ ...exhibitionRequest(), conditions: 'Все риски' }), await warningOf({})]).toEqual([
    undefined,
    undefined,
  ]);
});

test('a contact that an offer could not print is refused', async () => {
  await expect(pc.call('settings.change', { contact: '☎ 000' })).rejects.toMatchObject(failureCode('bad-contact'));
  expect(await pc.call('settings.read')).toMatchObject({ contact: CONTACT });
});

test('an offer of the first format verifies, and matches its sheets', async () => {
  const [file, ...sheets] = ['offer', 'sheet-1', 'sheet-2'].map((name) =>
    readFileSync(formatFixture('offer-1', `${name}.pdf`)),
  );
  const verification = await (await offeringPc()).verify(file!, ...sheets);
  expect(verification).toMatchObject({ passed: true, sheets: [{ state: 'matches' }, { state: 'matches' }] });
  expect(verification.figures.facts.filter(({ label }) => label === 'Premium')).toMatchObject([
    { value: expect.stringContaining('168,000.00') },
    { value: expect.stringContaining('88,200.00') },
  ]);
});

describe('verifying', () => {
  const states = ({ sheets }) => sheets.map(({ state }) => state);

  test('a client verifies it with no archive, and none is made', async () => {
    const client = await offeringPc('Клиент Примеров');
    const verification = await client.verify(offer.bytes);
    expect(verification).toMatchObject({ passed: true, document: { kind: 'offer', number: offer.number } });
    expect(states(verification)).toEqual(['missing', 'missing']);
    expect(verification.figures.facts).toContainEqual({
      label: 'Premium',
      value: expect.stringContaining('88,200.00'),
    });
    expect(existsSync(client.database)).toBe(false);
  });

  test('head office matches it to its archive, or to the sheets that it was sent', async () => {
    expect(states(await pc.verify(offer.bytes))).toEqual(['matches', 'matches']);
    const office = await offeringPc('Руководитель Примерова');
    expect(states(await office.verify(offer.bytes, narrow.sheet))).toEqual(['missing', 'matches']);
    const withStranger = await office.verify(offer.bytes, (await pc.issue()).sheet);
    expect([withStranger.passed, states(withStranger)]).toEqual([false, ['missing', 'missing', 'not-named']]);
    await expect(office.verify(offer.bytes, wide.sheet.subarray(0, -99))).rejects.toMatchObject(
      failureCode('unsound-sheet'),
    );
    await expect(office.verify(wide.sheet, narrow.sheet)).rejects.toMatchObject(failureCode('not-an-offer'));
  });

  test('a sheet with its approval is still the sheet', async () => {
    const referred = await pc.issue(REFERRED);
    const answered = await pc.answer(referred.number, approver);
    const { bytes } = await pc.offer([referred]);
    expect(states(await (await offeringPc()).verify(bytes, answered))).toEqual(['matches']);
  });

  const forged = async (change: (record) => unknown) => {
    const { bytes, ...record } = offer;
    const quote = structuredClone(record);
    change(quote);
    return signPdf(await renderOffer({ quote, tariffSource: '', certificate: pc.signer.certificate }), pc.signer);
  };

  test.each([
    ['premium', ({ options: [first] }) => (first.premium = first.schedule[0].amount = '100000.00')],
    ['sum', ({ options: [first] }) => (first.covers[0].sumInsured = '60000000.00')],
    ['term', ({ options: [first] }) => (first.end = '2027-12-31')],
    ['conditions', ({ options: [first] }) => (first.conditions = 'Без франшизы')],
  ])('a validly signed offer with another %s than its sheet fails where the sheet is', async (_, change) => {
    const verification = await pc.verify(await forged(change));
    expect(verification).toMatchObject({ passed: false, intact: true, verdict: { outcome: 'failed' } });
    expect(states(verification)).toEqual(['differs', 'matches']);
  });

  test('so does one for another insured, open for longer, or tied to another file', async () => {
    const stateOf = async (change) => states(await pc.verify(await forged(change)))[1];
    expect(await stateOf((record) => (record.insured = { name: 'АО «Другой»' }))).toBe('differs');
    expect(await stateOf((record) => (record.validUntil = addDays(today(), 6)))).toBe('differs');
    expect(await stateOf((record) => (record.basedOn[1].sha256 = '0'.repeat(64)))).toBe('another-file');
  });

  test('instalments that do not add up fail anywhere', async () => {
    const bytes = await forged(({ options }) => (options[1].schedule[1].amount = '44000.00'));
    expect(await (await offeringPc()).verify(bytes)).toMatchObject({ passed: false, reproduced: false });
  });
});

describe('what cannot be offered', () => {
  test('a referral, until a trusted approver has approved it', async () => {
    const [waiting, declined] = [await pc.issue(REFERRED), await pc.issue(REFERRED)];
    await pc.answer(waiting.number, testSigner('Некто Посторонний'));
    await pc.answer(declined.number, approver, 'declined');
    expect([await refusal([waiting]), await refusal([declined])]).toEqual(['not-approved', 'not-approved']);
    const indication = ({ number }) => pc.call('offers.indication', { quotes: [number], lang: 'en' });
    expect(await indication(waiting)).toMatchObject({ name: expect.stringMatching(/^Indication/) });
    await expect(indication(declined)).rejects.toMatchObject(failureCode('not-approved'));
    await pc.answer(waiting.number, approver);
    expect(await refusal([waiting])).toBe('offered');
  });

  test('a replaced or declined quote, or an accepted one beside others', async () => {
    const [replaced, declined, accepted] = [await pc.issue(), await pc.issue(), await pc.issue()];
    const revision = await pc.issue({}, { revises: replaced.number });
    await pc.call('archive.setOutcome', { number: declined.number, outcome: 'declined' });
    await pc.call('archive.setOutcome', { number: accepted.number, outcome: 'accepted' });
    expect(await refusal([revision, replaced])).toBe('quote-replaced');
    expect(await refusal([declined])).toBe('quote-declined');
    expect(await refusal([revision, accepted])).toBe('quote-accepted');
  });

  test('a quote after its last day', async () => {
    const quote = await pc.issue({ validUntil: today() });
    expect(await refusal([quote])).toBe('offered');
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 86_400_000 });
    expect(await refusal([quote])).toBe('quote-expired');
  });

  test('quotes of two insureds, one quote twice, five quotes, or an offer', async () => {
    const of = (insured: object) => pc.issue({ insured });
    const namesake = await of({ name: REQUEST.insured.name, inn: '0000000018' });
    expect(await refusal([wide, namesake])).toBe('another-insured');
    expect(await refusal([wide, await of({ name: 'ООО «Пример-2»' })])).toBe('another-insured');
    expect(await refusal([await of({ name: 'ооо "пример"' }), await pc.issue()])).toBe('offered');
    expect(await refusal([wide, { number: `№ ${wide.number}` }])).toBe('quote-repeated');
    expect(await refusal(Array(5).fill(wide))).toBe('too-many-options');
    expect(await refusal([offer])).toBe('unknown-quote');
  });
});

describe('the client’s answer', () => {
  test('names the option taken, and the options count as one deal', async () => {
    const own = await offeringPc();
    const quotes = [await own.issue(), await own.issue(NARROWER)];
    const { number } = await own.offer(quotes);
    const answer = (given: object) => own.call('offers.answer', { number, ...given });
    const outcomes = ({ rows }) => rows.map(({ outcome }) => outcome);
    for (const option of [undefined, 0, 3])
      await expect(answer({ outcome: 'accepted', option })).rejects.toMatchObject(failureCode('unknown-option'));

    await answer({ outcome: 'accepted', option: 1 });
    const taken = await answer({ outcome: 'accepted', option: 2, policy: 'П-1' });
    expect(taken).toMatchObject({ outcome: 'accepted', taken: 2, policy: 'П-1' });
    expect(outcomes(taken)).toEqual(['open', 'accepted']);
    expect([...own.archive.deals({})].flat().map(({ premium }) => premium)).toEqual(['88200.00']);

    const declined = await answer({ outcome: 'declined', reason: 'Дорого' });
    expect([declined.outcome, declined.taken, outcomes(declined)]).toEqual([
      'declined',
      undefined,
      ['declined', 'declined'],
    ]);
    expect(outcomes(await answer({ outcome: 'open' }))).toEqual(['open', 'open']);
  });

  test('may take both of two products', async () => {
    const quotes = [await pc.issue(), await pc.issue({ ...example('hazardous-facility'), insured: REQUEST.insured })];
    const { number } = await pc.offer(quotes);
    await pc.call('offers.answer', { number, outcome: 'accepted', option: 1 });
    const { rows } = await pc.call('offers.answer', { number, outcome: 'accepted', option: 2 });
    expect(rows.map(({ outcome }) => outcome)).toEqual(['accepted', 'accepted']);
  });
});

describe('from a form, in one call', () => {
  async function formOf(own, changes: object[], premiums = ['168000.00', '88200.00']) {
    const requests = changes.map((change) => ({ ...REQUEST, ...change }));
    const created = await own.call('drafts.create', { request: requests[0] });
    await own.call('drafts.save', {
      draft: { ...created, options: requests.map((request) => ({ name: '', request })) },
    });
    const options = requests.map((request, option) => ({ request, option, premium: premiums[option] }));
    return { options, lang: 'ru', offerLang: 'en', draft: created.id };
  }

  test('each sheet and the offer are signed, and the draft goes', async () => {
    const own = await offeringPc();
    const { number, quotes } = await own.call('offers.signAndOffer', await formOf(own, [{}, NARROWER]));
    expect(quotes.map((quote) => own.archive.quote(quote))).toMatchObject([
      { lang: 'ru', result: { premium: '168000.00' } },
      { lang: 'ru', result: { premium: '88200.00' } },
    ]);
    expect(own.archive.record(number)).toMatchObject({
      lang: 'en',
      options: [{ product: 'Business interruption' }, {}],
    });
    expect(await own.call('drafts.list')).toEqual([]);
  });

  test.each([
    ['premium-changed', NARROWER, '88000.00'],
    ['not-approved', REFERRED, '156000.00'],
    ['quote-refused', { end: '' }, ''],
  ])('nothing is signed where the second option is at fault: %s', async (code, second, premium) => {
    const own = await offeringPc();
    const form = await formOf(own, [{}, second], ['168000.00', premium]);
    await expect(own.call('offers.signAndOffer', form)).rejects.toMatchObject(failureCode(code));
    expect([own.numbers(), (await own.call('drafts.list')).length]).toEqual([[], 1]);
  });

  test.each([1, 2])(
    'a call for %i that fails midway names what it signed, and a second signs nothing twice',
    async (count) => {
      const own = await offeringPc();
      const form = await formOf(own, [{}, NARROWER].slice(0, count));
      const signer = own.services.keys.signer.bind(own.services.keys);
      vi.spyOn(own.services.keys, 'signer')
        .mockImplementationOnce(signer)
        .mockImplementationOnce(() => {
          throw new UserError('key-locked', { ru: 'Введите пароль.', en: 'Enter the passphrase.' });
        });
      const { failure } = await own.call('offers.signAndOffer', form).catch((error) => error);
      const [first] = own.numbers();
      expect(failure).toMatchObject({ code: 'key-locked', text: { en: expect.stringContaining(first) } });
      const { quotes } = await own.call('offers.signAndOffer', form);
      expect([quotes[0], own.numbers().length]).toEqual([first, count]);
    },
  );

  test('an option that was issued and approved keeps its sheet, until it is changed', async () => {
    const own = await offeringPc();
    own.trust(approver);
    const form = await formOf(own, [REFERRED, NARROWER], ['156000.00', '88200.00']);
    const { number } = await own.issue(REFERRED, { draft: { id: form.draft, option: 0 } });
    await own.answer(number, approver);
    const obstacle = (change = {}) => {
      const requests = form.options.map(({ request }) => ({ ...request, ...change }));
      return own.call('offers.obstacle', { requests, issued: [number, null], lang: 'en' });
    };
    expect([await obstacle(), await obstacle({ conditions: 'Другие' })]).toMatchObject([
      null,
      { code: 'not-approved' },
    ]);
    expect((await own.call('offers.signAndOffer', form)).quotes[0]).toBe(number);
  });

  test('an option that is left out stays in the draft', async () => {
    const own = await offeringPc();
    const form = await formOf(own, [{}, NARROWER]);
    await own.call('offers.signAndOffer', { ...form, options: form.options.slice(1) });
    expect(await own.call('drafts.list')).toMatchObject([{ options: 2 }]);
  });
});
