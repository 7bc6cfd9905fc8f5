import type { Input } from '../../../../shared/api/methods.ts';
import type { ScheduleChoices, SchedulePreview } from '../../../../shared/schedules/api.ts';
import type { Failure } from '../../../../shared/wording/user-error.ts';
import { call, failureOf } from '../../../services/api.ts';

export type ScheduleOrder = Omit<Input<'schedules.read'>, 'choices'> & { choices: ScheduleChoices };

/** A client's schedule on its way into a grid. The main process reads it again after each answer. */
export class ScheduleIntake {
  /** The order that `preview` answers. */
  shown: { order: ScheduleOrder; preview: SchedulePreview };
  failure = $state.raw<Failure>();
  reading = $state(false);
  #asked: ScheduleOrder;

  constructor(order: ScheduleOrder, preview: SchedulePreview) {
    this.shown = $state.raw({ order, preview });
    this.#asked = order;
  }

  choose(choices: ScheduleChoices): Promise<void> {
    return this.#read({ ...this.#asked, choices: { ...this.#asked.choices, ...choices } });
  }

  /** Adds to the answers of one kind. */
  answer<Kind extends 'corrections' | 'units' | 'rows' | 'words'>(
    kind: Kind,
    answers: ScheduleChoices[Kind],
  ): Promise<void> {
    return this.choose({ [kind]: { ...this.#asked.choices[kind], ...answers } });
  }

  /** Answers about columns and rows belong to one sheet. */
  openSheet(sheet: string): Promise<void> {
    return this.#read({ ...this.#asked, choices: { sheet, words: this.#asked.choices.words } });
  }

  priceIn(currency: string): Promise<void> {
    return this.#read({ ...this.#asked, currency });
  }

  async #read(order: ScheduleOrder): Promise<void> {
    this.#asked = order;
    this.reading = true;
    const [answer] = await Promise.allSettled([call('schedules.read', order)]);
    if (this.#asked !== order) return;
    this.reading = false;
    this.failure = answer.status === 'rejected' ? failureOf(answer.reason) : undefined;
    if (answer.status === 'fulfilled') this.shown = { order, preview: answer.value };
    this.#asked = this.shown.order;
  }
}
