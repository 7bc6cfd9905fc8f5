import type { Handlers } from '../../../shared/api/method.ts';
import type { draftMethods } from '../../../shared/api/drafts.ts';
import type { Services } from '../services.ts';

export function draftHandlers(services: Services): Partial<Handlers<typeof draftMethods>> {
  void services;
  return {};
}
