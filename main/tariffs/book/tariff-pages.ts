import { showNumber, withPercent } from '../../../shared/formats/show-number.ts';
import type { BookEntry, BookSection, TariffPages } from '../../../shared/tariffs/api.ts';
import type { StepDefinition, TableDefinition, TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { rangeInWords } from '../../../shared/tariffs/range.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { formulaInWords } from '../../rating/describe/formula-in-words.ts';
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
      .map(([id, { title, text, source, toConfirm = false }]) => ({
        id,
        title: title[lang],
        text: text[lang],
        source: source?.[lang],
        toConfirm,
      }))
      .sort((a, b) => Number(b.toConfirm) - Number(a.toConfirm));
  }

  lines(): BookSection {
    const lang = this.#lang;
    const entries = this.#definition.lines.flatMap(({ each, label, steps = {}, sumInsured, rate }): BookEntry[] => [
      {
        title: (label ?? this.#definition.inputs[each ?? '']?.label ?? this.#definition.title)[lang],
        details: [
          `${WORDS.sumInsured[lang]} = ${this.#formula(sumInsured, each)}`,
          `${WORDS.rate[lang]} = ${this.#formula(rate, each)}`,
        ],
      },
      ...Object.values(steps).map((step) => this.#step(step, each)),
    ]);
    return { title: WORDS.premium[lang], entries };
  }

  steps(): BookSection {
    return {
      title: WORDS.steps[this.#lang],
      entries: Object.values(this.#definition.steps).map((step) => this.#step(step)),
    };
  }

  parameters(): BookSection {
    const lang = this.#lang;
    const entries = Object.values(this.#definition.parameters ?? {}).map(({ label, source, value, unit, ruling }) => ({
      title: label[lang],
      summary: unit === 'percent' ? withPercent(showNumber(value, lang), lang) : showNumber(value, lang),
      details: present([this.#ruling(ruling)]),
      source: source[lang],
    }));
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
        .map(({ message, when, source, ruling }) => ({
          title: message[lang].replace(PLACEHOLDER, (_, formula: string) => this.#placeholder(formula)),
          details: present([this.#condition(WORDS.condition, when), this.#ruling(ruling)]),
          source: source?.[lang],
        })),
    }));
  }

  tableNotes(id: string, table: TableDefinition): string[] {
    const lang = this.#lang;
    const grid = tableGrid(this.#definition, id, table);
    const axes = [table.row, ...(table.column ? [table.column] : [])].map(({ label, match, beyond, ruling }) => {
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
    { label, source, when, formula, cases = [], range, override, ruling }: StepDefinition,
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
        formula && `= ${this.#formula(formula, list)}`,
        ...alternatives,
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
    calculation: filled([writer.lines(), writer.steps(), writer.parameters(), writer.derivations()]),
    rules: filled(writer.rules()),
    tableNotes: Object.fromEntries(tables.map(([id, table]) => [id, writer.tableNotes(id, table)])),
  };
}
