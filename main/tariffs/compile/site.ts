import type { Text } from '../../../shared/wording/text.ts';
import type { Exact } from '../../rating/exact.ts';
import { fault, pathInItem, type Frame } from '../../rating/frame.ts';
import type { Expression, ValueType } from '../../rating/tariff.ts';
import { NO_SUCH, type Place, type Problems } from './problems.ts';

const TYPE_NAMES: Record<ValueType, Text> = {
  number: { ru: 'число', en: 'a number' },
  text: { ru: 'вариант или текст', en: 'an option or text' },
  flag: { ru: 'условие', en: 'a condition' },
  date: { ru: 'дата', en: 'a date' },
  items: { ru: 'строки списка', en: 'the items of a list' },
  numbers: { ru: 'список чисел', en: 'a list of numbers' },
  texts: { ru: 'список вариантов', en: 'a list of options' },
};

/** The step or input that a formula belongs to, for faults that show only while a request is priced. */
export interface Owner {
  /** The request's path to blame. */
  field?: string;
  overridable?: boolean;
}

/** One formula being compiled: where it stands, and how its faults are reported. */
export class Site {
  readonly formula: string;
  readonly owner: Owner;
  readonly #path: Place;
  readonly #problems: Problems;

  constructor(formula: string, path: Place, problems: Problems, owner: Owner = {}) {
    this.formula = formula;
    this.owner = owner;
    this.#path = path;
    this.#problems = problems;
  }

  /** `near` is a position in the formula, or a word of it: the parser keeps no positions. */
  error(code: string, text: Text, near?: string | number): undefined {
    return this.#problems.error(code, this.#path, text, typeof near === 'string' ? this.#offsetOf(near) : near);
  }

  unknown(kind: Text, name: string, known: Iterable<string>): undefined {
    return this.#problems.unknown(kind, name, known, this.#path, this.#offsetOf(name));
  }

  /** `near` names the operator or function that wants the type. */
  expect(operand: Expression, types: ValueType[], near?: string): boolean {
    if (types.includes(operand.type)) return true;
    const wanted = (lang: keyof Text, or: string): string => types.map((type) => TYPE_NAMES[type][lang]).join(or);
    const text = {
      ru: `${near ? `Для «${near}» нужно` : 'Здесь нужно'}: ${wanted('ru', ' или ')}, а получается ${TYPE_NAMES[operand.type].ru}.`,
      en: `${near ? `“${near}” needs` : 'This needs'} ${wanted('en', ' or ')}, but gets ${TYPE_NAMES[operand.type].en}.`,
    };
    this.error('type-error', text, near);
    return false;
  }

  /** Catches `cover == 'all-risk'`, which would otherwise just never hold. */
  expectOption(literal: Expression, options: readonly string[] | undefined): void {
    const id = literal.kind === 'literal' ? literal.options?.[0] : undefined;
    if (id !== undefined && options && !options.includes(id)) this.unknown(NO_SUCH.option, id, options);
  }

  blamedPath(frame: Frame): string {
    return this.owner.field === undefined ? frame.item.path : pathInItem(this.owner.field, frame);
  }

  /** Passes on a result of arithmetic unless it has grown out of hand. */
  bounded(frame: Frame, result: Exact): Exact | undefined {
    if (!result.isUnwieldy) return result;
    return fault(frame, 'out-of-scale', this.blamedPath(frame), () => ({
      ru: 'при расчёте получается слишком длинное число. Сократите число коэффициентов или знаков в них.',
      en: 'the calculation gives too long a number. Use fewer coefficients, or fewer digits in them.',
    }));
  }

  #offsetOf(word: string): number | undefined {
    const escaped = word.replace(/[^\w\s]/g, '\\$&');
    const offset = this.formula.search(/^\w/.test(word) ? new RegExp(`\\b${escaped}\\b`) : new RegExp(escaped));
    return offset < 0 ? undefined : offset;
  }
}
