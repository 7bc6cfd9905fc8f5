<script lang="ts">
  import type { HistoryEntry } from '../../../../shared/archive/api.ts';
  import Card from '../../../kit/Card.svelte';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { showMoment } from '../../../services/moments.ts';
  import { words } from './words.ts';

  let { history }: { history: HistoryEntry[] } = $props();
</script>

<Card flush>
  <table class="table fixed" aria-label={t(words.history)}>
    <thead>
      <tr><th class="when">{t(words.when)}</th><th>{t(words.what)}</th><th>{t(words.who)}</th></tr>
    </thead>
    <tbody>
      {#each history as entry (entry)}
        <tr>
          <td class="muted">{showMoment(entry.at, lang())}</td>
          <td>{t(entry.action)}</td>
          <td>{entry.actor}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</Card>

<style>
  .when {
    width: 160px;
  }
</style>
