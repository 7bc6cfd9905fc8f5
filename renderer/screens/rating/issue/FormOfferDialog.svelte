<script lang="ts">
  import { untrack } from 'svelte';
  import Button from '../../../kit/Button.svelte';
  import OfferDialog from '../../../parts/offers/OfferDialog.svelte';
  import { call } from '../../../services/api.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { Remote } from '../../../services/remote.svelte.ts';
  import { go } from '../../../services/router.svelte.ts';
  import { showFailure } from '../../../services/toasts.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import { formOffer } from './form-offer.ts';
  import { words } from './words.ts';

  const editor = useEditor();
  const { draft } = editor;
  const { options } = draft;
  const close = (): void => void (editor.dialog = undefined);

  // Priced once, as the dialog opens: what is signed is what was previewed.
  const opened = new Remote(() =>
    untrack(async () => {
      try {
        const prices = await Promise.all(
          options.map(({ request }) => call('pricing.price', { request, lang: lang() })),
        );
        return { prices, order: formOffer(draft, prices) };
      } catch (error) {
        showFailure(error);
        return close();
      }
    }),
  );

  function referralAmong(chosen: number[]): number | undefined {
    const referred = chosen.filter((option) => opened.value?.prices[option]?.result.status === 'referred');
    return referred.find((option) => !options[option]?.issued) ?? referred[0];
  }

  async function signForApproval(option: number): Promise<void> {
    close();
    draft.showOption(option);
    await editor.openWhenPriced('issue');
  }
</script>

{#if opened.value}
  <OfferDialog
    order={opened.value.order}
    note={t(options.length > 1 ? words.signsSheetsToo : words.signsSheetToo)}
    onclose={close}
  >
    {#snippet instead(chosen)}
      {@const option = referralAmong(chosen)}
      {@const number = option === undefined ? undefined : options[option]?.issued}
      {#if number}
        <Button variant="primary" onclick={() => go({ name: 'quote', number })}>{t(words.openQuote)}</Button>
      {:else if option !== undefined}
        <Button variant="primary" onclick={() => signForApproval(option)}>{t(words.signForApproval)}</Button>
      {/if}
    {/snippet}
  </OfferDialog>
{/if}
