import { today } from '../../../shared/formats/date.ts';
import type { EditionStanding, ListedProduct, OpenEdition } from '../../../shared/tariffs/api.ts';
import { inBoth, type Lang } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { tariffPages } from '../../tariffs/book/tariff-pages.ts';
import { checkTariff } from '../../tariffs/check/check-tariff.ts';
import type { EditionText } from '../../tariffs/editions/signed-file.ts';
import { readTariff } from '../../tariffs/read-tariff.ts';
import { byPrecedence, inForceOn, type ShelvedEdition } from '../../tariffs/shelf/edition-order.ts';
import { allWithdrawn } from '../../tariffs/shelf/shelf-errors.ts';
import type { Services } from '../services.ts';
import { judgeSignature } from './signatures.ts';

export function standingOf(edition: ShelvedEdition, editions: ShelvedEdition[]): EditionStanding {
  if (!editions.includes(edition)) return 'withdrawn';
  const from = edition.definition.effectiveFrom ?? '';
  if (inForceOn(editions, from) !== edition) return 'replaced';
  if (from > today()) return 'future';
  return inForceOn(editions, today()) === edition ? 'in-force' : 'past';
}

export function listProducts({ tariffs }: Pick<Services, 'tariffs'>): ListedProduct[] {
  return tariffs.allProductIds().map((product) => {
    const { editions, withdrawn, faults } = tariffs.shelfOf(product);
    const all = [...editions, ...withdrawn].sort(byPrecedence);
    return {
      product,
      title: (editions.at(-1) ?? all.at(-1))?.definition.title ?? inBoth(() => product),
      editions: all.map((shelved) => ({
        product,
        edition: shelved.definition.edition,
        fingerprint: shelved.fingerprint,
        effectiveFrom: shelved.definition.effectiveFrom,
        standing: standingOf(shelved, editions),
        installedAt: shelved.installation?.installedAt,
      })),
      faults: faults.map(({ error }) => error.failure.text),
    };
  });
}

export function textOf({ source, installation }: ShelvedEdition): EditionText {
  return { source, signature: installation?.signature };
}

export function shelvedEdition(fingerprint: string, { tariffs }: Services): ShelvedEdition {
  const edition = tariffs.edition(fingerprint);
  if (edition) return edition;
  throw new UserError('unknown-edition', {
    ru: 'Такая редакция тарифа на этом компьютере не установлена.',
    en: 'That tariff edition is not installed on this PC.',
  });
}

/** Without a name, the edition in force today, or the first to come. */
export function namedEdition(product: string, name: string | undefined, { tariffs }: Services): ShelvedEdition {
  const { editions, withdrawn, faults } = tariffs.shelfOf(product);
  const named = [...withdrawn, ...editions].filter(({ definition }) => definition.edition === name);
  // An upgrade may bring a namesake of the insurer's own edition, and the name goes on meaning theirs.
  const edition =
    name === undefined
      ? (inForceOn(editions, today()) ?? editions[0])
      : (named.findLast(({ installation }) => installation) ?? named[0]);
  if (faults[0] && (!edition || name === undefined)) throw faults[0].error;
  if (edition) return edition;
  if (name === undefined && withdrawn[0]) throw allWithdrawn(withdrawn[0].definition);
  const names = [...editions, ...withdrawn].map(({ definition }) => definition.edition).join(', ');
  throw new UserError('unknown-edition', {
    ru: `У продукта ${product} нет редакции «${name}». Установлены: ${names}.`,
    en: `The product ${product} has no edition “${name}”. Installed: ${names}.`,
  });
}

export function openEdition(text: EditionText, lang: Lang, services: Services): OpenEdition {
  const { tariff, errors, warnings } = checkTariff(text.source);
  const { definition } = tariff ?? readTariff(text.source);
  return {
    definition,
    pages: tariffPages(definition, lang),
    signature: judgeSignature(text, services),
    errors,
    warnings,
  };
}
