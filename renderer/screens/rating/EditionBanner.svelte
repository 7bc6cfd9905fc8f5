<script lang="ts">
  import { untrack } from 'svelte';
  import Banner from '../../kit/Banner.svelte';
  import Button from '../../kit/Button.svelte';
  import { premiumChange, type Premium } from '../../parts/rating/premium-change.ts';
  import { call } from '../../services/api.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { useEditor } from './editor.svelte.ts';
  import { words } from './words.ts';

  const editor = useEditor();
  const { draft } = editor;

  // The last price that the underwriter knew of. It stays in the draft until they have seen the change.
  let known = $state.raw(draft.whole.priced);
  let knownFor = draft.active;
  let hadPremium = Boolean(draft.whole.priced?.premium);

  const tariff = $derived(editor.priced.pricing.tariff);
  // While the start date is being retyped, today's edition stands in; that is no news.
  const dated = $derived(editor.result.term !== undefined);
  const changed = $derived(dated && known !== undefined && known.fingerprint !== tariff.fingerprint);

  function accept(): void {
    known = { fingerprint: tariff.fingerprint, premium: editor.result.premium };
    hadPremium ||= known.premium !== null;
    knownFor = draft.active;
    draft.rememberPrice(known);
  }

  $effect.pre(() => {
    void editor.priced;
    untrack(() => {
      const sameEdition = known?.fingerprint === tariff.fingerprint;
      // Another option may well start in another edition.
      if (sameEdition || !hadPremium || draft.active !== knownFor) accept();
    });
  });

  const before = new Remote(async (): Promise<Premium | undefined> => {
    if (!changed || !known) return undefined;
    const stored = { premium: known.premium, currency: editor.currency };
    // The same terms by the old edition, so that both premiums follow the form. It may have been withdrawn.
    return call('pricing.price', { request: editor.priced.asked, lang: lang(), fingerprint: known.fingerprint }).then(
      ({ result }) => result,
      () => stored,
    );
  });

  // An edition that leaves the premium as it was, as the one that an upgrade brings does, is no news.
  const harmless = $derived(
    !before.waiting && Boolean(before.value?.premium) && before.value?.premium === editor.result.premium,
  );
  $effect(() => {
    if (changed && harmless) untrack(accept);
  });
</script>

{#if changed && before.value && !harmless}
  <Banner tone="warning" title={t(words.editionChanged(tariff.edition))}>
    <p>{t(premiumChange(before.value, editor.result))}</p>
    {#snippet actions()}<Button small onclick={accept}>{t(words.understood)}</Button>{/snippet}
  </Banner>
{/if}
