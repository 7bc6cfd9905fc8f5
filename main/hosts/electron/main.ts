import { startDesktop } from './desktop.ts';

// Not awaited: Electron becomes ready only once this module has finished loading.
void startDesktop(process.argv.slice(1));
