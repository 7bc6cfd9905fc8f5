import type { TariffDerivations } from '../../../shared/base-rates/api.ts';
import { localTimestamp, today } from '../../../shared/formats/date.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import type { NamedRisk } from '../../base-rates/read-risks.ts';
import { sha256 } from '../../signing/certificate.ts';
import { makeDocument } from '../documents/sign-document.ts';
import type { DocumentFile } from '../documents/tasks.ts';
import type { Services } from '../services.ts';

/** Signs a justification of base rates. The archive keeps no copy, but its audit trail notes the file's SHA-256. */
export async function justifyRates(risks: NamedRisk[], lang: Lang, services: Services): Promise<DocumentFile> {
  const signer = services.keys.signer();
  const facts = { risks, lang, insurer: services.settings.read().insurer, madeAt: localTimestamp() };
  const signed = await makeDocument('justification', facts, services, signer);
  await services.archive.audit(signer.certificate.name, 'base-rates-justified', sha256(signed.bytes).toString('hex'));
  return signed;
}

/** The derivations of a product's edition in force today. */
export function derivationsOf(product: string, { tariffs }: Services): TariffDerivations {
  const { title, derivations = {} } = tariffs.inForce(product, today()).definition;
  const risks = Object.values(derivations).map(({ label, contracts, probability, severity, guarantee, loading }) => ({
    name: label,
    contracts,
    probability,
    severity,
    guarantee,
    loading,
  }));
  return { product, title, risks };
}

export function allDerivations(services: Services): TariffDerivations[] {
  return services.tariffs
    .productIds()
    .flatMap((product) => {
      try {
        return [derivationsOf(product, services)];
      } catch (error) {
        // A product whose first edition is yet to come into force.
        if (error instanceof UserError && error.failure.code === 'no-edition') return [];
        throw error;
      }
    })
    .filter(({ risks }) => risks.length > 0);
}
