import { app } from 'electron';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { writeWhole } from '../../storage/write-file.ts';

const memorySchema = z.object({ format: z.literal(1), folder: z.string() });

const memoryFile = (): string => join(app.getPath('userData'), 'save-folder.json');

async function lastFolder(): Promise<string> {
  return memorySchema.parse(JSON.parse(await readFile(memoryFile(), 'utf8'))).folder;
}

/** Where the last file was saved, or else Documents. */
export async function recallSaveFolder(): Promise<string> {
  for (const find of [lastFolder, () => app.getPath('documents')]) {
    try {
      const folder = await find();
      if ((await stat(folder)).isDirectory()) return folder;
    } catch {
      // A stick is pulled out, or Documents is on a server that is out of reach.
    }
  }
  return app.getPath('home');
}

export function rememberSaveFolder(folder: string): void {
  try {
    writeWhole(memoryFile(), JSON.stringify({ format: 1, folder }));
  } catch {
    // The user's file is saved, and that is what they must hear.
  }
}
