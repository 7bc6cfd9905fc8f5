import { officePc, REQUEST } from '../archive/office-pc.ts';
import { temporaryFolder } from '../support/folders.ts';
import { issueOffer } from '../../main/workstation/offers/issue-offer.ts';

/** 50,000,000 × 0.21% × 0.7 × 1.2 is 88,200.00, in two parts. */
export const NARROWER = {
  inputs: { ...REQUEST.inputs, risks: ['fixed-costs'] },
  payment: { count: 2, everyMonths: 3 },
};

export const CONTACT = '+7 000 000-00-00, underwriter@example.com';

/** An underwriter's PC that can make offers. */
export async function offeringPc(name?: string) {
  const pc = await officePc(temporaryFolder(), name);
  pc.services.settings.change({
    insurer: { name: 'АО «Страховщик-Пример»', details: 'Лицензия № 0000' },
    contact: CONTACT,
  });
  return {
    ...pc,
    async offer(quotes: { number: string }[], lang: 'ru' | 'en' = 'en') {
      const { offer, bytes } = await issueOffer(
        quotes.map(({ number }) => number),
        lang,
        pc.services,
      );
      return { ...offer, bytes: Buffer.from(bytes) };
    },
    async verify(bytes: Uint8Array, ...sheets: Uint8Array[]) {
      const held = (file: Uint8Array) => pc.services.files.hold('документ.pdf', file);
      return pc.call('signing.verify', { file: held(bytes), lang: 'en', sheets: sheets.map(held) });
    },
  };
}
