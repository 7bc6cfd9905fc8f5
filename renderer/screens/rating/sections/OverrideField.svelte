<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { StepDefinition } from '../../../../shared/tariffs/definition.ts';
  import Button from '../../../kit/Button.svelte';
  import DecimalInput from '../../../kit/inputs/DecimalInput.svelte';
  import { showFigure } from '../../../parts/rating/show-figure.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import FieldNotices from '../fields/FieldNotices.svelte';
  import FieldRow from '../fields/FieldRow.svelte';
  import ReasonBox from '../fields/ReasonBox.svelte';
  import { words as fieldWords } from '../fields/words.ts';
  import { words } from './words.ts';

  let { id, step }: { id: string; step: StepDefinition } = $props();

  const editor = useEditor();
  const path = $derived(`overrides.${id}`);
  const value = $derived(editor.text(`${path}.value`));
  const inUse = $derived(value !== '');
  const byTariff = $derived.by(() => {
    const worked = editor.result.steps.find((other) => other.id === id);
    const figure = worked?.override ? worked.override.tariff : worked;
    return figure ? showFigure(figure, step.unit, lang()) : t(words.noTariffValue);
  });

  function clear(): void {
    editor.draft.set(path, undefined);
    void editor.focus.moveTo(`${path}.value`);
  }
</script>

{#if !editor.isHidden(path)}
  <div data-path={path}>
    <FieldRow path="{path}.value" label={t(step.label)} source={t(step.source)}>
      {#snippet children(control)}
        <div class="entry-line">
          <span class="value">
            <DecimalInput
              {...control}
              aria-describedby="{control.id}-tariff {control['aria-describedby']}"
              placeholder={t(words.ownValue)}
              {value}
              onchange={(typed) => editor.type(`${path}.value`, typed)}
            />
          </span>
          <span id="{control.id}-tariff" class="tariff muted small">
            {t(words.byTariff)}: <span class="figure">{byTariff}</span>
          </span>
          {#if inUse}
            <ReasonBox
              path="{path}.reason"
              label={t(fieldWords.reasonFor(t(step.label)))}
              placeholder={t(fieldWords.reason)}
              offered
            />
            <Button variant="ghost" icon={X} label={t(words.backToTariff)} onclick={clear} />
          {/if}
        </div>
        <FieldNotices {path} />
      {/snippet}
    </FieldRow>
  </div>
{/if}

<style>
  .value {
    width: 84px;
  }

  .tariff {
    line-height: var(--control);
  }
</style>
