<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { showRate } from '../../../shared/base-rates/methodology.ts';
  import Button from '../../kit/Button.svelte';
  import { lang, t } from '../../services/language.svelte.ts';
  import { risks } from './risks.svelte.ts';
  import { words } from './words.ts';
</script>

<ul>
  {#each risks.all as risk, index (risk)}
    {@const name = risk.name.trim() || `${t(words.risk)} ${index + 1}`}
    {@const gross = risk.answer?.derivation?.rate.gross}
    <li class="hoverable" class:current={risk === risks.current}>
      <button type="button" title={name} aria-current={risk === risks.current} onclick={() => (risks.current = risk)}>
        <span class="grow truncate">{name}</span>
        <span class="figure">{gross ? showRate(gross, lang(), 3) : '—'}</span>
      </button>
      <Button variant="ghost" small icon={X} label="{t(words.removeRisk)}: {name}" onclick={() => risks.remove(risk)} />
    </li>
  {/each}
</ul>

<style>
  ul {
    max-height: 167px;
    padding: 0 var(--space-2) var(--space-2);
    overflow-y: auto;
  }

  li {
    display: flex;
    align-items: center;
    padding-right: 2px;
    border-radius: var(--radius);
  }

  li.current {
    background: var(--accent-soft);
    font-weight: 500;
  }

  li > button:first-child {
    display: flex;
    flex: 1;
    gap: var(--space-2);
    min-width: 0;
    padding: 5px var(--space-2);
    border-radius: var(--radius);
    outline-offset: -2px;
  }
</style>
