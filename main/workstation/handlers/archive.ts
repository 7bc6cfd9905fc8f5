import type { Handlers } from '../../../shared/api/method.ts';
import type { archiveMethods } from '../../../shared/api/archive.ts';
import type { Services } from '../services.ts';

export function archiveHandlers(services: Services): Partial<Handlers<typeof archiveMethods>> {
  void services;
  return {};
}
