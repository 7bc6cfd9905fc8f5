import { showDate } from '../../../shared/formats/date.ts';
import type { StepPart } from '../../../shared/rating/result.ts';
import { showRange } from '../../../shared/tariffs/range.ts';
import { BUILT_INS } from '../built-ins.ts';
import { Exact } from '../exact.ts';
import { sideFrame, type Frame } from '../frame.ts';
import { rangeNow } from '../limits.ts';
import { itemsOf, pathOf, slotsOf, type Expression, type Field } from '../tariff.ts';
import { writeLookup } from './lookup-working.ts';
import { applied, atom, BINDING, bracketed, figureIn, joined, type Written } from './notation.ts';
import type { Wording } from './wording.ts';

type Of<Kind> = Extract<Expression, { kind: Kind }>;

/** Writes a formula out with the figures that it had, and notes where each came from. */
export class Working {
  readonly parts: StepPart[] = [];
  readonly rulings = new Set<string>();
  readonly #frame: Frame;
  readonly #wording: Wording;
  readonly #clause: string;

  /** `clause` is that of the step or line, which a part does not repeat. */
  constructor(frame: Frame, wording: Wording, clause = '') {
    this.#clause = clause;
    this.#frame = sideFrame(frame);
    this.#wording = wording;
  }

  write(expression: Expression): Written {
    const { lang } = this.#wording;
    if (expression.type === 'date') {
      const date = expression.evaluate(this.#frame);
      return atom(typeof date === 'string' ? showDate(date, lang) : '—');
    }
    switch (expression.kind) {
      case 'conditional':
        return this.write(this.#branch(expression));
      case 'operator':
        return this.#operator(expression);
      case 'call':
        return this.#call(expression);
      case 'lookup':
        return this.#cells(expression)[0] ?? atom('—');
      case 'field':
        return this.#field(expression.field, this.#frame, this.#value(expression));
      case 'parameter': {
        const { label, unit, ruling, source } = expression.definition;
        if (ruling) this.rulings.add(ruling);
        return this.#part(this.#value(expression), { label: label[lang], unit, source: source[lang] });
      }
      case 'built-in':
        return this.#part(this.#value(expression), {
          label: BUILT_INS[expression.name][lang],
          unit: expression.name === 'premium' ? 'amount' : 'number',
        });
      default:
        return this.#figure(this.#value(expression));
    }
  }

  #value(expression: Expression): Exact | undefined {
    return expression.evaluate(this.#frame) as Exact | undefined;
  }

  #figure(value: Exact | undefined): Written {
    return figureIn(value, this.#wording.lang);
  }

