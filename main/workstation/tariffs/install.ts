import { localTimestamp } from '../../../shared/formats/date.ts';
import type { EditionImpact, EditionReview } from '../../../shared/tariffs/api.ts';
import { signatureInWords, standingInWords } from '../../../shared/tariffs/edition-words.ts';
import { inBoth } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { checkTariff } from '../../tariffs/check/check-tariff.ts';
import { editionChanges } from '../../tariffs/editions/changes.ts';
import { byPrecedence, inForceOn } from '../../tariffs/shelf/edition-order.ts';
import type { InstalledEdition } from '../../tariffs/shelf/installed-editions.ts';
import type { RunOptions } from '../jobs/task.ts';
import type { Services } from '../services.ts';
import { editionsOf, everyEditionOf, type Candidate } from './candidate.ts';
import { judgeSignature } from './signatures.ts';

function asInstalled({ tariff: { definition, source, ref }, signature }: Candidate): InstalledEdition {
  return {
    source,
    fingerprint: ref.fingerprint,
    definition,
    installation: { installedAt: localTimestamp(), signature },
  };
}

/** The edition that prices the candidate's first day at present, which may be the candidate itself. */
export function replacedBy({ definition }: Tariff, services: Services): Tariff | undefined {
  const editions = editionsOf(definition.product, services);
  const replaced = inForceOn(editions, definition.effectiveFrom ?? '') ?? editions[0];
  return replaced && services.tariffs.compiled(replaced);
}

/**
 * A withdrawn edition keeps its name. A bundled one does not hold it against a file of an earlier format: the insurer
 * may have named and signed that before the upgrade, and every one of its PCs must still take it.
 */
function isNameTaken({ definition: { product, edition, format } }: Tariff, services: Services): boolean {
  return everyEditionOf(product, services).some(
    ({ definition, installation }) =>
      definition.edition.toLowerCase() === edition.toLowerCase() &&
      (installation !== undefined || Number(definition.format) <= Number(format)),
  );
}

export function reviewEdition(
  candidate: Candidate,
  services: Services,
  old = replacedBy(candidate.tariff, services),
): EditionReview {
  const { definition, ref } = candidate.tariff;
  const { title, effectiveFrom } = definition;
  const editions = editionsOf(ref.product, services);
  const isInstalled = editions.some(({ fingerprint }) => fingerprint === ref.fingerprint);
  const isTaken = !services.tariffs.edition(ref.fingerprint) && isNameTaken(candidate.tariff, services);
  const winner = inForceOn([...editions, asInstalled(candidate)].sort(byPrecedence), effectiveFrom ?? '');
  const known = new Set(old && checkTariff(old.source).warnings.map(({ text }) => text.en));
  return {
    ...ref,
    title,
    effectiveFrom,
    state: isInstalled ? 'installed' : isTaken ? 'name-taken' : 'new',
    outrankedBy: winner?.fingerprint === ref.fingerprint ? undefined : winner?.definition.edition,
    replaces: old?.ref,
    signature: judgeSignature(candidate, services),
    changes: old ? editionChanges(old.definition, definition) : [],
    warnings: candidate.warnings.filter(({ text }) => !known.has(text.en)),
  };
}

export function editionImpact(
  old: Tariff,
  next: Tariff,
  services: Services,
  options: RunOptions,
): Promise<EditionImpact> {
  const order = { dataFolder: services.dataFolder, oldSource: old.source, newSource: next.source };
  return services.background.run('tariffs', 'impact', order, options);
}

/** Answers the review as it stood before. Installing an edition twice is harmless. */
export async function installEdition(
  candidate: Candidate,
  confirmed: boolean,
  services: Services,
): Promise<EditionReview> {
  const review = reviewEdition(candidate, services);
  const { signature, product, edition, fingerprint } = review;
  const obstacle = standingInWords(review);
  if (signature.state === 'broken') throw new UserError('edition-signature-broken', signatureInWords(signature));
  if (review.state === 'installed') return review;
  if (review.state === 'name-taken' && obstacle) throw new UserError('edition-name-taken', obstacle);
  if (signature.state !== 'trusted' && !confirmed) {
    const advice = { ru: 'Для установки нужно ваше явное согласие.', en: 'Installing it needs your explicit yes.' };
    throw new UserError(
      'edition-unconfirmed',
      inBoth((lang) => `${signatureInWords(signature)[lang]} ${advice[lang]}`),
    );
  }

  const actor = services.keys.certificate()?.name ?? services.settings.read().underwriter;
  const signedBy = 'signer' in signature ? `${signature.state}: ${signature.signer.name}` : 'unsigned';
  const subject = `${product} ${edition} ${fingerprint} (${signedBy})`;
  await services.tariffs.put(asInstalled(candidate), () => services.archive.audit(actor, 'edition-installed', subject));
  return review;
}
