import type { Content } from 'pdfmake/interfaces.js';
import { repeatsTotal } from '../../../shared/comparison.ts';
import type { PricedResult, ResultInput, StepPart } from '../../../shared/result.ts';
import type { Lang } from '../../../shared/text.ts';
import { ruledTable, section, type Row } from '../layout/blocks.ts';
import { MUTED } from '../layout/style.ts';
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
  const parts = [...result.steps, ...result.lines.flatMap((line) => line.steps)].flatMap((step) => step.parts);
  const rows = result.inputs
    .filter(
      (input) => !parts.some((part) => shows(part, input)) && (input.reason || !repeatsTotal(input, result, lang)),
    )
    .map(({ label, text, reason }): Row => {
      const stack = [{ text }, ...(reason ? [reasonWords(reason, lang)] : [])];
      return { cells: [{ text: label, ...MUTED }, { stack }] };
    });
  return section(HEADING[lang], rows.length > 0 ? [ruledTable([{ width: 190 }, {}], rows)] : []);
}
