<script lang="ts">
  import { certificateFacts } from '../../shared/formats/certificate.ts';
  import type { CertificateSummary } from '../../shared/quote.ts';
  import { lang } from '../app/language.svelte.ts';

  let { certificate }: { certificate: CertificateSummary } = $props();
</script>

<dl class="facts">
  {#each certificateFacts(certificate, lang()) as { label, value } (label)}
    <dt>{label}</dt>
    <dd>{value}</dd>
  {/each}
</dl>

<style>
  dd {
    font-variant-numeric: tabular-nums;
    font-variant-ligatures: no-contextual;
  }
</style>
