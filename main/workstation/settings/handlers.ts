import type { Handlers } from '../../../shared/api/method.ts';
import type { settingsMethods } from '../../../shared/settings/api.ts';
import type { Services } from '../services.ts';
import { changeLogo, changeSettings } from './change-settings.ts';

export function settingsHandlers(services: Services): Handlers<typeof settingsMethods> {
  const { settings, files } = services;
  const logoUrl = (): string | null => {
    const logo = settings.logo();
    return logo ? `data:${logo.type};base64,${Buffer.from(logo.bytes).toString('base64')}` : null;
  };
  return {
    'settings.read': () => settings.read(),
    'settings.change': (changes) => changeSettings(changes, services),
    'settings.logo': logoUrl,
    'settings.changeLogo': async ({ file }) => {
      if (file) await changeLogo(files.pathOf(file), services);
      else settings.changeLogo(undefined);
      return logoUrl();
    },
  };
}
