import { ipcMain, type BrowserWindow } from 'electron';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { z } from 'zod';
import type { Answer } from '../../../shared/api/bridge.ts';
import { fileRefSchema, type FileRef } from '../../../shared/api/method.ts';
import { fileError } from '../../storage/file-error.ts';
import { MEGABYTE, readFileUpTo } from '../../storage/read-file.ts';
import { CALL_TOO_LARGE, MAX_CALL_BYTES, type Session } from '../session.ts';
import { CHANNELS } from './channels.ts';
import { isPage } from './lockdown.ts';
import { printPage } from './printing.ts';
import { SaveDialog } from './save-dialog.ts';

/** The page reads a file only to show it. */
const MAX_READ_BYTES = 256 * MEGABYTE;

const givenFileSchema = z.union([
  z.strictObject({ name: z.string().max(1000), path: z.string().min(1) }),
  z.strictObject({ name: z.string().max(1000), bytes: z.instanceof(Uint8Array) }),
]);

async function answerCall(session: Session, method: unknown, body: unknown): Promise<Answer> {
  const json = typeof body === 'string' ? body : '';
  if (Buffer.byteLength(json) > MAX_CALL_BYTES) return { ok: false, failure: CALL_TOO_LARGE };
  return session.callWithJson(method, json);
}

async function takeFile(session: Session, given: z.infer<typeof givenFileSchema>): Promise<FileRef> {
  if ('bytes' in given) return session.receiveFile(given.name, given.bytes.length, () => [given.bytes]);
  const { size } = await stat(given.path).catch((error) => Promise.reject(fileError(error, 'read', given.name)));
  return session.receiveFile(given.name, size, () => createReadStream(given.path));
}

/** Answers the preload of this window's own page, and nothing else. */
export function answerPage(window: BrowserWindow, session: Session, onSettingsChange: () => void): void {
  const { webContents } = window;
  const saveDialog = new SaveDialog(window, session);
  const pathOf = (file: unknown): string => session.services.files.pathOf(fileRefSchema.parse(file));

  const handle = (channel: string, answer: (...values: unknown[]) => Promise<unknown>): void =>
    ipcMain.handle(channel, ({ sender, senderFrame }, ...values: unknown[]) => {
      if (sender !== webContents || !senderFrame || senderFrame.parent || !isPage(senderFrame.url)) {
        throw new Error('The message is not from the workstation’s page');
      }
      return answer(...values);
    });

  handle(CHANNELS.call, async (method, body) => {
    const answer = await answerCall(session, method, body);
    if (method === 'settings.change') onSettingsChange();
    return JSON.stringify(answer);
  });
  handle(CHANNELS.offerFile, (given) => session.attempt(() => takeFile(session, givenFileSchema.parse(given))));
  handle(CHANNELS.readFile, (file) => session.attempt(() => readFileUpTo(pathOf(file), MAX_READ_BYTES)));
  handle(CHANNELS.saveFile, (file) => session.attempt(() => saveDialog.saveCopyOf(pathOf(file))));
  handle(CHANNELS.showSaved, (file) => session.attempt(() => saveDialog.showCopyOf(pathOf(file))));
  handle(CHANNELS.print, () => session.attempt(() => printPage(webContents)));
}
