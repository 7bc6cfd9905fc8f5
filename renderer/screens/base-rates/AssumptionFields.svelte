<script lang="ts">
  import { ASSUMPTION_FIELDS, ASSUMPTIONS, GUARANTEES, MAX_RISK_NAME } from '../../../shared/base-rates/methodology.ts';
  import { showNumber } from '../../../shared/formats/show-number.ts';
  import Field from '../../kit/Field.svelte';
  import DecimalInput from '../../kit/inputs/DecimalInput.svelte';
  import Select from '../../kit/Select.svelte';
  import TextField from '../../kit/TextField.svelte';
  import { lang, t } from '../../services/language.svelte.ts';
  import type { Risk } from './risks.svelte.ts';
  import Symbols from './Symbols.svelte';
  import { words } from './words.ts';

  interface Props {
    risk: Risk;
    /** Points out empty fields too, once the user has asked to sign. */
    insist: boolean;
  }

  let { risk, insist }: Props = $props();

  /** On the way to 0.00036 a field holds 0, which is no cause for complaint. */
  let typingIn = $state<string>();

  const guarantees = $derived(
    GUARANTEES.map(({ guarantee, alpha }) => ({
      value: guarantee as string,
      label: `${showNumber(guarantee, lang())} (α = ${showNumber(alpha, lang())})`,
    })),
  );

  function errorOf(field: string): string | undefined {
    const problem = risk.answer?.problems.find((each) => each.field === field);
    if (!problem || (problem.empty ? !insist : typingIn === field)) return undefined;
    return t(problem.cause).replace(/^./, (first) => first.toUpperCase());
  }
</script>

<TextField label={t(words.name)} optional maxlength={MAX_RISK_NAME} bind:value={risk.name} />
{#each ASSUMPTION_FIELDS as field (field)}
  <Field label={t(ASSUMPTIONS[field].label)} error={errorOf(field)}>
    {#snippet aside()}<Symbols written={ASSUMPTIONS[field].symbol} />{field === 'loading' ? ', %' : ''}{/snippet}
    {#snippet children(control)}
      {#if field === 'guarantee'}
        <Select {...control} options={guarantees} bind:value={risk.typed.guarantee} />
      {:else}
        <DecimalInput
          {...control}
          grouped={field === 'contracts'}
          habits={{ ambiguousMarks: field === 'contracts' ? ',.' : '' }}
          bind:value={risk.typed[field]}
          onchange={(value) => (typingIn = /^0?[.,]?0*$/.test(value) ? field : undefined)}
          onblur={() => (typingIn = undefined)}
        />
      {/if}
    {/snippet}
  </Field>
{/each}
