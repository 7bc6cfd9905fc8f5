<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import type { DraftSummary } from '../../../shared/drafts/api.ts';
  import { showCount, showMoney } from '../../../shared/formats/show-number.ts';
  import type { ProductSummary } from '../../../shared/rating/api.ts';
  import Badge from '../../kit/Badge.svelte';
  import Button from '../../kit/Button.svelte';
  import { toast } from '../../services/toasts.svelte.ts';
  import { call } from '../../services/api.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { showMoment } from '../../services/moments.ts';
  import { href } from '../../services/router.svelte.ts';
  import { OPTIONS, words } from '../archive/words.ts';

  interface Props {
    drafts: DraftSummary[];
    products: ProductSummary[];
    onchange: () => Promise<void>;
  }

  let { drafts, products, onchange }: Props = $props();

  async function remove(id: string): Promise<void> {
    const reload = onchange;
    const draft = await call('drafts.read', { id });
    await call('drafts.remove', { id });
    await reload();
    const run = (): Promise<void> => call('drafts.save', { draft }).then(reload);
    toast(t(words.draftRemoved), { action: { label: t(words.undo), run } });
  }
</script>

<table class="table" aria-label={t(words.drafts)}>
  <thead>
    <tr>
      <th>{t(words.insured)}</th>
      <th>{t(words.product)}</th>
      <th class="figure">{t(words.premium)}</th>
      <th class="figure">{t(words.saved)}</th>
      <th><span class="visually-hidden">{t(words.actions)}</span></th>
    </tr>
  </thead>
  <tbody>
    {#each drafts as draft (draft.id)}
      {@const name = draft.insured || t(words.unnamed)}
      <tr>
        <td class="wide">
          <div class="name">
            <a
              class="row-link medium truncate"
              class:muted={!draft.insured}
              href={href({ name: 'draft', id: draft.id })}
            >
              {name}
            </a>
            {#if draft.revises}<Badge>{t(words.revision)}</Badge>{/if}
            {#if draft.renews}<Badge>{t(words.renewal)}</Badge>{/if}
            {#if draft.options > 1}<Badge>{showCount(draft.options, OPTIONS, lang())}</Badge>{/if}
          </div>
        </td>
        <td class="wide truncate muted">
          {t(products.find(({ product }) => product === draft.product)?.title ?? words.unknownProduct)}
        </td>
        <td class="figure" class:muted={!draft.premium}>
          {draft.premium ? showMoney(draft.premium, draft.currency, lang()) : t(words.notPriced)}
        </td>
        <td class="figure muted">{showMoment(draft.savedAt, lang())}</td>
        <td>
          <Button
            variant="ghost"
            small
            icon={Trash}
            label={t(words.removeDraft(name))}
            onclick={() => remove(draft.id)}
          />
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  .table td {
    padding-block: var(--space-1);
  }

  .wide {
    width: 50%;
    max-width: 0;
  }

  .name {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
</style>
