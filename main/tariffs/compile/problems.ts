import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { nearest } from '../../../shared/wording/nearest.ts';
import { excerpt, type Text } from '../../../shared/wording/text.ts';

export type Place = (string | number)[];

/** Collects all that is wrong with a tariff. `error` returns undefined, which stands for the part that failed. */
export class Problems {
  readonly found: TariffProblem[] = [];

  error(code: string, path: Place, text: Text, offset?: number): undefined {
    this.found.push({ code, severity: 'error', path, offset, text });
    return undefined;
  }

  unknown(kind: Text, name: string, known: Iterable<string>, path: Place, offset?: number): undefined {
    const meant = nearest(name, known);
    const text = {
      ru: `${kind.ru} «${excerpt(name)}».${meant ? ` Возможно, имелось в виду «${meant}».` : ''}`,
      en: `${kind.en} “${excerpt(name)}”.${meant ? ` The nearest known one is “${meant}”.` : ''}`,
    };
    return this.error('unknown-name', path, text, offset);
  }

  missing(key: string, path: Place): undefined {
    const text = { ru: `Не хватает обязательного ключа «${key}».`, en: `The required key “${key}” is missing.` };
    return this.error('missing-key', [...path, key], text);
  }

  taken(name: string, path: Place): undefined {
    return this.error('repeated-name', path, {
      ru: `Имя «${name}» уже занято полем, параметром, шагом или встроенным значением. Выберите другое.`,
      en: `The name “${name}” is already that of an input, a parameter, a step or a built-in value. Choose another.`,
    });
  }

  /** Checks that a reference, if there is one, names a key of the record. */
  expectKey(kind: Text, name: string | undefined, record: object | undefined, path: Place): void {
    if (name !== undefined && !Object.hasOwn(record ?? {}, name))
      this.unknown(kind, name, Object.keys(record ?? {}), path);
  }
}

export const NO_SUCH = {
  name: { ru: 'Неизвестное имя', en: 'Unknown name' },
  input: { ru: 'Нет подходящего поля', en: 'There is no suitable input' },
  step: { ru: 'Нет подходящего шага', en: 'There is no suitable step' },
  table: { ru: 'Нет подходящей таблицы или функции', en: 'There is no suitable table or function' },
  option: { ru: 'Нет варианта', en: 'There is no option' },
  key: { ru: 'В таблице нет строки или столбца', en: 'The table has no row or column' },
  ruling: { ru: 'Нет толкования', en: 'There is no ruling' },
  classes: { ru: 'Нет набора классов', en: 'There is no set of classes' },
  parameter: { ru: 'Нет параметра', en: 'There is no parameter' },
  section: { ru: 'Нет раздела', en: 'There is no section' },
} satisfies Record<string, Text>;
