import type { Settings } from '../../shared/settings/api.ts';
import { call } from './api.ts';
import { lang, speak } from './language.svelte.ts';

/** The user's settings. They are loaded before any screen is shown. */
class SettingsState {
  #current = $state.raw<Settings>();
  #systemLang = lang();

  get isLoaded(): boolean {
    return this.#current !== undefined;
  }

  get current(): Settings {
    if (!this.#current) throw new Error('The settings were read before they were loaded');
    return this.#current;
  }

  async load(): Promise<Settings> {
    const [info, stored] = await Promise.all([call('app.info'), call('settings.read')]);
    this.#systemLang = info.systemLang;
    return this.#apply(stored);
  }

  async change(changes: Partial<Settings>): Promise<Settings> {
    return this.#apply(await call('settings.change', changes));
  }

  #apply(next: Settings): Settings {
    this.#current = next;
    speak(next.lang ?? this.#systemLang);
    document.documentElement.dataset.theme = next.theme;
    return next;
  }
}

export const settings = new SettingsState();
