<script lang="ts">
  import type { Verification } from '../../../shared/verification/api.ts';
  import Card from '../../kit/Card.svelte';
  import ToneIcon from '../../kit/ToneIcon.svelte';
  import { OUTCOMES } from '../../parts/verification/words.ts';
  import { t } from '../../services/language.svelte.ts';
  import SignerActions from './SignerActions.svelte';

  let { verification, ontrust }: { verification: Verification; ontrust: () => unknown } = $props();
</script>

<Card>
  <ul class="stack">
    {#each verification.findings as { subject, outcome, title, details } (subject)}
      {@const signer = verification.signers.find(({ role }) => role === subject)}
      <li>
        <ToneIcon tone={OUTCOMES[outcome].tone} />
        <div class="grow">
          <p><span class="visually-hidden">{t(OUTCOMES[outcome].spoken)}</span> <strong>{title}</strong></p>
          {#each details as detail, index (index)}<p class:muted={subject !== 'referral'}>{detail}</p>{/each}
        </div>
        {#if signer}<SignerActions {signer} onchange={ontrust} />{/if}
      </li>
    {/each}
  </ul>
  {#if verification.signers.length > 0}<p class="caveat muted small">{verification.caveat}</p>{/if}
</Card>

<style>
  li {
    display: flex;
    align-items: flex-start;
    gap: var(--space-2);
    overflow-wrap: anywhere;
  }

  .caveat {
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
</style>
