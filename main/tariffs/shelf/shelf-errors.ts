import { closest } from 'fastest-levenshtein';
import { showDate } from '../../../shared/formats/date.ts';
import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { excerpt, type Text } from '../../../shared/wording/text.ts';
import { unusable, UserError } from '../../../shared/wording/user-error.ts';

export function unknownProduct(product: string, known: string[]): UserError {
  const given = excerpt(product);
  const nearest = closest(given, known);
  return new UserError(
    'unknown-product',
    {
      ru: `Нет продукта «${given}». Ближайший по написанию — ${nearest}. Все продукты: ${known.join(', ')}.`,
      en: `There is no product “${given}”. The nearest is ${nearest}. All products: ${known.join(', ')}.`,
    },
    { path: 'product' },
  );
}

export function noEdition({ title, effectiveFrom = '' }: TariffDefinition, date: string): UserError {
  return new UserError(
    'no-edition',
    {
      ru: `На ${showDate(date, 'ru')} тариф «${title.ru}» ещё не действует: первая редакция применяется с ${showDate(effectiveFrom, 'ru')}.`,
      en: `The tariff “${title.en}” is not yet in force on ${showDate(date, 'en')}: its first edition applies from ${showDate(effectiveFrom, 'en')}.`,
    },
    { path: 'start' },
  );
}

export function allWithdrawn({ title }: TariffDefinition): UserError {
  return new UserError(
    'edition-withdrawn',
    {
      ru: `Все редакции тарифа «${title.ru}» отозваны. Чтобы рассчитывать по нему, установите редакцию.`,
      en: `Every edition of the tariff “${title.en}” is withdrawn. Install one to price by it.`,
    },
    { path: 'product' },
  );
}

export function notCompiled({ title, edition }: TariffDefinition, cause: Text | undefined): UserError {
  return unusable('tariff-invalid', {
    ru: `Редакция ${edition} тарифа «${title.ru}» не может быть применена. ${cause?.ru ?? ''}`,
    en: `Edition ${edition} of the tariff “${title.en}” cannot be used. ${cause?.en ?? ''}`,
  });
}
