<script lang="ts">
  import { parseDate } from '@internationalized/date';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { Calendar } from 'bits-ui';
  import { lang, t } from '../../services/language.svelte.ts';
  import Button from '../Button.svelte';
  import { words } from './words.ts';

  let { value, near, onpick }: { value?: string; near: string; onpick: (date: string) => void } = $props();

  let placeholder = $derived(parseDate(near));

  function focusDay(calendar: HTMLElement): void {
    // The popover is out of sight until it has been placed, a frame later.
    requestAnimationFrame(() => calendar.querySelector<HTMLElement>('[data-bits-day][tabindex="0"]')?.focus());
  }
</script>

<div class="calendar" {@attach focusDay}>
  <Calendar.Root
    type="single"
    locale={lang() === 'ru' ? 'ru-RU' : 'en-GB'}
    calendarLabel={t(words.calendar)}
    weekdayFormat="short"
    weekStartsOn={1}
    fixedWeeks
    disableDaysOutsideMonth={false}
    bind:placeholder
    value={value ? parseDate(value) : undefined}
    onValueChange={(date) => onpick(date?.toString() ?? near)}
  >
    {#snippet children({ months, weekdays })}
      <div class="row">
        <Button
          variant="ghost"
          small
          icon={ChevronLeft}
          label={t(words.previousMonth)}
          onclick={() => (placeholder = placeholder.subtract({ months: 1 }))}
        />
        <Calendar.Heading class="grow month" />
        <Button
          variant="ghost"
          small
          icon={ChevronRight}
          label={t(words.nextMonth)}
          onclick={() => (placeholder = placeholder.add({ months: 1 }))}
        />
      </div>
      {#each months as month (month.value.toString())}
        <Calendar.Grid>
          <thead>
            <tr>
              {#each weekdays as weekday (weekday)}<th class="muted small">{weekday}</th>{/each}
            </tr>
          </thead>
          <tbody>
            {#each month.weeks as week (week[0]?.toString())}
              <tr>
                {#each week as date (date.toString())}
                  <Calendar.Cell {date} month={month.value}><Calendar.Day class="day figure" /></Calendar.Cell>
                {/each}
              </tr>
            {/each}
          </tbody>
        </Calendar.Grid>
      {/each}
    {/snippet}
  </Calendar.Root>
</div>

<style>
  .calendar {
    padding: var(--space-1);
    text-align: center;
  }

  th {
    font-weight: 400;
  }

  .calendar :global {
    .month {
      font-weight: 600;
    }

    .month::first-letter {
      text-transform: uppercase;
    }

    td {
      padding: 0;
    }

    .day {
      width: 28px;
      border-radius: var(--radius);
      line-height: 25px;
      cursor: pointer;
    }

    .day:hover {
      background: var(--hover);
    }

    .day[data-outside-month] {
      color: var(--text-muted);
    }

    .day[data-today] {
      box-shadow: inset 0 0 0 1px var(--border-strong);
    }

    .day[data-selected] {
      background: var(--accent-solid);
      color: var(--on-accent);
    }
  }
</style>
