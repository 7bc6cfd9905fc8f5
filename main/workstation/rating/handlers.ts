import type { Handlers } from '../../../shared/api/method.ts';
import type { ratingMethods } from '../../../shared/rating/api.ts';
import type { Services } from '../services.ts';
import { exampleRequest, findEdition, findTarget, priceForm } from './price-form.ts';

export function ratingHandlers(services: Services): Handlers<typeof ratingMethods> {
  return {
    'pricing.products': () => services.tariffs.products(),
    'pricing.definition': async ({ fingerprint }) => (await findEdition(fingerprint, services)).definition,
    'pricing.example': ({ product }) => exampleRequest(product, services),
    'pricing.price': async ({ request, lang, fingerprint }) =>
      priceForm(request, lang, services, fingerprint ? await findEdition(fingerprint, services) : undefined),
    'pricing.target': ({ request, path, premium, others }) => findTarget(request, path, premium, services, others),
  };
}
