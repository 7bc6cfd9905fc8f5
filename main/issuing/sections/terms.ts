import type { Content } from 'pdfmake/interfaces.js';
import { repeatsTotal } from '../../../shared/rating/comparison.ts';
import type { PricedResult, ResultInput, StepPart } from '../../../shared/rating/result.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { ruledTable, section, type Row } from '../../documents/layout/blocks.ts';
import { MUTED, SIZE, WIDTH } from '../../documents/layout/style.ts';
import { widestOf } from '../../documents/pdf/typeface.ts';
import { WORDS } from '../../documents/words.ts';
import { reasonWords } from './steps.ts';

const HEADING = { ru: 'Условия страхования', en: 'Cover and terms' };

const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('.'));

/** A step's part shows an input's figure and reason. One from a list also shows its item's name and reason. */
function shows(part: StepPart, { path, text, reason }: ResultInput): boolean {
  if (!part.path || (reason && reason !== part.reason)) return false;
  const item = parentOf(part.path);
  return part.path === path || item === path || (item === parentOf(path) && item !== 'inputs' && part.label === text);
}

/** What was asked for, less what the summary and the rating steps show. */
export function terms(result: PricedResult, lang: Lang): Content[] {
  const { steps, lines, adjustments = [] } = result;
  const parts = [...steps, ...lines, ...lines.flatMap((line) => line.steps), ...adjustments].flatMap(
    (step) => step.parts?.filter(({ path }) => path) ?? [],
  );
  const inputs = result.inputs.filter(
    (input) => !parts.some((part) => shows(part, input)) && (input.reason || !repeatsTotal(input, result, lang)),
  );
  if (inputs.length === 0) return [];
  const rows = inputs.map(({ label, text, reason }): Row => {
    const stack = [{ text }, ...(reason ? [reasonWords(reason, lang)] : [])];
    return { cells: [{ text: label, ...MUTED }, { stack }] };
  });
  const widest = widestOf([WORDS.sumInsured[lang], ...inputs.map(({ label }) => label)], SIZE.body);
  return section(HEADING[lang], [ruledTable([{ width: Math.min(widest, WIDTH * 0.42) }, {}], rows, { ruled: false })]);
}
