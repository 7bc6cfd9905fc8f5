import { app, type BrowserWindow } from 'electron';
import type { Session } from '../session.ts';

/** At log-off and shutdown, Windows ends the process with no `close` and no `will-quit`. */
export function prepareForSessionEnd(window: BrowserWindow, session: Session, saveWork: () => void): void {
  window.on('query-session-end', (event) => {
    saveWork();
    // An idle window stays open, since another program may yet call the shutdown off.
    if (!session.isBusy) return;
    event.preventDefault();
    void session.finishCalls().then(() => app.quit());
  });
}
