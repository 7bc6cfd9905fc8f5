import { showFingerprint } from '../../../../shared/signing/certificate.ts';
import type { Conclusion, Verification } from '../../../../shared/verification/api.ts';
import { inBoth, type Lang } from '../../../../shared/wording/text.ts';
import { cautionForAnswer } from '../../../workstation/issuing/caution.ts';
import { importAnswer } from '../../../workstation/verification/import-answer.ts';
import { answerReferral, openReferral, readDecision } from '../../../workstation/verification/referral.ts';
import { sheetsAtHand } from '../../../workstation/verification/sheets-at-hand.ts';
import { openSheet, verify } from '../../../workstation/verification/verify.ts';
import type { ExitStatus, Invocation } from '../command.ts';
import { writeSigned } from '../documents/write-signed.ts';
import { factLines } from '../signing/fact-lines.ts';
import { unlockForCommand } from '../signing/passphrase.ts';

// Not ticks and crosses, which the Windows console's fonts lack.
const MARKS: Record<Conclusion['outcome'], string> = { passed: '[+]', caution: '[!]', failed: '[x]' };
const INDENT = '    ';

function asJson(verification: Verification): object {
  const { passed, intact, reproduced, tariffKnown, signers, quote, approval, answer, findings, caveat } = verification;
  return {
    passed,
    intact,
    reproduced,
    signers: signers.map(({ certificate, role, signedAt, trust }) => ({ ...certificate, ...trust, role, signedAt })),
    tariffKnown,
    ...(quote ?? verification.document),
    sheets: verification.sheets,
    approval,
    answer,
    findings,
    caveat,
  };
}

function inWords({ verdict, findings, signers, figures, caveat }: Verification, lang: Lang): string {
  const findingLines = findings.flatMap(({ subject, outcome, title, details }) => {
    const signer = signers.find(({ role }) => role === subject);
    const fingerprint =
      signer && `${{ ru: 'Отпечаток', en: 'Fingerprint' }[lang]}: ${showFingerprint(signer.certificate)}`;
    return [`${MARKS[outcome]} ${title}`, ...details.concat(fingerprint ?? []).map((detail) => INDENT + detail)];
  });
  const lines = (figures?.lines ?? []).map(
    ({ label, sumInsured, rate, premium }) => `${INDENT}${label}: ${rate && `${sumInsured} × ${rate} = `}${premium}`,
  );
  const heading = {
    ru: 'Вложенные цифры; сверьте их со страницей:',
    en: 'The embedded figures; compare them with the page:',
  };
  const embedded = figures ? [heading[lang], factLines(figures.facts, INDENT), ...lines].join('\n') : [];
  return [verdict.title, findingLines.join('\n')].concat(embedded, signers.length > 0 ? caveat : []).join('\n\n');
}

export async function verifyFile(invocation: Invocation): Promise<ExitStatus> {
  const { operands, lang } = invocation;
  const services = await invocation.services();
  const { inspection } = await openSheet(operands[0] ?? '', lang, services);
  const verification = verify(inspection, lang, services, await sheetsAtHand(inspection, operands.slice(1), services));
  await invocation.print(asJson(verification), () => inWords(verification, lang));
  return verification.passed ? 0 : 1;
}

export async function approve(invocation: Invocation): Promise<ExitStatus> {
  const { operands, lang } = invocation;
  const out = invocation.requiredOption('out');
  const answer = readDecision({
    decision: invocation.flag('decline') ? 'declined' : 'approved',
    comment: invocation.option('comment') ?? '',
  });
  const services = await invocation.services();
  const referral = await openReferral(operands[0] ?? '', lang, services);
  // Shown before the passphrase is asked for, so that the approver can still stop.
  const shown = `${inWords(verify(referral.inspection, lang, services), lang)}\n`;
  invocation.tell(inBoth(() => shown));
  const caution = await cautionForAnswer(answer.comment, services);
  if (caution) invocation.tell(caution);

  const { certificate } = await unlockForCommand(invocation);
  const { bytes, detachedSignature, warnings } = await answerReferral(referral, answer, services);
  writeSigned(invocation, out, bytes, detachedSignature);
  for (const warning of warnings) invocation.tell(warning);
  const { number } = referral.quote;
  const done = {
    approved: { ru: 'Расчёт согласован. Передайте андеррайтеру файл', en: 'Approved. Give the underwriter the file' },
    declined: {
      ru: 'В согласовании отказано. Передайте андеррайтеру файл',
      en: 'Declined. Give the underwriter the file',
    },
  };
  await invocation.print({ number, ...answer, approver: certificate }, () => `${done[answer.decision][lang]} ${out}`);
  return 0;
}

export async function importFile(invocation: Invocation): Promise<ExitStatus> {
  const { number, answer, trusted, message } = await importAnswer(
    invocation.operands[0] ?? '',
    await invocation.services(),
  );
  const words = message[invocation.lang];
  await invocation.print({ number, ...answer, trusted }, () =>
    answer.comment ? `${words}\n${answer.comment}` : words,
  );
  return trusted ? 0 : 1;
}
