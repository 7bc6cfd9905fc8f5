<script lang="ts">
  import { addDays, dateIn, today } from '../../../../shared/formats/date.ts';
  import { showCount } from '../../../../shared/formats/show-number.ts';
  import { countTerm, DAYS, MONTHS, showTerm, termEnd } from '../../../../shared/formats/term.ts';
  import { backdating } from '../../../../shared/rating/result.ts';
  import Segmented from '../../../kit/Segmented.svelte';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import FieldNotices from '../fields/FieldNotices.svelte';
  import FieldRow from '../fields/FieldRow.svelte';
  import DateBox from './DateBox.svelte';
  import { words, YEARS } from './words.ts';

  const COMMON_TERMS = [1, 3, 6, 9, 12, 24];
  const COMMON_DAYS = [7, 10, 14, 21, 30];
  /** A start typed without its year is taken as past only this far back: cover mostly lies ahead. */
  const DAYS_BACK = 92;

  const editor = useEditor();
  const inDays = $derived(editor.definition.termIn === 'days');
  const start = $derived(dateIn(editor.text('start')));
  const end = $derived(dateIn(editor.text('end')));
  const term = $derived(start && end && end >= start ? countTerm(start, end) : undefined);
  const backdated = $derived(backdating(editor.result));
  const earliestStart = addDays(today(), -DAYS_BACK);

  const inWords = $derived.by(() => {
    if (!term) return '';
    if (inDays) return showCount(term.days, DAYS, lang());
    const parts =
      term.wholeMonths > 0 ? [showTerm(term, lang()), showCount(term.days, DAYS, lang())] : [showTerm(term, lang())];
    if (term.extraDays > 0) parts.push(t(words.countedAs(showCount(term.months, MONTHS, lang()))));
    return parts.join(' · ');
  });

  function setTerm(length: number | undefined): void {
    if (!length) return;
    const from = start ?? addDays(today(), 1);
    const last = inDays ? addDays(from, length - 1) : termEnd(from, length);
    editor.draft.change('end', (request) => ({ ...request, start: from, end: last }));
  }
</script>

<FieldRow path="start" label={t(words.term)} remark={inWords} group="group" width="two-thirds" required>
  <div class="row">
    <DateBox path="start" yearFrom={earliestStart} />
    <span class="muted" aria-hidden="true">–</span>
    <DateBox path="end" near={start} yearFrom={start ? addDays(start, 1) : earliestStart} />
    <Segmented
      small
      label={t(words.commonTerms)}
      bind:value={() => (inDays ? term?.days : term?.extraDays === 0 ? term.months : undefined), setTerm}
      options={inDays
        ? COMMON_DAYS.map((days) => ({ value: days, label: showCount(days, DAYS, lang()) }))
        : COMMON_TERMS.map((months) => ({
            value: months,
            label: months % 12 ? `${months} ${t(words.months)}` : showCount(months / 12, YEARS, lang()),
          }))}
    />
  </div>
  {#if backdated}<p class="warning small">{backdated.message}</p>{/if}
  <FieldNotices path="end" />
</FieldRow>

<style>
  .row {
    row-gap: var(--space-1);
  }
</style>
