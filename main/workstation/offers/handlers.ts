import type { FileRef, Handlers } from '../../../shared/api/method.ts';
import { today } from '../../../shared/formats/date.ts';
import type { IssuedOffer, offerMethods } from '../../../shared/offers/api.ts';
import type { Offer } from '../../../shared/offers/offer.ts';
import { OFFER_WORDS } from '../../../shared/offers/words.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import type { DocumentFile } from '../documents/tasks.ts';
import type { Services } from '../services.ts';
import { answerOffer, offersOf, openOffer } from './archived-offers.ts';
import { candidatesOf } from './candidates.ts';
import { issueOffer, type SignedOffer } from './issue-offer.ts';
import { requireOfferable } from './obstacles.ts';
import { signAndOffer } from './sign-and-offer.ts';
import { clientView, makeIndication, previewOffer } from './unsigned.ts';

const DRAFT: Text = { ru: 'Черновик предложения', en: 'Draft offer' };
const OFFER: Text = { ru: 'Предложение', en: 'Offer' };

const fileName = ({ lang, number, insured }: Offer): string => `${OFFER[lang]} ${number} ${insured.name}.pdf`;

export function offerHandlers(services: Services): Handlers<typeof offerMethods> {
  const { archive, files, log } = services;
  const unsigned = (name: Text, lang: Lang, { bytes }: DocumentFile): FileRef =>
    files.hold(`${name[lang]} ${today()}.pdf`, bytes);

  function issued({ offer, bytes, warnings }: SignedOffer, lang: Lang): IssuedOffer {
    const warning = warnings.map((text) => text[lang]).join(' ') || undefined;
    const done = { number: offer.number, quotes: offer.basedOn.map(({ number }) => number), warning };
    try {
      return { ...done, file: files.hold(fileName(offer), bytes) };
    } catch (error) {
      // The offer is in the archive: a failure here would have it made twice.
      log.bug(error);
      return done;
    }
  }

  return {
    'offers.view': (source) => clientView(source, services),
    'offers.obstacle': async (source) => {
      try {
        requireOfferable(await Promise.all(candidatesOf(source, services)));
        return null;
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        return { code: error.failure.code, text: error.failure.text };
      }
    },
    'offers.preview': async (source) => unsigned(DRAFT, source.lang, await previewOffer(source, services)),
    'offers.indication': async (source) =>
      unsigned(OFFER_WORDS.indication, source.lang, await makeIndication(source, services)),
    'offers.issue': async ({ quotes, lang }) => issued(await issueOffer(quotes, lang, services), lang),
    'offers.signAndOffer': async (form) => issued(await signAndOffer(form, services), form.lang),
    'offers.ofQuote': ({ number }) => offersOf(number, services),
    'offers.read': ({ number }) => openOffer(number, services),
    'offers.file': async ({ number, version }) => {
      const name = fileName((await openOffer(number, services)).offer);
      if (version === 'signature') return files.hold(`${name}.sig`, await archive.detachedSignature(number));
      return files.hold(name, await archive.sheet(number));
    },
    'offers.answer': (answer) => answerOffer(answer, services),
  };
}
