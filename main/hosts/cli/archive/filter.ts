import { ARCHIVE_STATUSES, OUTCOMES, type ArchiveFilter } from '../../../../shared/archive/api.ts';
import { dayNamed, readDate, today } from '../../../../shared/formats/date.ts';
import { excerpt, type Text } from '../../../../shared/wording/text.ts';
import type { UserError } from '../../../../shared/wording/user-error.ts';
import { usageError, type Invocation } from '../command.ts';

function badOption(name: string, given: string, allowed: Text): UserError {
  return usageError({
    ru: `--${name} «${excerpt(given)}» не подходит: нужно ${allowed.ru}.`,
    en: `--${name} “${excerpt(given)}” will not do: it takes ${allowed.en}.`,
  });
}

export function filterOf(invocation: Invocation): ArchiveFilter {
  const oneOf = <Value extends string>(name: string, values: readonly Value[]): Value | undefined => {
    const given = invocation.option(name);
    if (given === undefined || values.includes(given as Value)) return given as Value | undefined;
    throw badOption(name, given, { ru: `одно из: ${values.join(', ')}`, en: `one of ${values.join(', ')}` });
  };
  const date = (name: string): string | undefined => {
    const given = invocation.option(name);
    if (given === undefined) return undefined;
    const reading = readDate(dayNamed(given, today()) ?? given);
    if (reading.ok) return reading.value;
    throw badOption(name, given, { ru: 'указать дату, например 31.01.2027', en: 'a date such as 2027-01-31' });
  };
  return {
    text: invocation.operands.join(' ').slice(0, 500),
    product: invocation.option('product'),
    underwriter: invocation.option('underwriter'),
    status: oneOf('status', ARCHIVE_STATUSES),
    outcome: oneOf('outcome', OUTCOMES),
    from: date('from'),
    to: date('to'),
  };
}

export function limitOf(invocation: Invocation): number {
  const given = invocation.option('limit');
  if (given === undefined) return Infinity;
  if (/^[1-9]\d{0,8}$/.test(given)) return Number(given);
  throw badOption('limit', given, { ru: 'целое число от 1', en: 'a whole number from 1' });
}
