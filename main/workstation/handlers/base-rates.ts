import type { Handlers } from '../../../shared/api/method.ts';
import type { baseRateMethods } from '../../../shared/api/base-rates.ts';
import type { Services } from '../services.ts';

export function baseRateHandlers(services: Services): Partial<Handlers<typeof baseRateMethods>> {
  void services;
  return {};
}
