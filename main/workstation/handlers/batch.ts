import type { Handlers } from '../../../shared/api/method.ts';
import type { batchMethods } from '../../../shared/api/batch.ts';
import type { Services } from '../services.ts';

export function batchHandlers(services: Services): Partial<Handlers<typeof batchMethods>> {
  void services;
  return {};
}
