import { afterAll, describe, expect, test } from 'vitest';
import { createDispatcher } from '../../main/workstation/dispatcher.ts';
import { issueQuote } from '../../main/workstation/issuing/issue-quote.ts';
import { officePc, REQUEST } from '../archive/office-pc.ts';
import { sampleQuote } from '../archive/sample-quotes.ts';
import { temporaryFolder } from '../support/folders.ts';

const pc = await officePc(temporaryFolder());
afterAll(() => pc.services.close());
const dispatch = createDispatcher(pc.services);
const issue = (more: object) =>
  dispatch('issuing.issue', { request: REQUEST, lang: 'ru', premium: '168000.00', ...more });

describe.each(['revises', 'renews'])('%s', (link) => {
  const [same, other] = [sampleQuote({ product: REQUEST.product }), sampleQuote({ product: 'property' })];
  for (const signed of [same, other]) pc.archive.store(signed);

  test.each([
    ['no number', 'unknown-quote', 'hello'],
    ['an empty one', 'unknown-quote', ''],
    ['a quote of another product', 'another-product', other.quote.number],
  ])('naming %s is refused, and the draft stays', async (_, code, number) => {
    const [before, draft] = [pc.numbers(), pc.drafts.create({ request: REQUEST })];
    expect(await issue({ [link]: number, draft: { id: draft.id, option: 0 } })).toMatchObject({ failure: { code } });
    expect(pc.numbers()).toEqual(before);
    expect(await dispatch('drafts.read', { id: draft.id })).toEqual({ ok: true, value: draft });
  });

  test('takes the number as it is typed', async () => {
    const { quote } = await pc.issue({}, { [link]: `№ ${same.quote.number.replaceAll('-', ' ')}` });
    expect(quote[link]).toBe(same.quote.number);
  });
});

describe.each([
  ['finishes', true],
  ['dies before the quote is stored', false],
  ['dies after the quote is stored', true],
])('when issuing %s', (fate, stored) => {
  /** Dying is a call that never goes on, so that no `catch` or `finally` can tidy up. */
  async function issueOption(count: number, option: number) {
    const options = Array.from({ length: count }, (_, at) => ({ name: String(at), request: REQUEST }));
    const draft = { ...pc.drafts.create({ request: REQUEST }), options };
    pc.drafts.save(draft);
    const before = pc.numbers();
    await new Promise((ended) => {
      const store = async (signed) => {
        if (stored) pc.archive.store(signed);
        if (fate !== 'finishes') await new Promise(() => ended(undefined));
      };
      const archive = new Proxy(pc.services.archive, { get: (real, name) => (name === 'store' ? store : real[name]) });
      const order = { request: REQUEST, lang: 'ru' as const, draft: { id: draft.id, option } };
      void issueQuote(order, { ...pc.services, archive }).then(ended);
    });
    return { id: draft.id, number: pc.numbers().find((number) => !before.includes(number)) };
  }

  test('a draft with one option is listed only if its quote is not in the archive', async () => {
    const { id, number } = await issueOption(1, 0);
    if (fate === 'finishes') expect(() => pc.drafts.read(id)).toThrow(/is gone/);
    const { value: listed } = await dispatch('drafts.list', {});
    expect([number !== undefined, listed.some((draft) => draft.id === id)]).toEqual([stored, !stored]);
  });

  test('the other options stay, and only an issued one bears a number', async () => {
    const { id, number } = await issueOption(3, 1);
    const { value: draft } = await dispatch('drafts.read', { id });
    expect(draft.options.map(({ issued }) => issued)).toEqual([undefined, number, undefined]);
    expect(number !== undefined).toBe(stored);
  });
});
