import { execFile, spawnSync } from 'node:child_process';
import { join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { temporaryFolder } from './folders.ts';

export const hasLibreOffice = spawnSync('soffice', ['--version']).status === 0;

/** Semicolons, UTF-8, and cells as they are shown. */
export const AS_CSV = 'csv:Text - txt - csv (StarCalc):59,34,76';

let profile: string | undefined;

/** Has LibreOffice open a file and save it in another format. Returns the new file's path. */
export async function convertWithLibreOffice(path: string, format: string, inputFilter?: string) {
  const folder = temporaryFolder();
  profile ??= pathToFileURL(temporaryFolder()).href;
  const filter = inputFilter ? [`--infilter=${inputFilter}`] : [];
  await promisify(execFile)(
    'soffice',
    [`-env:UserInstallation=${profile}`, '--headless', ...filter, '--convert-to', format, '--outdir', folder, path],
    { env: { ...process.env, LC_ALL: 'C.UTF-8' } },
  );
  return join(folder, `${parse(path).name}.${format.split(':')[0]}`);
}
