import { derivations } from '../base-rates/derivation-section.ts';
import { title } from '../documents/layout/blocks.ts';
import { letterhead, runningFoot, runningHead } from '../documents/layout/letterhead.ts';
import { signatureBlock, writeStamped } from '../documents/layout/stamps.ts';
import { standingOf } from '../documents/layout/standing.ts';
import type { PdfPlan } from '../documents/pdf/write-pdf.ts';
import type { RenderedPdf } from '../documents/rendered-pdf.ts';
import { WORDS } from '../documents/words.ts';
import { writeAttachments } from './attachments.ts';
import { adjustments } from './sections/adjustments.ts';
import { instalments } from './sections/instalments.ts';
import { lines } from './sections/lines.ts';
import { edition, notices, rulings } from './sections/notes.ts';
import { riskDegree } from './sections/risk-degree.ts';
import { steps } from './sections/steps.ts';
import { summary } from './sections/summary.ts';
import { terms } from './sections/terms.ts';
import { withoutRepeatedSums } from './sections/total-of-lines.ts';
import { waterfall } from './sections/waterfall.ts';
import type { SheetFacts } from './sheet-facts.ts';

export function planSheet(facts: SheetFacts): PdfPlan {
  const { quote, definition, certificate, logo } = facts;
  const { lang, insurer, issuedAt } = quote;
  const result = withoutRepeatedSums(quote.result, lang);
  const needsApproval = result.status === 'referred';
  const { reference, watermark, warnings: ofDraft } = standingOf(quote, certificate !== undefined);
  const warnings = [...ofDraft, ...(needsApproval ? [WORDS.needsApproval[lang]] : [])];
  const subject = [definition.title[lang], quote.request.insured?.name?.trim()].filter(Boolean).join(' · ');
  return {
    lang,
    title: `${WORDS.sheet[lang]}. ${reference}`,
    author: insurer.name || quote.underwriter,
    madeAt: issuedAt,
    orientation: 'portrait',
    body: [
      letterhead({ insurer, logo }, WORDS.sheet[lang], reference),
      title(definition.title[lang]),
      ...summary(quote),
      ...instalments(result, lang),
      ...terms(result, lang),
      ...steps(result, definition.title[lang], lang),
      ...lines(result, lang),
      ...adjustments(result, lang),
      ...waterfall(result, lang),
      ...riskDegree(result.riskDegree, definition, lang),
      ...notices(facts),
      ...rulings(result, lang),
      ...derivations(facts.derivations, lang),
    ],
    closing: signatureBlock(edition(facts), { certificate, signedAt: issuedAt, needsApproval }, lang),
    header: runningHead(warnings, subject),
    footer: runningFoot(`${WORDS.sheet[lang]} · ${reference}`, lang),
    watermark,
    attachments: certificate ? writeAttachments(facts) : [],
  };
}

export async function renderSheet(facts: SheetFacts): Promise<RenderedPdf> {
  return writeStamped(() => planSheet(facts));
}
