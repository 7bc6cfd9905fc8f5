<script lang="ts">
  import CalendarDays from '@lucide/svelte/icons/calendar-days';
  import { Popover } from 'bits-ui';
  import { addDays, dateIn, today } from '../../../shared/formats/date.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { completeTypedDate, readTypedDate, showDateValue } from './date-typing.ts';
  import MonthCalendar from './MonthCalendar.svelte';
  import type { ValueProps } from './types.ts';
  import Understood from './Understood.svelte';
  import { words } from './words.ts';

  interface Props extends ValueProps {
    /** Where an empty field's calendar opens. */
    near?: string;
    /** A date typed without a year is the first from this day on. By default it is the nearest to today. */
    yearFrom?: string;
  }

  const HALF_YEAR = 182;

  let { value = $bindable(), onchange, invalid, near, yearFrom, ...rest }: Props = $props();

  let field = $state.raw() as HTMLInputElement;
  let open = $state(false);
  let typed = $state.raw<{ text: string; value: string }>();
  const text = $derived(typed?.value === value ? typed.text : showDateValue(value, lang()));
  const anchor = $derived(dateIn(value) ?? near ?? today());
  // Digits with points need no echo.
  const echo = $derived(
    typed?.value === value && /[^\d.]/.test(text) && dateIn(value) ? showDateValue(value, lang()) : '',
  );

  function change(next: string): void {
    if (next === value) return;
    value = next;
    onchange?.(next);
  }

  function input(): void {
    typed = { text: field.value, value: readTypedDate(field.value, today()) };
    change(typed.value);
  }

  function finish(): void {
    const unfinished = typed?.value === value ? typed.text : undefined;
    typed = undefined;
    if (unfinished) change(completeTypedDate(unfinished, yearFrom ?? addDays(today(), -HALF_YEAR), today()));
  }

  function press(event: KeyboardEvent): void {
    if (event.key === 'Enter') return finish();
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    finish();
    if (event.altKey) open = true;
    else change(dateIn(value) ? addDays(anchor, step) : anchor);
  }

  function pick(date: string): void {
    change(date);
    open = false;
  }

  function returnFocus(event: Event): void {
    event.preventDefault();
    field.focus();
  }
</script>

<span class="date">
  <input
    type="text"
    autocomplete="off"
    maxlength="40"
    placeholder={t(words.datePlaceholder)}
    aria-invalid={invalid || undefined}
    {...rest}
    class={['input figure', rest.class]}
    bind:this={field}
    value={text}
    oninput={input}
    onkeydown={press}
    onblur={finish}
  />
  {#if echo && echo !== text}<Understood {field} text={echo} />{/if}
  <Popover.Root bind:open>
    <!-- Not a tab stop: Alt+Down opens the calendar from the field. -->
    <Popover.Trigger
      class="button"
      data-variant="ghost"
      data-small
      data-square
      tabindex={-1}
      disabled={rest.disabled}
      aria-label={t(words.pickDate)}
    >
      <CalendarDays size={14} />
    </Popover.Trigger>
    <Popover.Portal>
      <Popover.Content
        class="popover"
        role="dialog"
        aria-label={t(words.calendar)}
        align="end"
        sideOffset={6}
        collisionPadding={8}
        onOpenAutoFocus={(event) => event.preventDefault()}
        onCloseAutoFocus={returnFocus}
      >
        <MonthCalendar value={dateIn(value)} near={anchor} onpick={pick} />
      </Popover.Content>
    </Popover.Portal>
  </Popover.Root>
</span>

<style>
  .date {
    position: relative;
    display: block;
    min-width: 0;
  }

  input {
    padding-right: 28px;
  }

  .date > :global(button) {
    position: absolute;
    inset: 0 3px 0 auto;
    margin-block: auto;
  }
</style>
