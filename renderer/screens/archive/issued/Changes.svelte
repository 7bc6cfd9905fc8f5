<script lang="ts">
  import type { QuoteChanges } from '../../../../shared/archive/api.ts';
  import Card from '../../../kit/Card.svelte';
  import { showPremiumChange } from '../../../parts/rating/premium-change.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { words } from './words.ts';

  let { changes }: { changes: QuoteChanges } = $props();

  const same = $derived(changes.rows.length === 0);
</script>

<Card title={showPremiumChange(changes, lang())} flush={!same}>
  {#if same}
    <p class="muted">{t(words.noChanges)}</p>
  {:else}
    <table class="table fixed top multiline" aria-label={t(words.changes)}>
      <thead>
        <tr><th>{t(words.what)}</th><th>{t(words.before)}</th><th>{t(words.after)}</th></tr>
      </thead>
      <tbody>
        {#each changes.rows as row (row)}
          <tr>
            <th scope="row">{row.label}</th>
            <td class="muted">{row.before || '—'}</td>
            <td><strong>{row.after || '—'}</strong></td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
</Card>
