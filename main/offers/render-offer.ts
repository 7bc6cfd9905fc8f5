import type { Content } from 'pdfmake/interfaces.js';
import type { DocumentHeader } from '../../shared/documents/header.ts';
import { showDate } from '../../shared/formats/date.ts';
import { showReference } from '../../shared/formats/reference.ts';
import { offerTitle } from '../../shared/offers/offer-table.ts';
import type { Offer, Proposal } from '../../shared/offers/offer.ts';
import type { CertificateSummary } from '../../shared/signing/certificate.ts';
import type { DocumentContents } from '../documents/attachment.ts';
import { note } from '../documents/layout/blocks.ts';
import { letterhead, runningFoot, runningHead } from '../documents/layout/letterhead.ts';
import { signatureBlock, writeStamped } from '../documents/layout/stamps.ts';
import { standingOf } from '../documents/layout/standing.ts';
import { MUTED, WIDTH } from '../documents/layout/style.ts';
import type { Logo } from '../documents/logo.ts';
import { writePdf, type PdfPlan } from '../documents/pdf/write-pdf.ts';
import type { RenderedPdf } from '../documents/rendered-pdf.ts';
import { offerAttachment } from './attachment.ts';
import { banner } from './sections/banner.ts';
import { details } from './sections/details.ts';
import { premiums } from './sections/premiums.ts';
import { SPACINGS, type Setting, type Spacing } from './sections/setting.ts';
import { howToAccept, WORDS } from './words.ts';

export interface OfferFacts extends DocumentContents<Offer> {
  logo?: Logo;
  /** Absent on a draft. */
  certificate?: CertificateSummary;
}

export interface IndicationFacts {
  indication: Proposal & Omit<DocumentHeader, 'number'>;
  logo?: Logo;
}

/** A longer schedule is not worth setting several times. */
const MOST_COVERS_TRIED = 40;

type Addressed = IndicationFacts['indication'];

function contact({ underwriter, contact: reach }: Addressed, { lang, fontSize }: Setting): Content[] {
  if (!underwriter && !reach) return [];
  return [
    { text: WORDS.contact[lang], ...MUTED, fontSize: fontSize - 1.2 },
    { text: underwriter, bold: true, fontSize: fontSize + 1, marginTop: 1 },
    { text: reach, fontSize, marginTop: 1 },
  ];
}

/** What an offer and an indication share. */
function planPages(
  proposal: Addressed,
  {
    kind,
    reference,
    warnings,
    isFirm,
    logo,
  }: { kind: string; reference: string; warnings: string[]; isFirm: boolean; logo?: Logo },
  setting: Setting,
): Omit<PdfPlan, 'attachments'> {
  const { lang, insurer, options, insured } = proposal;
  return {
    lang,
    title: `${kind}. ${reference}`,
    author: insurer.name || proposal.underwriter,
    madeAt: proposal.issuedAt,
    orientation: 'portrait',
    body: [
      letterhead({ insurer, logo }, kind, reference, WIDTH, { ruled: false }),
      banner(proposal, isFirm, setting),
      premiums(options, (isFirm ? WORDS.premium : WORDS.indicativePremium)[lang], setting),
      ...details(options, setting),
    ],
    header: runningHead(warnings, `${offerTitle(options, lang)} · ${insured.name}`),
    footer: runningFoot(`${kind} · ${reference}`, lang),
  };
}

function planOffer({ quote: offer, logo, certificate }: OfferFacts, spacing: Spacing): PdfPlan {
  const { lang, issuedAt, options } = offer;
  const setting = { ...spacing, lang };
  const { reference, warnings, watermark } = standingOf(offer, certificate !== undefined);
  const accepting = howToAccept(showDate(offer.validUntil, lang).replaceAll(' ', '\u00a0'), options.length > 1)[lang];
  const lastWords = [
    ...contact(offer, setting),
    { text: accepting, fontSize: spacing.fontSize - 1, marginTop: 6 },
    ...(certificate ? [note(WORDS.checkable[lang])] : []),
  ];
  const closing = signatureBlock(lastWords, { certificate, signedAt: issuedAt }, lang);
  return {
    ...planPages(offer, { kind: WORDS.offer[lang], reference, warnings, isFirm: true, logo }, setting),
    closing: { stack: [closing], marginTop: spacing.space - SPACINGS[2].space },
    watermark,
    attachments: certificate ? [offerAttachment(offer)] : [],
  };
}

function planIndication({ indication, logo }: IndicationFacts, spacing: Spacing): PdfPlan {
  const { lang, issuedAt } = indication;
  const [setting, kind] = [{ ...spacing, lang }, WORDS.indication[lang]];
  const reference = showReference(undefined, issuedAt, lang);
  const warning = `${WORDS.notAnOffer[lang].toUpperCase()}: ${kind.toLowerCase()} ${WORDS.unsigned[lang]}`;
  return {
    ...planPages(indication, { kind, reference, warnings: [warning], isFirm: false, logo }, setting),
    closing: { stack: contact(indication, setting), unbreakable: true, marginTop: spacing.space },
    watermark: WORDS.notAnOffer[lang].toUpperCase(),
    attachments: [],
  };
}

/** The most generous of the spacings that give the fewest pages. */
async function bestSpacing({ options }: Proposal, plan: (spacing: Spacing) => PdfPlan): Promise<Spacing> {
  if (options.some(({ covers }) => covers.length > MOST_COVERS_TRIED)) return SPACINGS[1];
  let best = { spacing: SPACINGS[0], pages: Infinity };
  for (const spacing of SPACINGS) {
    const { pages } = await writePdf(plan(spacing));
    if (pages < best.pages) best = { spacing, pages };
    if (pages === 1) break;
  }
  return best.spacing;
}

export async function renderOffer(facts: OfferFacts): Promise<RenderedPdf> {
  const spacing = await bestSpacing(facts.quote, (each) => planOffer(facts, each));
  return writeStamped(() => planOffer(facts, spacing));
}

export async function renderIndication(facts: IndicationFacts): Promise<{ bytes: Uint8Array }> {
  return writePdf(planIndication(facts, await bestSpacing(facts.indication, (each) => planIndication(facts, each))));
}
