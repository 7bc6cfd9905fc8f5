import type { Content } from 'pdfmake/interfaces.js';
import { INSTALMENT_RULING, SCHEDULE_TITLE } from '../../../shared/rating/instalments.ts';
import type { PricedResult } from '../../../shared/rating/result.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { note, section } from '../../documents/layout/blocks.ts';
import { scheduleGrid } from '../../documents/layout/schedule-grid.ts';

export function instalments({ schedule, currency }: PricedResult, lang: Lang): Content[] {
  if (!schedule) return [];
  return section(SCHEDULE_TITLE[lang], [scheduleGrid(schedule, currency, lang), note(INSTALMENT_RULING[lang])]);
}
