import { showNumber, withPercent } from '../../../shared/formats/show-number.ts';
import { ADJUSTMENT_WORDS, SHARED_SUM } from '../../../shared/rating/line-words.ts';
import type { BookEntry, BookSection, TariffPages } from '../../../shared/tariffs/api.ts';
import type { StepDefinition, TableDefinition, TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { rangeInWords } from '../../../shared/tariffs/range.ts';
import { allAxes } from '../../../shared/tariffs/table-keys.ts';
import { ownCurrency, rulingInWords, rulingSentences } from '../../../shared/tariffs/traits.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { formulaInWords } from '../../rating/describe/formula-in-words.ts';
import { roundedTo } from '../../rating/describe/notation.ts';
import { PLACEHOLDER } from '../../rating/rules.ts';
import { PARTS } from '../editions/change-words.ts';
import { tableGrid, type Heading } from '../table-grid.ts';
import { inputSections, present } from './input-entries.ts';
import { PAGE_WORDS as WORDS } from './page-words.ts';

class PageWriter {
  readonly #definition: TariffDefinition;
  readonly #lang: Lang;

  constructor(definition: TariffDefinition, lang: Lang) {
    this.#definition = definition;
    this.#lang = lang;
  }

  rulings(): TariffPages['rulings'] {
    const lang = this.#lang;
    return Object.entries(this.#definition.rulings ?? {})
      .map(([id, ruling]) => {
        const worded = rulingInWords(this.#definition, id, ruling, lang);
        return { ...worded, text: rulingSentences(worded, lang), source: ruling.source?.[lang] };
      })
      .sort((a, b) => Number(b.toConfirm) - Number(a.toConfirm));
  }

  lines(): BookSection {
    const lang = this.#lang;
    const { lines, inputs, title } = this.#definition;
    const entries = lines.flatMap(({ each, label, steps = {}, when, source, ruling, ...line }): BookEntry[] => {
      const equation = (name: Text, formula?: string): string | undefined =>
        formula && `${name[lang]} = ${this.#formula(formula, each)}`;
      const details = present([
        equation(WORDS.sumInsured, line.sumInsured),
        equation(WORDS.rate, line.rate),
        equation(WORDS.linePremium, line.premium),
        line.sharesSum && SHARED_SUM[lang],
        this.#condition(WORDS.appliesIf, when, each),
        this.#ruling(ruling),
      ]);
      return [
        { title: (label ?? inputs[each ?? '']?.label ?? title)[lang], details, source: source?.[lang] },
        ...Object.values(steps).map((step) => this.#step(step, each)),
      ];
    });
    const currency = ownCurrency(this.#definition);
    const heading = lines.some(({ premium }) => premium) ? WORDS.linePremium : WORDS.premium;
    return { title: heading[lang], description: currency && WORDS.inCurrency(currency)[lang], entries };
  }

  total(): BookSection {
    const entries = Object.values(this.#definition.total ?? {}).map(({ kind, ...step }) => ({
      ...this.#step(step),
      summary: ADJUSTMENT_WORDS[kind][this.#lang],
    }));
    return { title: PARTS.total[this.#lang], entries };
  }

  steps(): BookSection {
    return {
      title: WORDS.steps[this.#lang],
      entries: Object.values(this.#definition.steps).map((step) => this.#step(step, step.each)),
    };
  }

  parameters(): BookSection {
    const lang = this.#lang;
    const entries = Object.values(this.#definition.parameters ?? {}).map(
      ({ label, source, value, unit, range, ruling }) => ({
        title: label[lang],
        summary: unit === 'percent' ? withPercent(showNumber(value, lang), lang) : showNumber(value, lang),
        details: present([range && `${WORDS.permitted[lang]}: ${rangeInWords(range, lang)}`, this.#ruling(ruling)]),
        source: source[lang],
      }),
    );
    return { title: PARTS.parameters[lang], entries };
  }

  derivations(): BookSection {
    const lang = this.#lang;
    const number = (value: string): string => showNumber(value, lang);
    const percent = (value: string): string => withPercent(number(value), lang);
    const entries = Object.values(this.#definition.derivations ?? {}).map(({ label, source, printed, ...from }) => ({
      title: label[lang],
      summary: percent(printed.gross),
      details: [
        `n = ${number(from.contracts)}; q = ${number(from.probability)}; Sb/S = ${number(from.severity)}; γ = ${number(from.guarantee)}; f = ${percent(from.loading)}`,
        `${WORDS.derived[lang]}: ${[printed.base, printed.riskLoading, printed.net].map(percent).join('; ')}`,
      ],
      source: source[lang],
    }));
    return { title: PARTS.derivations[lang], entries };
  }

  rules(): BookSection[] {
    const lang = this.#lang;
    const rules = Object.values(this.#definition.rules ?? {});
    return Object.entries(WORDS.actions).map(([wanted, title]) => ({
      title: title[lang],
      entries: rules
        .filter(({ action }) => action === wanted)
        .map(({ message, when, source, ruling, each }) => ({
          title: message[lang].replace(PLACEHOLDER, (_, formula: string) => this.#placeholder(formula)),
          details: present([this.#forEach(each), this.#condition(WORDS.condition, when, each), this.#ruling(ruling)]),
          source: source?.[lang],
        })),
    }));
  }

  tableNotes(id: string, table: TableDefinition): string[] {
    const lang = this.#lang;
    const grid = tableGrid(this.#definition, id, table);
    const axes = allAxes(table).map(({ label, match, beyond, ruling }) => {
      const rules = present([WORDS.matches[match]?.[lang], beyond && WORDS.beyondLast[lang]]).join('; ');
      return present([rules && `${label[lang]}: ${rules}.`, this.#ruling(ruling)]).join(' ');
    });
    const named = (axis: Text | undefined, headings: Heading[], keys?: string[]): string | undefined =>
      keys &&
      `${axis?.[lang]}: ${headings.flatMap(({ key, label }) => (keys.includes(key) ? label[lang] : [])).join(', ')}.`;
    const notes = (table.notes ?? []).map(({ rows, columns, notice, ruling }) =>
      present([
        named(table.row.label, grid.rows, rows),
        named(table.column?.label, grid.columns, columns),
        this.#ruling(ruling) ?? notice?.message[lang],
      ]).join(' '),
    );
    return present([...axes, ...notes]);
  }

  #step(
    {
      label,
      source,
      when,
      formula,
      cases = [],
      range,
      override,
      ruling,
      each,
      min,
      max,
      round,
    }: Omit<StepDefinition, 'unit'>,
    list?: string,
  ): BookEntry {
    const lang = this.#lang;
    const alternatives = cases.map((one) =>
      present([
        one.when ? `${WORDS.if[lang]} ${this.#formula(one.when, list)}:` : `${WORDS.otherwise[lang]}:`,
        this.#formula(one.formula, list),
        one.source && `(${one.source[lang]})`,
      ]).join(' '),
    );
    const rulings = new Set([ruling, ...cases.map((one) => one.ruling)]);
    return {
      title: label[lang],
      summary: range && `${WORDS.held[lang]} ${rangeInWords(range, lang)}`,
      details: present([
        this.#forEach(each),
        formula && `= ${this.#formula(formula, list)}`,
        ...alternatives,
        round && roundedTo(Number(round), lang),
        this.#condition(WORDS.atLeast, min, list),
        this.#condition(WORDS.atMost, max, list),
        this.#condition(WORDS.appliesIf, when, list),
        override && WORDS.overridable[lang],
        ...[...rulings].map((id) => this.#ruling(id)),
      ]),
      source: source[lang],
    };
  }

  /** A parameter's value is known; anything else in a message depends on the quote. */
  #placeholder(formula: string): string {
    const value = this.#definition.parameters?.[formula.trim()]?.value;
    return value ? showNumber(value, this.#lang) : '[…]';
  }

  #formula(formula: string, list?: string): string {
    return formulaInWords(this.#definition, formula, this.#lang, list);
  }

  #condition(lead: Text, formula: string | undefined, list?: string): string | undefined {
    return formula && `${lead[this.#lang]}: ${this.#formula(formula, list)}`;
  }

  #forEach(each: string | undefined): string | undefined {
    const list = this.#definition.inputs[each ?? ''];
    return list && WORDS.forEach(list.label)[this.#lang];
  }

  #ruling(id: string | undefined): string | undefined {
    const title = this.#definition.rulings?.[id ?? '']?.title;
    return title && WORDS.ruling(title)[this.#lang];
  }
}

/** A tariff as a document for an underwriter: labels in place of ids, and formulas in words. */
export function tariffPages(definition: TariffDefinition, lang: Lang): TariffPages {
  const writer = new PageWriter(definition, lang);
  const filled = (sections: BookSection[]): BookSection[] => sections.filter(({ entries }) => entries.length > 0);
  const tables = Object.entries(definition.tables ?? {});
  return {
    rulings: writer.rulings(),
    inputs: filled(inputSections(definition, lang)),
    calculation: filled([writer.lines(), writer.steps(), writer.total(), writer.parameters(), writer.derivations()]),
    rules: filled(writer.rules()),
    tableNotes: Object.fromEntries(tables.map(([id, table]) => [id, writer.tableNotes(id, table)])),
  };
}
