import { showSigningTime } from '../../shared/signing/certificate.ts';
import type {
  ApprovalState,
  Conclusion,
  SheetMatch,
  SheetSigner,
  Verification,
} from '../../shared/verification/api.ts';
import { inBoth, quoted, type Lang, type Text } from '../../shared/wording/text.ts';
import { plainName } from '../signing/certificate.ts';
import { isSameName } from './approval/same-person.ts';
import type { SheetInspection } from './inspect-sheet.ts';
import { isMismatch, sheetsConclusion } from './match-sheets.ts';
import { ANSWER_FAULTS, INTEGRITY_FAULTS, trustWords, WORDS } from './words.ts';

const MAX_REFERRALS = 50;

interface Evidence {
  inspection: SheetInspection;
  signers: SheetSigner[];
  tariffKnown: boolean;
  approval?: ApprovalState;
  /** Present for an offer. */
  sheets?: SheetMatch[];
}

/** The first reason why a file is not a sound sheet. */
export function whyUnsound({ fault, problem, answerFault }: SheetInspection): Text {
  if (fault) return inBoth((lang) => `${INTEGRITY_FAULTS[fault].title[lang]}.`);
  return problem ?? (answerFault ? ANSWER_FAULTS[answerFault] : WORDS.noQuote);
}

function integrity({ inspection: { fault, lineEndsAdded }, signers }: Evidence, lang: Lang): Conclusion {
  const sound = { title: WORDS.intact, detail: signers.length > 1 ? WORDS.intactAnswered : WORDS.intactDetail };
  const { title, detail } = fault ? INTEGRITY_FAULTS[fault] : sound;
  const details = [detail[lang], ...(lineEndsAdded && !fault ? [WORDS.lineEndsAdded[lang]] : [])];
  return { subject: 'integrity', outcome: fault ? 'failed' : 'passed', title: title[lang], details };
}

function signatureDetails({ trust, signedAt }: SheetSigner, lang: Lang): string[] {
  return [trustWords(trust)[lang], `${WORDS.statedTime[lang]} ${showSigningTime(signedAt, lang)}.`];
}

/** The underwriter that the sheet names, if someone else signed it. */
function otherUnderwriter({ inspection: { contents }, signers: [signer] }: Evidence): string | undefined {
  const named = contents && plainName(contents.quote.underwriter);
  return named !== undefined && signer && !isSameName(named, signer.certificate.name) ? named : undefined;
}

function underwriter(evidence: Evidence, lang: Lang): Conclusion | undefined {
  const [signer] = evidence.signers;
  if (!signer) return undefined;
  const named = otherUnderwriter(evidence);
  const mismatch = {
    ru: `В самом документе андеррайтером указан другой человек: «${named}».`,
    en: `The document itself names someone else as its underwriter: “${named}”.`,
  };
  return {
    subject: 'underwriter',
    outcome: signer.trust.trusted && named === undefined ? 'passed' : 'caution',
    title: `${WORDS.signedBy[lang]} ${signer.certificate.name}`,
    details: [...(named === undefined ? [] : [mismatch[lang]]), ...signatureDetails(signer, lang)],
  };
}

function calculation({ inspection: { problem, repeated }, sheets }: Evidence, lang: Lang): Conclusion {
  const subject = 'calculation';
  const [passed, failed] = sheets ? [WORDS.consistent, WORDS.inconsistent] : [WORDS.reproduced, WORDS.notReproduced];
  if (problem) return { subject, outcome: 'failed', title: failed[lang], details: [problem[lang]] };
  return { subject, outcome: 'passed', title: passed[lang], details: repeated ? [repeated[lang]] : [] };
}

const ownSheets = ({ sheets }: Evidence, lang: Lang): Conclusion | undefined =>
  sheets && sheetsConclusion(sheets, lang);

function tariff({ inspection: { edition }, tariffKnown }: Evidence, lang: Lang): Conclusion | undefined {
  if (!edition) return undefined;
  const [title, name] = [quoted(plainName(edition.title[lang]), lang), plainName(edition.name)];
  const named = { ru: `${title}, редакция ${name}.`, en: `${title}, edition ${name}.` }[lang];
  return tariffKnown
    ? { subject: 'tariff', outcome: 'passed', title: WORDS.tariffKnown[lang], details: [named] }
    : {
        subject: 'tariff',
        outcome: 'caution',
        title: WORDS.tariffUnknown[lang],
        details: [named, WORDS.tariffUnknownDetail[lang]],
      };
}

function referral({ inspection: { result }, approval }: Evidence, lang: Lang): Conclusion | undefined {
  if (result?.status !== 'referred') return undefined;
  const reasons = result.notices.filter(({ severity }) => severity === 'referral').slice(0, MAX_REFERRALS);
  return {
    subject: 'referral',
    outcome: approval === 'approved' ? 'passed' : 'caution',
    title: (approval === 'approved' || approval === 'declined' ? WORDS.referred : WORDS.awaited)[lang],
    details: reasons.map(({ message }) => plainName(message)),
  };
}

function approver({ inspection, signers: [, signer], approval }: Evidence, lang: Lang): Conclusion | undefined {
  if (!signer) return undefined;
  const { answer } = inspection;
  const conclusion = (outcome: Conclusion['outcome'], title: Text, ...details: string[]): Conclusion => ({
    subject: 'approver',
    outcome,
    title: `${title[lang]} ${signer.certificate.name}`,
    details,
  });
  if (!answer || approval === 'void') return conclusion('failed', WORDS.answerVoid, whyUnsound(inspection)[lang]);
  const details = [
    ...(answer.comment ? [`${WORDS.comment[lang]} ${answer.comment}`] : []),
    ...signatureDetails(signer, lang),
  ];
  if (approval === 'approved') return conclusion('passed', WORDS.approvedBy, ...details);
  if (approval === 'declined') return conclusion('caution', WORDS.declinedBy, ...details);
  const says = answer.decision === 'approved' ? WORDS.saysApproved : WORDS.saysDeclined;
  return conclusion('caution', WORDS.answerUntrusted, says[lang], ...details);
}

function verdict(evidence: Evidence, lang: Lang): Verification['verdict'] {
  const { inspection, signers, tariffKnown, sheets, approval = 'not-needed' } = evidence;
  if (!inspection.sound || sheets?.some(isMismatch)) return { outcome: 'failed', title: WORDS.failed[lang] };
  const doubts = [
    !signers[0]?.trust.trusted && WORDS.signerUntrusted,
    otherUnderwriter(evidence) !== undefined && WORDS.otherSigner,
    inspection.edition && !tariffKnown && WORDS.editionUnknown,
    approval !== 'not-needed' && approval !== 'approved' && WORDS.notApproved,
  ].flatMap((doubt) => (doubt ? [doubt[lang]] : []));
  if (doubts.length === 0) return { outcome: 'passed', title: WORDS.passed[lang] };
  const but = sheets ? WORDS.intactBut : WORDS.soundBut;
  return { outcome: 'caution', title: `${but[lang]} ${new Intl.ListFormat(lang).format(doubts)}` };
}

/** Answers each question separately, in plain words. */
export function wordConclusions(evidence: Evidence, lang: Lang): Pick<Verification, 'verdict' | 'findings' | 'caveat'> {
  const questions = [integrity, underwriter, calculation, ownSheets, tariff, referral, approver];
  return {
    verdict: verdict(evidence, lang),
    findings: questions.flatMap((question) => question(evidence, lang) ?? []),
    caveat: WORDS.caveat[lang],
  };
}
