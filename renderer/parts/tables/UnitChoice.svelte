<script lang="ts">
  import { currencySign } from '../../../shared/formats/currency.ts';
  import type { ColumnUnit } from '../../../shared/tables/api.ts';
  import { SCALE_NAMES } from '../../../shared/tables/units.ts';
  import Select from '../../kit/Select.svelte';
  import { lang, t } from '../../services/language.svelte.ts';
  import { words } from './words.ts';

  interface Props {
    label: string;
    unit: ColumnUnit;
    /** No unit is shown as chosen until the user says. */
    doubted: boolean;
    /** What the sums are in where the table names no currency. */
    currency?: string;
    onchange: (unit: ColumnUnit) => unknown;
  }

  let { label, unit, doubted, currency, onchange }: Props = $props();

  const keyOf = ({ scale, currency: own = currency }: ColumnUnit): string => `${scale} ${own}`;
  const units = $derived(
    [...new Set([unit.currency ?? currency, currency ?? unit.currency])].flatMap((each) =>
      [...new Set([0, 3, 6, 9, unit.scale] as const)].map((scale): ColumnUnit => ({ scale, currency: each })),
    ),
  );
  const named = ({ scale, currency: code }: ColumnUnit): string =>
    [SCALE_NAMES[scale]?.[lang()], code && currencySign(code, lang())].filter(Boolean).join(' ') || t(words.asWritten);
</script>

<Select
  aria-label={label}
  aria-invalid={doubted}
  value={doubted ? '' : keyOf(unit)}
  options={[
    ...(doubted ? [{ value: '', label: t(words.choose), disabled: true }] : []),
    ...units.map((one) => ({ value: keyOf(one), label: named(one) })),
  ]}
  onchange={(key) => onchange(units.find((one) => keyOf(one) === key) ?? unit)}
/>
