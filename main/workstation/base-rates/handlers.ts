import type { Handlers } from '../../../shared/api/method.ts';
import type { baseRateMethods } from '../../../shared/base-rates/api.ts';
import { JUSTIFICATION } from '../../../shared/base-rates/methodology.ts';
import { today } from '../../../shared/formats/date.ts';
import { derive } from '../../base-rates/derive.ts';
import { readAssumptions } from '../../base-rates/read-assumptions.ts';
import { readRisks } from '../../base-rates/read-risks.ts';
import type { Services } from '../services.ts';
import { allDerivations, justifyRates } from './justify-rates.ts';

export function baseRateHandlers(services: Services): Handlers<typeof baseRateMethods> {
  return {
    'baseRates.derive': (typed) => {
      const { assumptions, problems } = readAssumptions(typed);
      return { derivation: assumptions && derive(assumptions), problems };
    },

    'baseRates.fromTariffs': () => allDerivations(services),

    'baseRates.justify': async ({ risks, lang }) => {
      const { bytes, detachedSignature, warnings } = await justifyRates(readRisks(risks), lang, services);
      const name = `${JUSTIFICATION[lang]} ${today()}.pdf`;
      return {
        file: services.files.hold(name, bytes),
        signature: detachedSignature && services.files.hold(`${name}.sig`, detachedSignature),
        warning: warnings.map((text) => text[lang]).join(' ') || undefined,
      };
    },
  };
}
