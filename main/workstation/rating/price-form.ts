import { existsSync } from 'node:fs';
import { today } from '../../../shared/formats/date.ts';
import type { Pricing, TargetAnswer } from '../../../shared/rating/api.ts';
import type { QuoteRequest } from '../../../shared/rating/request.ts';
import { withoutStrayReasons } from '../../../shared/rating/stray-reasons.ts';
import { allVisible } from '../../../shared/wording/invisible.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { describe, describeNotices } from '../../rating/describe/describe.ts';
import { INSURED_IS_COMPANY, isFiledForOthers } from '../../rating/filed-for.ts';
import { settleForm } from '../../rating/form-state.ts';
import { newFrame, rate } from '../../rating/rate.ts';
import { withDaysSettled } from '../../rating/read/day-words.ts';
import { readAmount } from '../../rating/read/fields.ts';
import { solveTarget } from '../../rating/target-premium.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { readRequestFile } from '../../requests/read-request-file.ts';
import { resourcePath } from '../../storage/places.ts';
import { productFacts } from '../../tariffs/product-facts.ts';
import { knownEdition } from '../archive/archived-tariffs.ts';
import type { Services } from '../services.ts';
import { listTotals } from './list-totals.ts';
import { editionFor, limitsFor, rateBy, rateRequest } from './rate-request.ts';
import { editionOnTrial } from './trial.ts';

export async function findEdition(fingerprint: string, services: Services): Promise<Tariff> {
  const tariff = editionOnTrial(fingerprint, services) ?? (await knownEdition(fingerprint, services));
  if (tariff) return tariff;
  throw new UserError('unknown-edition', {
    ru: 'Этой редакции тарифа нет на этом компьютере.',
    en: 'This edition of the tariff is not on this PC.',
  });
}

/** A start before the first edition is refused, but the form must stay on the screen to be corrected. */
function editionToShow(request: QuoteRequest, { tariffs }: Services): Tariff {
  try {
    return editionFor({ ...request }, tariffs);
  } catch (error) {
    const first = tariffs.products().find(({ product }) => product === request.product)?.editions[0];
    const tariff =
      error instanceof UserError && error.failure.code === 'no-edition' && first && tariffs.find(first.fingerprint);
    if (tariff) return tariff;
    throw error;
  }
}

/** What a form's request says today, and which of its fields apply. */
function readForm(tariff: Tariff, typed: QuoteRequest): ReturnType<typeof settleForm> {
  const dated = withDaysSettled(allVisible(typed), today(), tariff.definition);
  return settleForm(tariff, withoutStrayReasons(dated, tariff.definition));
}

/** The request that `priceForm` would price. */
export function formRequest(typed: QuoteRequest, services: Services): QuoteRequest {
  return readForm(editionToShow(typed, services), typed).request;
}

export function priceForm(typed: QuoteRequest, lang: Lang, services: Services, named?: Tariff): Pricing {
  const tariff = named ?? editionToShow(typed, services);
  const { request, form } = readForm(tariff, typed);
  const options = { limits: limitsFor(request, services.settings.read().limits), issuedOn: today() };
  const rating = named ? rateBy(named, request, options) : rateRequest(request, services.tariffs, options);
  const isForOthers = isFiledForOthers(productFacts(tariff.ref.product).filedFor, request.insured);
  return {
    ...(isForOthers && { insuredNote: INSURED_IS_COMPANY[lang] }),
    request,
    result: describe(rating, lang),
    form,
    totals: listTotals(tariff.definition, request),
    tariff: tariff.ref,
  };
}

export function findTarget(
  typed: QuoteRequest,
  path: string,
  premium: string,
  services: Services,
  others?: string[],
): TargetAnswer {
  const tariff = editionFor({ ...typed }, services.tariffs);
  const { request } = readForm(tariff, typed);
  const frame = newFrame();
  const asItStands = rate(tariff, request);
  const target = readAmount(frame, 'premium', premium, { currency: asItStands.currency });
  if (!target) {
    const cause = frame.findings[0]?.say();
    throw new UserError(
      'bad-target',
      { ru: `Целевая премия: ${cause?.ru}`, en: `Target premium: ${cause?.en}` },
      { path: 'premium' },
    );
  }
  const limits = limitsFor(request, services.settings.read().limits);
  const answer = solveTarget(tariff, request, path, target, { limits }, others);
  if (answer) return answer;
  const cause = (lang: Lang): string => describeNotices(asItStands, lang)[0]?.message ?? '';
  throw new UserError('target-unpriced', {
    ru: `Премию нельзя рассчитать ни при каком значении этого коэффициента. ${cause('ru')}`,
    en: `No value of this coefficient gives a premium. ${cause('en')}`,
  });
}

export async function bundledSample(product: string): Promise<QuoteRequest | undefined> {
  const path = resourcePath('examples', `${product}.json`);
  return existsSync(path) ? ((await readRequestFile(path)) as QuoteRequest) : undefined;
}

/** The bundled sample, or else the tariff's own first worked example. */
export async function exampleRequest(product: string, { tariffs }: Services): Promise<QuoteRequest | null> {
  const { definition } = editionFor({ product }, tariffs);
  const bundled = await bundledSample(definition.product);
  if (bundled) return bundled;
  const example = definition.examples?.find(({ expect }) => expect.status !== 'refused');
  return example ? { ...example.request, product } : null;
}
