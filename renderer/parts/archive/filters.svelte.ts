import type { ArchiveFilter, ArchiveStatus, Outcome } from '../../../shared/archive/api.ts';
import { dateIn, today } from '../../../shared/formats/date.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { datesOf, type Period } from './periods.ts';
import { words } from './words.ts';

/** What the filter bar is set to. An empty string leaves that filter off. */
export class Filters {
  text = $state('');
  product = $state('');
  status = $state<ArchiveStatus | ''>('');
  outcome = $state<Outcome | ''>('');
  underwriter = $state('');
  period = $state<Period>('all');
  from = $state('');
  to = $state('');

  get filter(): ArchiveFilter {
    return {
      text: this.text.trim() || undefined,
      product: this.product || undefined,
      status: this.status || undefined,
      outcome: this.outcome || undefined,
      underwriter: this.underwriter || undefined,
      ...(this.period === 'dates' ? { from: dateIn(this.from), to: dateIn(this.to) } : datesOf(this.period, today())),
    };
  }

  get active(): boolean {
    return Object.values(this.filter).some(Boolean);
  }

  get dateFault(): Text | undefined {
    if (this.period !== 'dates') return undefined;
    if ([this.from, this.to].some((typed) => typed && !dateIn(typed))) return words.unreadableDate;
    return this.from && this.to && this.to < this.from ? words.datesReversed : undefined;
  }

  readonly clear = (): void => {
    this.text = this.product = this.underwriter = this.from = this.to = this.status = this.outcome = '';
    this.period = 'all';
  };
}