  #part(value: Exact | undefined, { source, ...about }: Omit<StepPart, 'value'>): Written {
    const known = this.parts.some(({ label, path, cell }) => label === about.label && path === about.path && !cell);
    const cited = this.#wording.citesParts && source && !`${this.#clause},`.startsWith(`${source},`);
    if (value && !known) this.parts.push({ ...value.toFigure(), ...about, ...(cited && { source }) });
    return this.#figure(value);
  }

  #branch({ test, then, otherwise }: Of<'conditional'>): Expression {
    return test.evaluate(this.#frame) ? then : otherwise;
  }

  #field(field: Field, frame: Frame, value: Exact | undefined, label?: string): Written {
    const { lang, reasons } = this.#wording;
    const { definition } = field;
    const interval = rangeNow(field.interval, field.limits, frame);
    const path = pathOf(field, frame);
    return this.#part(value, {
      label: label ?? definition.label[lang],
      unit: definition.type === 'number' ? definition.unit : 'amount',
      path,
      source: definition.source?.[lang],
      range: interval && showRange(interval.range, lang),
      reason: reasons?.get(path) ?? (field.inItem ? reasons?.get(frame.item.path) : undefined),
    });
  }

  /** A step that does not apply, an input that was not given: `× 1` and `+ 0` would only be noise. */
  #isIdle(expression: Expression, neutral: Exact): boolean {
    if (this.#value(expression)?.compare(neutral) !== 0) return false;
    const isAbsent = (part: Expression): boolean | undefined => {
      if (part.kind === 'step') return slotsOf(part.step, this.#frame)[part.step.slot] === null || undefined;
      if (part.kind === 'field') return slotsOf(part.field, this.#frame)[part.field.slot] === null || undefined;
      if (part.kind === 'conditional') return this.#branch(part).kind === 'literal' || isAbsent(this.#branch(part));
      if (part.kind === 'built-in') return neutral === Exact.ZERO;
      if (part.kind === 'group' || part.kind === 'column' || part.kind === 'step-column')
        return (part.evaluate(this.#frame) as Exact[]).length === 0;
      if (part.kind === 'lookup') return (part.evaluate(this.#frame) as Exact[]).length === 0;
      if (!('operands' in part)) return undefined;
      const scales = part.kind === 'operator' && neutral === Exact.ZERO && '*/'.includes(part.operator);
      const variables = part.operands.filter(({ kind }) => kind !== 'literal');
      return scales ? variables.some(isAbsent) : variables.length > 0 && variables.every(isAbsent);
    };
    return isAbsent(expression) ?? false;
  }

  #operator(expression: Of<'operator'>): Written {
    const { operator, operands } = expression;
    const [left, right] = operands;
    if (!left) return atom('—');
    if (!right) return { text: `−${bracketed(this.write(left), BINDING.atom)}`, binding: BINDING.condition };
    const neutral = operator === '+' || operator === '-' ? Exact.ZERO : Exact.ONE;
    if (this.#isIdle(right, neutral)) return this.write(left);
    if ((operator === '+' || operator === '*') && this.#isIdle(left, neutral)) return this.write(right);
    return joined(operator, this.write(left), this.write(right), this.#wording.lang);
  }

  #call(expression: Of<'call'>): Written {
    const { name, operands } = expression;
    const { lang } = this.#wording;
    if (name === 'count' || operands.length === 0) return this.#figure(this.#value(expression));
    const terms = operands.flatMap((operand) => this.#members(operand));
    if (name !== 'sum' && name !== 'product') return applied(name, terms, lang);
    if (terms.length === 0) return this.#figure(this.#value(expression));
    return terms.reduce((sofar, term) => joined(name === 'sum' ? '+' : '*', sofar, term, lang));
  }

  /** Each number of a list. */
  #members(expression: Expression): Written[] {
    if (expression.kind === 'lookup') return this.#cells(expression);
    const given = (field: Field, frame: Frame): Exact | undefined => {
      const value = slotsOf(field, frame)[field.slot] ?? field.fallback;
      return value instanceof Exact ? value : undefined;
    };
    if (expression.kind === 'group') {
      const fields = [...expression.group.fields.values()].filter((field) => given(field, this.#frame));
      return fields.map((field) => this.#field(field, this.#frame, given(field, this.#frame)));
    }
    if (expression.kind === 'step-column') {
      return ((expression.evaluate(this.#frame) as Exact[] | undefined) ?? []).map((value) => this.#figure(value));
    }
    if (expression.kind !== 'column') return [this.write(expression)];

    const { list, field } = expression;
    const name = [...list.fields.values()].find(({ definition }) => definition.type === 'text');
    return itemsOf(list, this.#frame).flatMap((item) => {
      const frame = sideFrame(this.#frame, item);
      const label = name && (item.slots[name.slot] as string | null);
      const numbered = `${list.definition.item[this.#wording.lang]} ${item.path.split('.').at(-1)}`;
      return given(field, frame) ? this.#field(field, frame, given(field, frame), label ?? numbered) : [];
    });
  }

  #cells(lookup: Of<'lookup'>): Written[] {
    const { rulings } = this;
    const { lang, keepsCapitals } = this.#wording;
    const part = (value: Exact, about: Omit<StepPart, 'value'>): Written => this.#part(value, about);
    return writeLookup(lookup, { frame: this.#frame, lang, keepsCapitals, rulings, part });
  }
}
