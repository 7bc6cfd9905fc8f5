import { today } from '../../../shared/formats/date.ts';
import type { Withdrawal } from '../../../shared/tariffs/api.ts';
import { excerpt } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { inForceOn } from '../../tariffs/shelf/edition-order.ts';
import { actorOf } from '../archive/actor.ts';
import type { Services } from '../services.ts';

function notInstalled(product: string, name: string, { tariffs }: Services): UserError {
  if (tariffs.shelfOf(product).editions.some(({ definition }) => definition.edition === name)) {
    return new UserError('bundled-edition', {
      ru: `Редакция ${name} поставляется с программой, и отозвать её нельзя. Установите вместо неё свою.`,
      en: `Edition ${name} comes with the program and cannot be withdrawn. Install your own in its place.`,
    });
  }
  const names = tariffs.installedFiles(product).map(({ edition }) => edition);
  return new UserError('unknown-edition', {
    ru: `У продукта ${product} нет установленной редакции «${excerpt(name)}». Установлены: ${names.join(', ') || 'нет'}.`,
    en: `The product ${product} has no installed edition “${excerpt(name)}”. Installed: ${names.join(', ') || 'none'}.`,
  });
}

/** Stops an installed edition from pricing new quotes. Withdrawing one twice is harmless. */
export async function withdrawEdition(product: string, name: string, services: Services): Promise<Withdrawal> {
  const { tariffs, archive } = services;
  const named = tariffs.installedFiles(product).filter(({ edition }) => edition.toLowerCase() === name.toLowerCase());
  const edition = named[0]?.edition;
  if (edition === undefined) throw notInstalled(product, name, services);
  const record = (): Promise<void> => archive.audit(actorOf(services), 'edition-withdrawn', `${product} ${edition}`);
  for (const file of named) if (!file.withdrawn) await tariffs.withdraw(file, record);
  const { editions, withdrawn } = tariffs.shelfOf(product);
  const from = withdrawn.find(({ definition }) => definition.edition === edition)?.definition.effectiveFrom ?? '';
  const successor = inForceOn(editions, from > today() ? from : today());
  return { product, edition, withdrawn: true, nowPricedBy: successor?.definition.edition ?? null };
}
