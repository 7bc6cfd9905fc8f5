import { FILTER_OPTIONS } from '../archive/options.ts';
import type { Command } from '../command.ts';

export const overviewCommands: Command[] = [
  {
    name: 'overview',
    summary: { ru: 'Итоги сделок по продуктам и месяцам', en: 'Total the deals by product and month' },
    options: FILTER_OPTIONS,
    run: async (invocation) => (await import('./overview.ts')).overview(invocation),
  },
];
