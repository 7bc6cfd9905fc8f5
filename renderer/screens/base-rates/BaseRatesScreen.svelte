<script lang="ts">
  import ChartSpline from '@lucide/svelte/icons/chart-spline';
  import Plus from '@lucide/svelte/icons/plus';
  import Signature from '@lucide/svelte/icons/signature';
  import { tick } from 'svelte';
  import type { Output } from '../../../shared/api/methods.ts';
  import type { TariffDerivations } from '../../../shared/base-rates/api.ts';
  import { METHODOLOGY_NOTE } from '../../../shared/base-rates/methodology.ts';
  import Banner from '../../kit/Banner.svelte';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import Empty from '../../kit/Empty.svelte';
  import Menu from '../../kit/Menu.svelte';
  import Page from '../../kit/Page.svelte';
  import { toast } from '../../services/toasts.svelte.ts';
  import type { MenuItem } from '../../kit/types.ts';
  import PdfDialog from '../../parts/documents/PdfDialog.svelte';
  import { withKey } from '../../parts/signing/with-key.svelte.ts';
  import { call } from '../../services/api.ts';
  import { saveFile } from '../../services/files.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import AssumptionFields from './AssumptionFields.svelte';
  import GrossPlot from './GrossPlot.svelte';
  import RateWorking from './RateWorking.svelte';
  import RiskList from './RiskList.svelte';
  import { Risk, risks } from './risks.svelte.ts';
  import { words } from './words.ts';

  const tariffs = new Remote(() => call('baseRates.fromTariffs'));
  const derivation = $derived(risks.current.answer?.derivation);

  let fields: HTMLElement;
  /** The risk that stood in the way of signing. */
  let unfinished = $state.raw<Risk>();
  let signed = $state.raw<Output<'baseRates.justify'>>();

  $effect(() => void risks.current.derive());

  function add(added: Risk[]): void {
    if (!risks.add(added)) toast(t(words.tooMany), { tone: 'warning' });
  }

  function menuItems({ title, risks: list }: TariffDerivations): MenuItem[] {
    const item = (label: string, hint: string, chosen: typeof list): MenuItem => ({
      label,
      hint,
      onselect: () => add(chosen.map(({ name, ...typed }) => new Risk(t(name), typed))),
    });
    const each = list.map((risk) => item(t(risk.name), t(title), [risk]));
    return list.length > 1 ? [...each, item(t(title), t(words.allRisks), list)] : each;
  }

  async function focusField(selector: string): Promise<void> {
    await tick();
    fields.querySelector<HTMLElement>(selector)?.focus();
  }

  async function addBlank(): Promise<void> {
    add([new Risk()]);
    await focusField('input');
  }

  async function sign(): Promise<void> {
    await Promise.all(risks.all.map((risk) => risk.derive()));
    unfinished = risks.all.find((risk) => !risk.answer?.derivation);
    if (unfinished) {
      risks.current = unfinished;
      return focusField('[aria-invalid]');
    }
    const list = risks.all.map(({ name, typed }) => ({ name, ...typed }));
    signed = await withKey(() => call('baseRates.justify', { risks: list, lang: lang() }));
    if (signed?.warning) toast(signed.warning, { tone: 'warning' });
  }
</script>

{#snippet saveSignature()}
  {#if signed?.signature}
    {@const { signature } = signed}
    <Button onclick={() => saveFile(signature)}>{t(words.saveSignature)}</Button>
  {/if}
{/snippet}

<Page title={t(words.title)} description={t(words.description)}>
  {#snippet actions()}
    {#if tariffs.value?.length}<Menu label={t(words.fromTariff)} items={tariffs.value.flatMap(menuItems)} />{/if}
    <Button variant="primary" icon={Signature} onclick={sign}>{t(words.sign)}</Button>
  {/snippet}

  <div class="columns">
    <div class="stack">
      <Card title={t(words.risks)} flush>
        {#snippet actions()}<Button small icon={Plus} label={t(words.addRisk)} onclick={addBlank} />{/snippet}
        <RiskList />
      </Card>
      <Card title={t(words.assumptions)}>
        <div class="stack" bind:this={fields}>
          {#key risks.current}<AssumptionFields risk={risks.current} insist={unfinished === risks.current} />{/key}
        </div>
      </Card>
    </div>

    <div class="stack">
      <Card title={t(words.working)} flush>
        {#snippet actions()}<span class="muted small">{t(words.units)}</span>{/snippet}
        <RateWorking {derivation} />
      </Card>
      {#each derivation?.cautions ?? [] as caution (caution.en)}
        <Banner tone="warning"><p>{t(caution)}</p></Banner>
      {/each}
      <Card title={t(words.plot)}>
        {#if derivation}
          <GrossPlot {derivation} />
        {:else}
          <Empty icon={ChartSpline} title={t(words.noPlot)} message={t(words.noPlotHint)} />
        {/if}
      </Card>
      <p class="muted small">{t(METHODOLOGY_NOTE)}</p>
    </div>
  </div>
</Page>

{#if signed}
  <PdfDialog
    file={signed.file}
    title={t(words.justification)}
    actions={signed.signature ? saveSignature : undefined}
    onclose={() => (signed = undefined)}
  />
{/if}

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(310px, 380px) minmax(0, 1fr);
    gap: var(--space-3);
    align-items: start;
  }

  @media (width < 1100px) {
    .columns {
      grid-template-columns: 316px minmax(0, 1fr);
    }
  }

  @media (width < 760px) {
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
