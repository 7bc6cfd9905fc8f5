import type { issuingMethods } from '../../../shared/api/issuing.ts';
import type { Handlers } from '../../../shared/api/method.ts';
import { today } from '../../../shared/formats/date.ts';
import { sheetFileName } from '../../sheet/file-names.ts';
import { compareOptions } from '../issuing/compare-options.ts';
import { issueQuote, previewQuote } from '../issuing/issue-quote.ts';
import type { Services } from '../services.ts';

const DRAFT = { ru: 'Черновик расчёта', en: 'Draft quote' };
const COMPARISON = { ru: 'Сравнение вариантов', en: 'Comparison of options' };

export function issuingHandlers(services: Services): Handlers<typeof issuingMethods> {
  const { files } = services;
  return {
    'issuing.preview': async (order) =>
      files.hold(`${DRAFT[order.lang]} ${today()}.pdf`, (await previewQuote(order, services)).bytes),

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
