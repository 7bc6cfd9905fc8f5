import type { Lang } from '../../shared/wording/text.ts';
import { JUSTIFICATION_ATTACHMENT } from '../base-rates/attachment-name.ts';
import type { EmbeddedFiles } from '../documents/attachment.ts';
import { readAttachments } from '../issuing/attachments.ts';
import { justificationFigures, quoteFigures } from './figures.ts';
import { readOfferFile } from './read-offer.ts';
import type { Reading } from './reading.ts';
import { rederive } from './rederive.ts';
import { reproduce } from './reproduce.ts';
import { samePremium, WORDS } from './words.ts';

/** Undefined for a file of another kind. A `UserError` that it throws becomes the `problem`. */
export type Reader = (files: EmbeddedFiles, lang: Lang) => Reading | undefined;

const readJustification: Reader = (files, lang) => {
  const attachment = files.size === 1 && files.get(JUSTIFICATION_ATTACHMENT);
  if (!attachment) return undefined;
  const { risks, problem } = rederive(attachment);
  return { problem, figures: justificationFigures(risks, lang), repeated: WORDS.rederived };
};

const readSheet: Reader = (files, lang) => {
  const contents = readAttachments(files);
  const { edition, result, problem } = reproduce(contents, lang);
  const figures = quoteFigures(contents.quote, edition?.title, lang);
  const needsApproval = (result ?? contents.quote.result).status === 'referred';
  return { contents, edition, result, problem, figures, needsApproval, repeated: result && samePremium(result) };
};

/** How each signed kind's figures are repeated. A sheet's reader is last: it says why a file is none of them. */
export const READERS: Reader[] = [readJustification, readOfferFile, readSheet];
