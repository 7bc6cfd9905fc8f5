import type { EditionRef } from '../../../../shared/rating/result.ts';
import type { BookSection, OpenEdition } from '../../../../shared/tariffs/api.ts';
import { BOOK_WORDS, editionInWords, signatureInWords } from '../../../../shared/tariffs/edition-words.ts';
import type { TariffDefinition } from '../../../../shared/tariffs/definition.ts';
import { showCell } from '../../../../shared/tariffs/table-keys.ts';
import { showFinding } from '../../../../shared/tariffs/tariff-finding.ts';
import type { Lang, Text } from '../../../../shared/wording/text.ts';
import { tableGrids, type TableGrid } from '../../../tariffs/table-grid.ts';
import { UNIT_NAMES } from '../../../tariffs/unit-names.ts';

const cited = (source: string | undefined): string => (source ? ` (${source})` : '');

/** A row's label follows its figures, since labels can be a line long. */
function gridLines(definition: TariffDefinition, { table, rows, columns, cells }: TableGrid, lang: Lang): string[] {
  const body = cells.map((row) => row.map(({ value }) => showCell(definition, table, value, lang)));
  const lines = table.column ? [columns.map(({ label }) => label[lang]), ...body] : body;
  const labels = [
    ...(table.column ? [table.row.label[lang]] : []),
    ...rows.map(({ group, label }) => (group ? `${group.label[lang]}; ` : '') + label[lang]),
  ];
  const widths = (lines[0] ?? []).map((_, column) =>
    lines.reduce((most, line) => Math.max(most, line[column]?.length ?? 0), 0),
  );
  return [
    `${table.label[lang]} (${table.source[lang]}${table.unit ? `; ${UNIT_NAMES[table.unit][lang]}` : ''})`,
    `  ${(table.column ?? table.row).label[lang]}:`,
    ...lines.map(
      (line, row) => `  ${line.map((cell, column) => cell.padStart(widths[column] ?? 0)).join('  ')}  │ ${labels[row]}`,
    ),
  ];
}

function sectionLines(sections: BookSection[]): string[] {
  return sections.flatMap(({ title, description, entries }) => [
    '',
    title,
    ...(description ? [`  ${description}`] : []),
    ...entries.flatMap(({ title, summary, source, details }) => [
      `  ${title}${summary ? `: ${summary}` : ''}${cited(source)}`,
      ...details.map((detail) => `    ${detail}`),
    ]),
  ]);
}

export function documentLines(edition: OpenEdition, ref: EditionRef, lang: Lang): string[] {
  const { definition, pages, signature, errors } = edition;
  const chapter = (title: Text, lines: string[]): string[] =>
    lines.length > 0 ? ['', title[lang], '═'.repeat(title[lang].length), ...lines] : [];
  const rulings = pages.rulings.flatMap(({ title, text, source, toConfirm }) => [
    '',
    `${title}${cited(source)}${toConfirm ? ` — ${BOOK_WORDS.toConfirm[lang]}` : ''}`,
    `  ${text}`,
  ]);
  const tables = tableGrids(definition).flatMap((grid) => [
    '',
    ...gridLines(definition, grid, lang),
    ...(pages.tableNotes[grid.id] ?? []).map((note) => `  ${note}`),
  ]);
  return [
    `${definition.title[lang]}. ${editionInWords(definition)[lang]}`,
    definition.document[lang],
    ...(definition.basis ? [definition.basis[lang]] : []),
    `SHA-256: ${ref.fingerprint}`,
    ...(signature.state === 'none' ? [] : [signatureInWords(signature)[lang]]),
    ...chapter(
      BOOK_WORDS.faulty,
      errors.length > 0 ? [BOOK_WORDS.stillPrices[lang], ...errors.map((error) => showFinding(error, lang))] : [],
    ),
    ...chapter(BOOK_WORDS.rulings, rulings),
    ...chapter(BOOK_WORDS.tables, tables),
    ...chapter(BOOK_WORDS.inputs, sectionLines(pages.inputs)),
    ...chapter(BOOK_WORDS.calculation, sectionLines(pages.calculation)),
    ...chapter(BOOK_WORDS.rules, sectionLines(pages.rules)),
  ];
}
