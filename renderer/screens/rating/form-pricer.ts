import type { Pricing } from '../../../shared/rating/api.ts';
import type { QuoteRequest } from '../../../shared/rating/request.ts';
import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { call } from '../../services/api.ts';

export interface Priced {
  /** The request as the form held it. */
  asked: QuoteRequest;
  pricing: Pricing;
  definition: TariffDefinition;
  hidden: ReadonlySet<string>;
  required: ReadonlySet<string>;
}

/** Prices a form. The definition is fetched only when the edition changes, so the fields are not redrawn. */
export function formPricer(): (question: {
  request: QuoteRequest;
  lang: Lang;
  fingerprint?: string;
}) => Promise<Priced> {
  let edition: { fingerprint: string; definition: TariffDefinition } | undefined;
  return async (question) => {
    const pricing = await call('pricing.price', question);
    const { fingerprint } = pricing.tariff;
    if (edition?.fingerprint !== fingerprint) {
      edition = { fingerprint, definition: await call('pricing.definition', { fingerprint }) };
    }
    const { hidden, required } = pricing.form;
    return {
      asked: question.request,
      pricing,
      definition: edition.definition,
      hidden: new Set(hidden),
      required: new Set(required),
    };
  };
}
