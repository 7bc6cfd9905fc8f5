import type { Command } from '../command.ts';

/** What runs when no command is named. */
export const workstationCommand: Command = {
  name: '',
  summary: { ru: 'Без команды открывает рабочее место андеррайтера.', en: 'With no command, opens the workstation.' },
  options: {
    browser: {
      help: { ru: 'Открыть в браузере, а не в своём окне', en: 'Open it in a browser, not in its own window' },
    },
    'no-open': { help: { ru: 'Только напечатать адрес для браузера', en: 'Only print the address for a browser' } },
  },
  async run({ dataFolder, lang, flag }) {
    const { openWorkstation } = await import('./open-workstation.ts');
    return openWorkstation({ dataFolder, lang, browser: flag('browser'), open: !flag('no-open') });
  },
};
