import type { Handlers } from '../../../shared/api/method.ts';
import type { signingMethods } from '../../../shared/api/signing.ts';
import type { Services } from '../services.ts';

export function signingHandlers(services: Services): Partial<Handlers<typeof signingMethods>> {
  void services;
  return {};
}
