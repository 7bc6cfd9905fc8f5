<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { showMoney } from '../../../../shared/formats/show-number.ts';
  import { LEFT_OUT_REASONS } from '../../../../shared/schedules/words.ts';
  import Badge from '../../../kit/Badge.svelte';
  import Banner from '../../../kit/Banner.svelte';
  import Button from '../../../kit/Button.svelte';
  import Card from '../../../kit/Card.svelte';
  import Dialog from '../../../kit/Dialog.svelte';
  import FailureBanner from '../../../kit/FailureBanner.svelte';
  import Select from '../../../kit/Select.svelte';
  import ColumnTable from '../../../parts/tables/ColumnTable.svelte';
  import { lang, t } from '../../../services/language.svelte.ts';
  import type { Placement } from './list-edits.ts';
  import type { ScheduleIntake } from './schedule-intake.svelte.ts';
  import ScheduleQuestions from './ScheduleQuestions.svelte';
  import { words } from './words.ts';

  const MOST_REMARKS = 5;
  const ANSWERS = '[role=status] button, [data-unanswered], [aria-invalid=true]';

  interface Props {
    intake: ScheduleIntake;
    /** How many rows the grid has, and the one that the cursor was in, from 0. */
    existing: number;
    at: number;
    quoteCurrency: string;
    onaccept: (placement: Placement) => unknown;
    onclose: () => unknown;
  }

  let { intake, existing, at, quoteCurrency, onaccept, onclose }: Props = $props();

  const { order, preview } = $derived(intake.shown);
  const { items, totals, stated, asides, questions } = $derived(preview);
  const remarks = $derived([...preview.faults, ...preview.notes]);
  let placement = $state<Placement>(
    untrack(() =>
      at >= existing ? 'below' : at === 0 && (preview.whole || 'file' in order.source) ? 'instead' : 'over',
    ),
  );
  let asked = $state<HTMLElement>();

  /** Goes to what answers the first question, or with none left, to the button that accepts. */
  function moveOn(): void {
    const next = questions.length > 0 ? ANSWERS : '[type=submit]';
    asked?.closest('form')?.querySelector<HTMLElement>(next)?.focus();
  }

  // A button that answered a question is gone with it, and must not take the keyboard along.
  $effect.pre(() => {
    void preview;
    const focused = document.activeElement;
    void tick().then(() => focused?.isConnected === false && moveOn());
  });

  function submit(): void {
    if (questions.length > 0) moveOn();
    else if (!intake.reading) onaccept(placement);
  }
</script>

<Dialog
  size="full"
  title={t(words.preview)}
  description={'file' in order.source ? order.source.file.name : t(words.fromClipboard)}
  {onclose}
  onsubmit={submit}
