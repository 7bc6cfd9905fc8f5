import type { Handlers } from '../../../shared/api/method.ts';
import { today } from '../../../shared/formats/date.ts';
import type { issuingMethods } from '../../../shared/issuing/api.ts';
import { sheetFileName } from '../../issuing/file-names.ts';
import type { Services } from '../services.ts';
import { cautionFor, cautionForAnswer } from './caution.ts';
import { compareOptions } from './compare-options.ts';
import { issueQuote, previewQuote } from './issue-quote.ts';

const DRAFT = { ru: 'Черновик расчёта', en: 'Draft quote' };
const COMPARISON = { ru: 'Сравнение вариантов', en: 'Comparison of options' };

export function issuingHandlers(services: Services): Handlers<typeof issuingMethods> {
  const { files } = services;
  return {
    'issuing.preview': async (order) =>
      files.hold(`${DRAFT[order.lang]} ${today()}.pdf`, (await previewQuote(order, services)).bytes),

    'issuing.caution': async (order) => (await cautionFor(order, services)) ?? null,

    'issuing.answerCaution': async ({ comment }) => (await cautionForAnswer(comment, services)) ?? null,

    'issuing.issue': async (order) => {
      const { quote, sheet, warnings } = await issueQuote(order, services);
      const warning = warnings.map((text) => text[order.lang]).join(' ') || undefined;
      try {
        return { number: quote.number, sheet: files.hold(sheetFileName(quote), sheet), warning };
      } catch (error) {
        // The quote is in the archive: a failure here would have it issued twice.
        services.log.bug(error);
        return { number: quote.number, warning };
      }
    },

    'issuing.compare': async ({ options, lang }) =>
      files.hold(`${COMPARISON[lang]} ${today()}.pdf`, (await compareOptions(options, lang, services)).bytes),
  };
}
