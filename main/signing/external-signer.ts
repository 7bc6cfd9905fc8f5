import { spawn } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from '../../shared/settings/api.ts';
import type { Text } from '../../shared/wording/text.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { discardFolder } from '../storage/busy-file.ts';
import { decodeProgramOutput } from '../storage/decode-text.ts';
import { MEGABYTE, readFileUpTo } from '../storage/read-file.ts';
import { makeScratchFolder, writeWhole } from '../storage/write-file.ts';
import { plainName } from './certificate.ts';

export type ExternalSigner = NonNullable<Settings['externalSigner']>;

/** Long enough to find a token and type its PIN. */
const PATIENCE_SECONDS = 120;
const MAX_COMPLAINT_BYTES = 4096;
/** The object identifier of CMS signed data. */
const SIGNED_DATA = Buffer.from('06092a864886f70d010702', 'hex');

function failed({ program }: ExternalSigner, cause: Text): UserError {
  return new UserError('external-signer-failed', {
    ru: `Внешняя программа подписи «${program}» ${cause.ru}.`,
    en: `The external signing program “${program}” ${cause.en}.`,
  });
}

/** Nothing of Tarifnik's own, least of all a passphrase, is passed on. */
function environment(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^TARIFNIK_/i.test(name)));
}

/** Resolves to the cause of its failure, if it failed. */
function run(program: string, args: string[], folder: string, seconds: number): Promise<Text | undefined> {
  const cannotStart = {
    ru: 'не запускается. Укажите в настройках полный путь к исполняемому файлу (не .bat и не .cmd)',
    en: 'cannot be started. Give the full path of an executable file (not .bat or .cmd) in Settings',
  };
  return new Promise<Text | undefined>((resolve) => {
    const child = spawn(program, args, {
      shell: false,
      cwd: folder,
      env: environment(),
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    let complaint = Buffer.alloc(0);
    child.stderr.on('data', (chunk: Buffer) => {
      complaint = Buffer.concat([complaint, chunk]).subarray(0, MAX_COMPLAINT_BYTES);
    });
    const finish = (cause?: Text): void => {
      clearTimeout(timer);
      child.stderr.destroy();
      resolve(cause);
    };
    const timer = setTimeout(() => {
      child.kill('SIGKILL');
      finish({ ru: `не ответила за ${seconds} с и остановлена`, en: `did not answer in ${seconds} s and was stopped` });
    }, seconds * 1000);
    child.on('error', () => finish(cannotStart));
    // A program that has succeeded may leave behind an agent that holds its output open.
    child.on('exit', (status) => status === 0 && finish());
    child.on('close', (status, signal) => {
      const words = plainName(decodeProgramOutput(complaint));
      const said = words && `: ${words}`;
      finish({
        ru: `завершилась с ошибкой (код ${status ?? signal})${said}`,
        en: `failed (status ${status ?? signal})${said}`,
      });
    });
  }).catch(() => cannotStart);
}

/** In DER, or in Base64 with or without PEM's lines. */
function isCms(signature: Buffer): boolean {
  const decoded = Buffer.from(signature.toString('latin1').replace(/-----[^-]+-----/g, ''), 'base64');
  return [signature, decoded].some((der) => der.subarray(0, 32).includes(SIGNED_DATA));
}

/**
 * Has the program that the local settings name write a detached signature. It gets a copy under a fixed name and runs
 * with no shell, so nothing from a document reaches its command line. Undefined if no program is named.
 */
export async function signExternally(
  signer: ExternalSigner | null,
  bytes: Uint8Array,
  seconds = PATIENCE_SECONDS,
): Promise<Uint8Array | undefined> {
  if (!signer) return undefined;
  const folder = makeScratchFolder('tarifnik-');
  try {
    const files = { '{input}': join(folder, 'document.pdf'), '{output}': join(folder, 'document.pdf.sig') };
    writeWhole(files['{input}'], bytes);
    const args = signer.arguments.map((argument) =>
      argument.replace(/\{(?:input|output)\}/g, (mark) => files[mark as keyof typeof files]),
    );
    const cause = await run(signer.program, args, folder, seconds);
    if (cause) throw failed(signer, cause);
    const written = existsSync(files['{output}']) && statSync(files['{output}']).isFile();
    const signature = written ? readFileUpTo(files['{output}'], MEGABYTE) : undefined;
    if (signature && isCms(signature)) return signature;
    throw failed(signer, {
      ru: 'не записала подпись CMS в файл {output}. Проверьте её аргументы в настройках',
      en: 'wrote no CMS signature to {output}. Check its arguments in Settings',
    });
  } finally {
    discardFolder(folder);
  }
}

/** Throws the cause unless the program signs a trial file. */
export async function tryExternalSigner(signer: ExternalSigner | null): Promise<void> {
  await signExternally(signer, Buffer.from('Tarifnik: a trial of the signing program'));
}
