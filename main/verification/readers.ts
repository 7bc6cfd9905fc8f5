import type { EmbeddedFigures } from '../../shared/verification/api.ts';
import type { Lang, Text } from '../../shared/wording/text.ts';
import { JUSTIFICATION_ATTACHMENT } from '../base-rates/attachment-name.ts';
import type { DocumentContents, EmbeddedFiles } from '../documents/attachment.ts';
import { readAttachments } from '../issuing/attachments.ts';
import { justificationFigures, quoteFigures } from './figures.ts';
import { rederive } from './rederive.ts';
import { reproduce, type Reproduction } from './reproduce.ts';
import { samePremium, WORDS } from './words.ts';

/** What a document's attachments say, and whether its figures follow from them. */
export interface Reading extends Reproduction {
  /** Absent in a document that has no number. */
  contents?: DocumentContents;
  /** As the file embeds them, right or wrong. */
  figures?: EmbeddedFigures;
  /** What came out the same, if there is no `problem`. */
  repeated?: Text;
  needsApproval?: boolean;
}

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
export const READERS: Reader[] = [readJustification, readSheet];
