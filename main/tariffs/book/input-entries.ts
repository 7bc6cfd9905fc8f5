import { showNumber } from '../../../shared/formats/show-number.ts';
import type { BookEntry, BookSection } from '../../../shared/tariffs/api.ts';
import type { InputDefinition, NumberInput, TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { rangeInWords, writeRange } from '../../../shared/tariffs/range.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { formulaInWords } from '../../rating/describe/formula-in-words.ts';
import { fixedRanges } from '../fixed-ranges.ts';
import { PAGE_WORDS as WORDS } from './page-words.ts';

export const present = (lines: (string | false | undefined)[]): string[] => lines.flatMap((line) => line || []);

const MOST_OPTIONS = 200;

function numberInWords(
  { range, whole, oneOf, default: usual }: NumberInput,
  definition: TariffDefinition,
  lang: Lang,
): string {
  const table = definition.tables?.[oneOf ?? ''];
  return present([
    whole && WORDS.whole[lang],
    range && rangeInWords(range, lang),
    table && WORDS.listedIn(table.label)[lang],
    usual && `${WORDS.byDefault[lang]} ${showNumber(usual, lang)}`,
  ]).join(', ');
}

function choicesOf(input: InputDefinition, lang: Lang): string[] {
  if (input.type === 'degree') {
    return Object.values(input.options).map(({ label, range }) => `• ${label[lang]}: ${rangeInWords(range, lang)}`);
  }
  const listed: Record<string, { label: Text; help?: Text; only?: Text }> =
    'options' in input ? input.options : 'items' in input ? input.items : {};
  const options = Object.values(listed);
  const more = options.length - MOST_OPTIONS;
  return present([
    ...options
      .slice(0, MOST_OPTIONS)
      .map(({ label, help, only }) =>
        present([`• ${label[lang]}`, only && ` (${WORDS.only[lang]} ${only[lang]})`, help && ` — ${help[lang]}`]).join(
          '',
        ),
      ),
    more > 0 && WORDS.andMore(showNumber(more, lang))[lang],
  ]);
}

function entryOf(input: InputDefinition, definition: TariffDefinition, lang: Lang): BookEntry {
  const { label, help, source, when, only, requiredWhen } = input;
  const condition = (lead: Text, formula?: string): string | undefined =>
    formula && `${lead[lang]}: ${formulaInWords(definition, formula, lang)}`;
  return {
    title: label[lang],
    summary: (input.type === 'number' && numberInWords(input, definition, lang)) || WORDS.kinds[input.type][lang],
    details: present([
      help?.[lang],
      when && (only ? `${WORDS.appliesOnly[lang]} ${only[lang]}.` : condition(WORDS.appliesIf, when)),
      condition(WORDS.requiredIf, requiredWhen),
      'min' in input && condition(WORDS.atLeast, input.min),
      'max' in input && condition(WORDS.atMost, input.max),
      ...choicesOf(input, lang),
    ]),
    source: source?.[lang],
  };
}

/** By the form's sections. A group's or a list's fields follow it. */
export function inputSections(definition: TariffDefinition, lang: Lang): BookSection[] {
  const sections = Object.entries(definition.sections);
  const fixed = fixedRanges(definition);
  const withRange = (input: InputDefinition): InputDefinition => {
    const range = fixed.get(input);
    return range && input.type === 'number' ? { ...input, range: writeRange(range) } : input;
  };
  return sections.map(([id, { label }]) => ({
    title: label[lang],
    entries: Object.values(definition.inputs)
      .filter(({ section = sections[0]?.[0] }) => section === id)
      .flatMap((input) => [input, ...('fields' in input ? Object.values(input.fields) : [])])
      .map((input) => entryOf(withRange(input), definition, lang)),
  }));
}