>
  <!-- Drawn afresh after an answer that failed, so that no control goes on showing it. -->
  {#key intake.failure}
    <div class="stack" bind:this={asked}>
      <dl class="summary">
        <div>
          <dt class="muted small">{t(words.rowsTaken)}</dt>
          <dd>{items.length}</dd>
        </div>
        {#if totals.length > 0 && !questions.some(({ kind }) => kind === 'unit')}
          <div>
            <dt class="muted small">{t(words.ourTotal)}</dt>
            <dd>{totals.map(({ sum, currency }) => showMoney(sum, currency, lang())).join(' + ')}</dd>
          </div>
          <div>
            <dt class="muted small truncate">{t(words.statedTotal)}{stated ? `, ${stated.cells}` : ''}</dt>
            <dd class="row">
              {#if stated}
                {showMoney(stated.sum, stated.currency, lang())}
                <Badge tone={stated.agrees ? 'success' : 'warning'}>
                  {t(stated.agrees ? words.agrees : words.differs)}
                </Badge>
              {:else}<span class="muted">—</span>{/if}
            </dd>
          </div>
        {/if}
        {#if preview.sheets.length > 1}
          <div class="sheet">
            <dt class="muted small">{t(words.sheet)}</dt>
            <dd>
              <Select
                aria-label={t(words.sheet)}
                options={preview.sheets.map((name) => ({ value: name, label: name }))}
                value={preview.sheet ?? ''}
                onchange={(sheet) => intake.openSheet(sheet)}
              />
            </dd>
          </div>
        {/if}
      </dl>

      <FailureBanner failure={intake.failure} />
      <ScheduleQuestions {intake} />
      {#if order.currency !== quoteCurrency}<Banner><p>{t(words.currencyChanges(order.currency))}</p></Banner>{/if}
      {#if remarks.length > 0}
        <Banner
          tone={preview.faults.length > 0 ? 'warning' : 'info'}
          title={preview.faults.length > 0 ? t(words.faultsStay) : undefined}
        >
          {#each remarks.slice(0, MOST_REMARKS) as remark, place (place)}<p>{t(remark)}</p>{/each}
          {#if remarks.length > MOST_REMARKS}<p>{t(words.moreFaults(remarks.length - MOST_REMARKS))}</p>{/if}
        </Banner>
      {/if}

      <Card flush>
        <ColumnTable
          columns={preview.columns}
          groups={[{ fields: preview.fields }]}
          currency={order.currency}
          oncorrect={(key, field) => intake.answer('corrections', { [key]: field })}
          onunit={(key, unit) => intake.answer('units', { [key]: unit })}
        />
      </Card>

      {#if asides.length > 0}
        <Card flush>
          <table class="table fixed" aria-label={t(words.leftOut)}>
            <thead>
              <tr>
                <th scope="col" class="place">{t(words.row)}</th>
                <th scope="col">{t(words.leftOut)}</th>
                <th scope="col" class="why">{t(words.why)}</th>
                <th scope="col" class="place">{t(words.take)}</th>
              </tr>
            </thead>
            <tbody>
              {#each asides as { row, words: content, reason, taken } (row)}
                <tr>
                  <th scope="row" class="muted">{row}</th>
                  <td class="truncate" title={content}>{content}</td>
                  <td class="muted">{t(LEFT_OUT_REASONS[reason])}</td>
                  <td>
                    {#if taken !== undefined}
                      <input
                        type="checkbox"
                        aria-label={t(words.takeRow(row))}
                        checked={taken}
                        onchange={({ currentTarget }) => intake.answer('rows', { [row]: currentTarget.checked })}
                      />
                    {/if}
                  </td>
                </tr>
              {/each}
            </tbody>
          </table>
        </Card>
      {/if}
    </div>
  {/key}

  {#snippet actions()}
    {#if existing > 0}
      <div class="placement">
        <Select
          aria-label={t(words.placement)}
          bind:value={placement}
          options={[
            { value: 'instead', label: t(words.instead(existing)) },
            { value: 'below', label: t(words.below) },
            { value: 'over', label: t(words.over(Math.min(at, existing) + 1)) },
          ]}
        />
      </div>
    {/if}
    {#if questions.length > 0}<span class="muted">{t(words.questionsLeft(questions.length))}</span>{/if}
    <Button onclick={onclose}>{t(words.cancel)}</Button>
    <Button
      type="submit"
      variant={questions.length > 0 ? undefined : 'primary'}
      data-autofocus
      aria-disabled={questions.length > 0}
      busy={intake.reading}
    >
      {t(words.accept(items.length))}
    </Button>
  {/snippet}
</Dialog>

<style>
  /* The totals stay in view while rows far below are taken or left out. */
  .summary {
    position: sticky;
    top: calc(-1 * var(--space-1));
    z-index: 2;
    display: flex;
    gap: var(--space-6);
    margin: 0 0 calc(-1 * var(--space-2));
    padding-bottom: var(--space-2);
    background: var(--surface-raised);
  }

  .stack :global(:is(button, input, select)) {
    scroll-margin-top: 56px;
  }

  .summary div {
    max-width: 40%;
  }

  dd {
    margin: 0;
    font-size: var(--text-lg);
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }

  .sheet {
    margin-left: auto;
  }

  .sheet dd {
    font-size: inherit;
    font-weight: 400;
  }

  .place {
    width: 76px;
  }

  input[type='checkbox'] {
    display: block;
  }

  .why {
    width: 30%;
  }

  .placement {
    margin-right: auto;
  }
</style>
