import type { Handlers } from '../../../shared/api/method.ts';
import type { careMethods } from '../../../shared/api/care.ts';
import type { Services } from '../services.ts';

export function careHandlers(services: Services): Partial<Handlers<typeof careMethods>> {
  void services;
  return {};
}
