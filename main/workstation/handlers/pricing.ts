import type { Handlers } from '../../../shared/api/method.ts';
import type { pricingMethods } from '../../../shared/api/pricing.ts';
import type { Services } from '../services.ts';

export function pricingHandlers(services: Services): Partial<Handlers<typeof pricingMethods>> {
  void services;
  return {};
}
