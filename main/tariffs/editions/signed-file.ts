import { TARIFF_LIMITS } from '../../../shared/tariffs/limits.ts';
import { unusable } from '../../../shared/wording/user-error.ts';
import { decodeText } from '../../storage/decode-text.ts';
import { readFileUpTo } from '../../storage/read-file.ts';
import { normalizeSource } from '../read/source-text.ts';

// A signed edition is its YAML followed by a comment that holds the signature, so it stays a tariff file.

const FORMAT = 1;
const BEGIN = '\n# -----BEGIN TARIFF SIGNATURE ';
const END = '# -----END TARIFF SIGNATURE-----';
const BLOCK = new RegExp(`^(\\d+)-----\\n([#A-Za-z0-9+/= \\n]+)${END}\\s*$`);

export interface EditionText {
  source: string;
  /** A detached CMS signature over the source as UTF-8, in base64. Empty where its block is there but spoilt. */
  signature?: string;
}

export function joinSignature({ source, signature }: EditionText): string {
  if (!signature) return source;
  return `${source}${BEGIN}${FORMAT}-----\n${signature.replace(/.{1,100}/g, '# $&\n')}${END}\n`;
}

export function splitSignature(content: string): EditionText {
  const text = normalizeSource(content);
  const start = text.indexOf(BEGIN);
  if (start < 0) return { source: text };
  const block = text.slice(start + BEGIN.length);
  if (Number.parseInt(block) > FORMAT) {
    throw unusable('newer-format', {
      ru: 'Редакция подписана более новой версией программы. Обновите программу.',
      en: 'The edition was signed by a newer release. Update the program.',
    });
  }
  return { source: text.slice(0, start), signature: BLOCK.exec(block)?.[2]?.replace(/[#\s]/g, '') ?? '' };
}

export function readEditionText(path: string): EditionText {
  return splitSignature(decodeText(readFileUpTo(path, TARIFF_LIMITS.bytes)));
}
