import type { Handlers } from '../../../shared/api/method.ts';
import type { appMethods } from '../../../shared/api/app.ts';
import type { Services } from '../services.ts';

export function appHandlers(services: Services): Partial<Handlers<typeof appMethods>> {
  void services;
  return {};
}
