<script lang="ts">
  import type { Settings } from '../../../shared/settings/api.ts';
  import type { Text } from '../../../shared/wording/text.ts';
  import Card from '../../kit/Card.svelte';
  import Loaded from '../../kit/Loaded.svelte';
  import { SECTION_TITLES, words } from '../../parts/settings/words.ts';
  import { call } from '../../services/api.ts';
  import { t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { settings } from '../../services/settings.svelte.ts';
  import LimitsRow, { isLimit, LIMITS, type TypedLimits } from './LimitsRow.svelte';
  import SavedOnLeaving from './SavedOnLeaving.svelte';

  let rows = $state<{ product: string; title: Text; noSumInsured?: boolean; typed: TypedLimits }[]>([]);

  // The settings are read again, since the command line may have set a limit that saving must not undo.
  const loading = new Remote(async () => {
    const [products, { limits }] = await Promise.all([call('pricing.products'), settings.load()]);
    rows = products.map(({ product, title, noSumInsured }) => {
      const { maxSumInsured = '', maxPremium = '', minCoefficient = '' } = limits[product] ?? {};
      return { product, title, noSumInsured, typed: { maxSumInsured, maxPremium, minCoefficient } };
    });
    return true;
  });

  function read(): Pick<Settings, 'limits'> {
    const limits = structuredClone(settings.current.limits);
    for (const { product, typed } of rows) {
      for (const limit of LIMITS) {
        const changed = isLimit(typed[limit]) && typed[limit] !== (limits[product]?.[limit] ?? '');
        if (changed) limits[product] = { ...limits[product], [limit]: typed[limit] || undefined };
      }
    }
    return { limits };
  }
</script>

<Card title={t(SECTION_TITLES.limits)} description={t(words.limitsHelp)} flush>
  <Loaded of={loading}>
    <SavedOnLeaving {read}>
      <table class="table">
        <thead>
          <tr>
            <th>{t(words.product)}</th>
            {#each LIMITS as limit (limit)}<th class="figure {limit}">{t(words[limit])}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each rows as row (row.product)}<LimitsRow
              title={t(row.title)}
              noSumInsured={row.noSumInsured}
              bind:limits={row.typed}
            />{/each}
        </tbody>
      </table>
    </SavedOnLeaving>
  </Loaded>
</Card>

<style>
  .maxSumInsured,
  .maxPremium {
    width: 180px;
  }

  .minCoefficient {
    width: 160px;
  }
</style>
