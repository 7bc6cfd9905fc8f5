import { showDate, today } from '../../../shared/formats/date.ts';
import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { Confirmation, UnconfirmedRuling } from '../../../shared/tariffs/rulings.ts';
import type { Text } from '../../../shared/wording/text.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { nameOf } from '../../tariffs/check/examples.ts';
import { badConfirmation, confirmedEdition, dateOf } from '../../tariffs/rulings/confirmed-edition.ts';
import { valuesOf } from '../../tariffs/rulings/ruling-values.ts';
import { priceSamples, sampleOf } from '../../tariffs/rulings/samples.ts';
import { inForceOn, nameAfter, type ShelvedEdition } from '../../tariffs/shelf/edition-order.ts';
import { bundledSample } from '../rating/price-form.ts';
import type { Services } from '../services.ts';
import { shelvedEdition, standingOf } from './browse.ts';
import { takenNames } from './candidate.ts';

const FORM_SAMPLE: Text = { ru: 'Пример из списка продуктов', en: 'The example in the product list' };

/** Those that price today, or will later. */
function currentEditions({ tariffs }: Services): ShelvedEdition[] {
  return tariffs.productIds().flatMap((product) => {
    const { editions, faults } = tariffs.shelfOf(product);
    if (faults.length > 0) return [];
    return editions.filter((edition) => ['in-force', 'future'].includes(standingOf(edition, editions)));
  });
}

async function sampleRequests({
  product,
  examples = [],
}: TariffDefinition): Promise<Parameters<typeof priceSamples>[1]> {
  const request = await bundledSample(product);
  return [
    ...examples.map((example) => ({ name: nameOf(example), request: example.request })),
    ...(request ? [{ name: FORM_SAMPLE, request }] : []),
  ];
}

async function unconfirmedIn(tariff: Tariff): Promise<UnconfirmedRuling[]> {
  const { definition, ref } = tariff;
  const samples = priceSamples(tariff, await sampleRequests(definition));
  const effectiveFrom = (definition.effectiveFrom ?? '') > today() ? definition.effectiveFrom : undefined;
  return Object.entries(definition.rulings ?? {})
    .filter(([, { confirmed }]) => !confirmed)
    .map(([id, { title, text, source, toConfirm = false }]) => {
      const effect = { values: valuesOf(definition, id), sample: sampleOf(tariff, id, samples) };
      const edition = { ...ref, productTitle: definition.title, effectiveFrom, source, ...effect };
      return { id, title, text, toConfirm, editions: [edition] };
    });
}

/** How far another value would move a premium, in percent. Only for putting rulings in order. */
function reach({ editions }: UnconfirmedRuling): number {
  const tried = editions.flatMap(({ values, sample }) => (values.length === 1 && sample?.alternatives) || []);
  return Math.max(0, ...tried.map(({ percent }) => Math.abs(Number(percent ?? 0))));
}

/** Those that a tariff marks for confirming come first, led by the one whose value moves premiums most. */
export async function unconfirmedRulings(services: Services): Promise<UnconfirmedRuling[]> {
  const rulings = new Map<string, UnconfirmedRuling>();
  for (const edition of currentEditions(services)) {
    for (const ruling of await unconfirmedIn(services.tariffs.compiled(edition))) {
      const key = JSON.stringify([ruling.id, ruling.title, ruling.text, ruling.toConfirm]);
      rulings.set(key, { ...ruling, editions: [...(rulings.get(key)?.editions ?? []), ...ruling.editions] });
    }
  }
  return [...rulings.values()].sort((a, b) => Number(b.toConfirm) - Number(a.toConfirm) || reach(b) - reach(a));
}

/** Makes the insurer's own edition, and installs nothing. */
export function confirmRuling(
  fingerprint: string,
  confirmation: Confirmation,
  services: Services,
): { product: string; edition: string; source: string } {
  const base = shelvedEdition(fingerprint, services);
  const { product, edition: baseName } = base.definition;
  const from = dateOf(confirmation, 'effectiveFrom');
  // On another edition's day, a copy of this one would put all of its rates in that edition's place.
  if (inForceOn(services.tariffs.shelfOf(product).editions, from)?.fingerprint !== fingerprint) {
    throw badConfirmation('effectiveFrom', {
      ru: `На ${showDate(from, 'ru')} редакция ${baseName} не действует. Выберите день, когда действует она.`,
      en: `Edition ${baseName} is not in force on ${showDate(from, 'en')}. Choose a day on which it is.`,
    });
  }
  const edition = nameAfter(base.definition, from, takenNames(product, services));
  return { product, edition, source: confirmedEdition(services.tariffs.compiled(base), confirmation, edition) };
}
