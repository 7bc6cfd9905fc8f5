import { testElectron } from '../../scripts/electron-binary.js';

const REPORT = `const { locale, timeZone } = Intl.DateTimeFormat().resolvedOptions();
  console.error(process.versions.electron ? 'Electron' : 'Node', locale, timeZone);`;

/** Makes a process begin its standard error with its runtime, locale and time zone. */
export const SAY_RUNTIME = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(REPORT)}` };

// The two are almost a day apart. Turkish has its own upper and lower case, and Egyptian Arabic its own digits.
export const NODE = {
  name: 'Node',
  program: process.execPath,
  env: { TZ: 'Pacific/Marquesas', LC_ALL: 'tr_TR.UTF-8' },
  offset: '-09:30',
};
export const ELECTRON = {
  name: 'Electron',
  program: testElectron()?.binary ?? '',
  env: { TZ: 'Pacific/Kiritimati', LC_ALL: 'ar_EG.UTF-8', ELECTRON_RUN_AS_NODE: '1' },
  offset: '+14:00',
};
