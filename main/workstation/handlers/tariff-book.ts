import type { Handlers } from '../../../shared/api/method.ts';
import type { tariffBookMethods } from '../../../shared/api/tariff-book.ts';
import type { Services } from '../services.ts';

export function tariffBookHandlers(services: Services): Partial<Handlers<typeof tariffBookMethods>> {
  void services;
  return {};
}
