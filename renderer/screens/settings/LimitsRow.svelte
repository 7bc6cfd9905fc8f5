<script lang="ts" module>
  export const LIMITS = ['maxSumInsured', 'maxPremium', 'minCoefficient'] as const;
  export type TypedLimits = Record<(typeof LIMITS)[number], string>;

  /** Empty, or a plain decimal above zero that the settings can hold. */
  export function isLimit(typed: string): boolean {
    return typed === '' || (/^\d{1,16}(\.\d{1,20})?$/.test(typed) && /[1-9]/.test(typed));
  }
</script>

<script lang="ts">
  import AmountInput from '../../kit/inputs/AmountInput.svelte';
  import DecimalInput from '../../kit/inputs/DecimalInput.svelte';
  import { words } from '../../parts/settings/words.ts';
  import { t } from '../../services/language.svelte.ts';

  let {
    title,
    noSumInsured,
    limits = $bindable(),
  }: { title: string; noSumInsured?: boolean; limits: TypedLimits } = $props();

  const INPUTS = { maxSumInsured: AmountInput, maxPremium: AmountInput, minCoefficient: DecimalInput };
  const id = $props.id();

  let typing = $state<keyof TypedLimits>();
</script>

<tr>
  <th scope="row">{title}</th>
  {#each LIMITS as limit (limit)}
    {@const Input = INPUTS[limit]}
    {@const invalid = typing !== limit && !isLimit(limits[limit])}
    {@const idle = limit === 'maxSumInsured' && noSumInsured}
    <td>
      <Input
        aria-label="{title}: {t(words[limit])}"
        aria-describedby={invalid ? `${id}-${limit}` : undefined}
        placeholder={t(idle ? words.noSumInsured : words.noLimit)}
        disabled={idle}
        {invalid}
        bind:value={limits[limit]}
        oninputcapture={() => (typing = limit)}
        onblur={() => (typing = undefined)}
        onkeydown={({ key }) => key === 'Enter' && (typing = undefined)}
      />
      {#if invalid}<p id="{id}-{limit}" class="danger small" role="alert">{t(words.limitNotSaved)}</p>{/if}
    </td>
  {/each}
</tr>

<style>
  th,
  td {
    vertical-align: baseline;
  }

  p {
    margin-top: var(--space-1);
  }
</style>
