import type { Handlers } from '../../../shared/api/method.ts';
import type { settingsMethods } from '../../../shared/api/settings.ts';
import type { Services } from '../services.ts';

export function settingsHandlers(services: Services): Partial<Handlers<typeof settingsMethods>> {
  void services;
  return {};
}
