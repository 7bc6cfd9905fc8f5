<script lang="ts">
  import { showMoney } from '../../../../shared/formats/show-number.ts';
  import type { QuoteRequest } from '../../../../shared/rating/request.ts';
  import { call } from '../../../services/api.ts';
  import { lang } from '../../../services/language.svelte.ts';
  import { LatestAnswer } from '../draft/latest-answer.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';

  let { request, active }: { request: QuoteRequest; active: boolean } = $props();

  const editor = useEditor();
  const own = new LatestAnswer((asked: QuoteRequest) => call('pricing.price', { request: asked, lang: 'en' }));
  const unchanged = $derived(request);
  $effect(() => {
    if (!active) own.ask(unchanged);
  });

  const result = $derived(active ? !editor.failure && editor.result : !own.error && own.answer?.result);
</script>

{result && result.premium !== null ? showMoney(result.premium, result.currency, lang()) : '—'}
