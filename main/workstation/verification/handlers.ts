import type { Handlers } from '../../../shared/api/method.ts';
import type { verificationMethods } from '../../../shared/verification/api.ts';
import type { Services } from '../services.ts';
import { importAnswer } from './import-answer.ts';
import { nextStep } from './next-step.ts';
import { answeredFileName, answerReferral, openReferral } from './referral.ts';
import { sheetsAtHand } from './sheets-at-hand.ts';
import { openSheet, verify } from './verify.ts';

export function verificationHandlers(services: Services): Handlers<typeof verificationMethods> {
  const { files } = services;
  return {
    'signing.verify': async ({ file, lang, sheets = [] }) => {
      const opened = await openSheet(files.pathOf(file), lang, services);
      const paths = sheets.map((sheet) => files.pathOf(sheet));
      const atHand = await sheetsAtHand(opened.inspection, paths, services);
      return { ...verify(opened.inspection, lang, services, atHand), nextStep: await nextStep(opened, services) };
    },
    'signing.answer': async ({ file, ...answer }) => {
      const referral = await openReferral(files.pathOf(file), 'en', services);
      const { bytes, detachedSignature, warnings } = await answerReferral(referral, answer, services);
      const name = answeredFileName(referral.quote, answer.decision);
      const signature = detachedSignature && files.hold(`${name}.sig`, detachedSignature);
      return { sheet: files.hold(name, bytes), signature, warnings };
    },
    'signing.importAnswer': ({ file, number }) => importAnswer(files.pathOf(file), services, number),
  };
}
