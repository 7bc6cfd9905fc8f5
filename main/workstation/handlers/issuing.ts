import type { Handlers } from '../../../shared/api/method.ts';
import type { issuingMethods } from '../../../shared/api/issuing.ts';
import type { Services } from '../services.ts';

export function issuingHandlers(services: Services): Partial<Handlers<typeof issuingMethods>> {
  void services;
  return {};
}
