<script lang="ts">
  import { dateIn } from '../../../../shared/formats/date.ts';
  import { withValue } from '../../../../shared/rating/request-paths.ts';
  import DecimalInput from '../../../kit/inputs/DecimalInput.svelte';
  import Segmented from '../../../kit/Segmented.svelte';
  import Schedule from '../../../parts/offers/Schedule.svelte';
  import { t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import FieldNotices from '../fields/FieldNotices.svelte';
  import FieldRow from '../fields/FieldRow.svelte';
  import { partsWithin } from './payment-plans.ts';
  import { PAYMENT_PLANS, words } from './words.ts';

  const AT_ONCE = 0;

  const editor = useEditor();
  const count = $derived(editor.text('payment.count'));
  const everyMonths = $derived(editor.text('payment.everyMonths'));
  const start = $derived(dateIn(editor.text('start')));
  const end = $derived(dateIn(editor.text('end')));
  const plans = $derived(PAYMENT_PLANS.map((plan) => ({ ...plan, parts: partsWithin(start, end, plan.months) })));
  const plan = $derived(
    count === '1' || count + everyMonths === ''
      ? AT_ONCE
      : plans.find(({ months, parts }) => `${months}` === everyMonths && `${parts}` === count)?.months,
  );
  const priced = $derived(editor.failure || editor.result.status === 'refused' ? undefined : editor.result);

  function choose(months: number | undefined): void {
    const parts = plans.find((one) => one.months === months)?.parts;
    const payment = parts && { count: `${parts}`, everyMonths: `${months}` };
    editor.draft.change('payment', (request) => withValue(request, 'payment', payment));
  }
</script>

{#snippet box(path: string, value: string)}
  <span class="box" data-path={path}>
    <DecimalInput
      aria-label={editor.notices.labelOf(path)}
      invalid={editor.notices.errorAt(path) !== ''}
      asks={false}
      {value}
      onchange={(typed) => editor.type(path, typed)}
    />
  </span>
{/snippet}

<FieldRow path="payment" label={editor.notices.labelOf('payment')} group="group" width="whole">
  <div class="row" title="Alt+P">
    <Segmented
      small
      label={t(words.commonPlans)}
      bind:value={() => plan, choose}
      options={[
        { value: AT_ONCE, label: t(words.atOnce) },
        ...plans.map(({ months, label, parts }) => ({ value: months, label: t(label), disabled: parts < 2 })),
      ]}
    />
    <span class="own row muted">
      {t(words.parts)}{@render box('payment.count', count)}
      {t(words.every)}{@render box('payment.everyMonths', everyMonths)}{t(words.months)}
    </span>
  </div>
  <FieldNotices path="payment.count" />
  <FieldNotices path="payment.everyMonths" />
  {#if priced?.schedule}<div class="schedule">
      <Schedule schedule={priced.schedule} currency={priced.currency} />
    </div>{/if}
</FieldRow>

<style>
  .row {
    row-gap: var(--space-1);
  }

  .own {
    flex-wrap: nowrap;
    gap: 6px;
  }

  .box {
    width: 44px;
    color: var(--text);
  }

  .schedule {
    margin-top: 6px;
  }
</style>
