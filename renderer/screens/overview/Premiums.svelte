<script lang="ts">
  import { showMoney } from '../../../shared/formats/show-number.ts';
  import type { Tally } from '../../../shared/overview/api.ts';
  import { lang } from '../../services/language.svelte.ts';

  let { tally, kind }: { tally: Tally; kind: 'quoted' | 'accepted' } = $props();
</script>

{#each tally.premiums as premium (premium.currency)}
  <div class="figure">{showMoney(premium[kind], premium.currency, lang())}</div>
{/each}
