import { readFileSync } from 'node:fs';
import { mock } from 'node:test';
import { createDispatcher } from '../../main/workstation/dispatcher.ts';
import { openServices } from '../../main/workstation/services.ts';
import type { Input, MethodName, Output } from '../../shared/api/methods.ts';
import { addDays, today } from '../../shared/formats/date.ts';
import { termEnd } from '../../shared/formats/term.ts';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import type { Lang } from '../../shared/wording/text.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { installTestKey, testSigner } from './keys.ts';
import { CLIENTS, inEnglish } from './sample-names.ts';

const PRODUCTS = [
  'business-interruption',
  'property',
  'hazardous-facility',
  'product-liability',
  'cargo-delay',
  'construction-delay',
];
const ALL_RISKS = ['fixed-costs', 'lost-profit', 'lost-rent'];
const DAY_MS = 86_400_000;

interface Options {
  lang: Lang;
  /** How many quotes to issue over the past months, besides the recent ones that the screens are shown with. */
  history: number;
  /** Rewrites every text that a user would have typed. It is given the Russian one. */
  retell?: (typed: string) => string;
}

/** Fills an empty data folder with a fictional underwriter's work: real sheets, really signed. */
export async function furnishOffice(data: string, { lang, history, retell }: Options) {
  const say = retell ?? (lang === 'en' ? inEnglish : (typed: string) => typed);
  const services = openServices(data, { threads: false });
  const dispatch = createDispatcher(services);

  async function call<Name extends MethodName>(method: Name, input: Input<Name>) {
    const answer = await dispatch(method, input);
    if (!answer.ok) throw UserError.from(answer.failure);
    return answer.value as Output<Name>;
  }

  async function example(product: string, client: number, inputs = {}): Promise<QuoteRequest> {
    const request = (await call('pricing.example', { product }))!;
    const start = addDays(today(), 11);
    const whole = { ...request, insured: CLIENTS[client % CLIENTS.length], start, end: termEnd(start, 12) };
    const json = JSON.stringify({ ...whole, inputs: { ...request.inputs, ...inputs } });
    return JSON.parse(json, (_, value) => (typeof value === 'string' && /[а-я]/i.test(value) ? say(value) : value));
  }

  async function issue(request: QuoteRequest, revises?: string) {
    const { result } = await call('pricing.price', { request, lang });
    return (await call('issuing.issue', { request, lang, revises, premium: result.premium! })).number;
  }

  const sheetOf = async (number: string) =>
    readFileSync(services.files.pathOf(await call('archive.sheet', { number })));

  async function draft(...options: QuoteRequest[]) {
    const created = await call('drafts.create', { request: options[0]! });
    const { result, tariff } = await call('pricing.price', { request: options[0]!, lang });
    const priced = { fingerprint: tariff.fingerprint, premium: result.premium };
    const named = options.map((request, index) => ({ name: index ? say('С арендой') : '', request }));
    await call('drafts.save', { draft: { ...created, options: named, priced } });
    return created.id;
  }

  const underwriter = say('Андеррайтер Образцов');
  const insurer = {
    name: say('АО «Страховщик-Пример»'),
    details: say('Лицензия № 0000 · г. Примерск, ул. Образцовая, 1'),
  };
  await call('settings.change', { insurer, underwriter, lockAfterMinutes: 480 });
  const signer = testSigner(underwriter, { from: -400, to: 700 });

  const now = Date.now();
  for (let turn = 0; turn < history; turn++) {
    mock.timers.enable({ apis: ['Date'], now: now - Math.ceil((1 - turn / history) * 300) * DAY_MS });
    try {
      await installTestKey(services.keys, signer);
      const number = await issue({
        ...(await example(PRODUCTS[(turn * 5) % PRODUCTS.length]!, turn)),
        ...(turn === 0 ? { currency: 'CNY' } : {}),
      });
      if (turn % 4 !== 3)
        await call('archive.setOutcome', { number, outcome: turn % 5 === 1 ? 'declined' : 'accepted' });
    } finally {
      mock.timers.reset();
    }
  }
  await installTestKey(services.keys, signer);

  const overrides = { term: { value: '0.9', reason: say('Сезонное производство: три месяца цех не работает') } };
  const referred = await issue({ ...(await example('business-interruption', 2)), overrides });
  const first = await issue(await example('business-interruption', 0));
  const payment = { count: '4', everyMonths: '3' };
  const revision = await issue(
    { ...(await example('business-interruption', 0, { risks: ALL_RISKS })), payment },
    first,
  );
  const offer = await call('offers.issue', { quotes: [revision], lang });

  const drafts: Record<string, string> = {};
  for (const [index, product] of PRODUCTS.entries()) drafts[product] = await draft(await example(product, index));
  const options = await draft(await example('business-interruption', 3), {
    ...(await example('business-interruption', 3, { risks: ALL_RISKS, riskCoefficient: '1.1' })),
    payment,
  });

  const sheets = {
    referred: await sheetOf(referred),
    first: await sheetOf(first),
    offer: readFileSync(services.files.pathOf(offer.file!)),
  };
  await services.close();
  return { lang, say, referred, first, revision, offer: offer.number, drafts, options, sheets };
}

export type Office = Awaited<ReturnType<typeof furnishOffice>>;
