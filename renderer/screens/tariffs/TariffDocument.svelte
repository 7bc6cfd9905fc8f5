<script lang="ts">
  import type { BookSection, OpenEdition } from '../../../shared/tariffs/api.ts';
  import { BOOK_WORDS } from '../../../shared/tariffs/edition-words.ts';
  import Card from '../../kit/Card.svelte';
  import Tabs from '../../kit/Tabs.svelte';
  import TariffTable from '../../parts/rating/TariffTable.svelte';
  import { t } from '../../services/language.svelte.ts';
  import BookSections from './BookSections.svelte';
  import Findings from './Findings.svelte';
  import { words } from './words.ts';

  let { open }: { open: OpenEdition } = $props();

  const { definition, pages, errors, warnings } = $derived(open);
  const tables = $derived(Object.entries(definition.tables ?? {}));

  function rulingsSection(toConfirm: boolean): BookSection {
    const rulings = pages.rulings.filter((ruling) => ruling.toConfirm === toConfirm);
    return {
      title: t(toConfirm ? words.toConfirm : words.otherRulings),
      description: toConfirm ? t(words.toConfirmHelp) : undefined,
      entries: rulings.map(({ title, text, source }) => ({ title, details: [text], source })),
    };
  }

  const sections = $derived({
    rulings: [rulingsSection(true), rulingsSection(false)].filter(({ entries }) => entries.length > 0),
    inputs: pages.inputs,
    calculation: pages.calculation,
    rules: pages.rules,
  });
  const tabs = $derived(
    (['rulings', 'tables', 'inputs', 'calculation', 'rules'] as const)
      .filter((part) => (part === 'tables' ? tables : sections[part]).length > 0)
      .map((part) => ({ value: part, label: t(BOOK_WORDS[part]) })),
  );
  let wanted = $state<(typeof tabs)[number]['value']>('rulings');
  const shown = $derived((tabs.find(({ value }) => value === wanted) ?? tabs[0])?.value ?? 'calculation');
</script>

<Findings findings={errors} />
<Tabs label={t(words.contents)} bind:value={() => shown, (part) => (wanted = part)} {tabs}>
  {#snippet children(part)}
    <div class="stack">
      {#if part === 'tables'}
        {#each tables as [id, table] (id)}
          <Card title={t(table.label)} description={t(table.source)}>
            <TariffTable {definition} table={id} captioned={false} />
            {#if pages.tableNotes[id]?.length}<div class="muted small">
                {#each pages.tableNotes[id] as note, index (index)}<p>{note}</p>{/each}
              </div>{/if}
            <Findings
              findings={warnings.filter(({ path }) => path[0] === 'tables' && path[1] === id)}
              withLines={false}
            />
          </Card>
        {/each}
      {:else}
        {#if part === 'calculation'}
          <Findings findings={warnings.filter(({ path }) => path[0] !== 'tables')} />
          {#if definition.basis}<Card title={t(words.basis)}><p>{t(definition.basis)}</p></Card>{/if}
        {/if}
        <BookSections sections={sections[part]} />
      {/if}
    </div>
  {/snippet}
</Tabs>
