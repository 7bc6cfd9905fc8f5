<script lang="ts">
  import { certificateFacts, type CertificateSummary } from '../../../shared/signing/certificate.ts';
  import { lang } from '../../services/language.svelte.ts';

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
