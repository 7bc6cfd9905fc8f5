<script lang="ts">
  import Banner from '../../kit/Banner.svelte';
  import { t } from '../../services/language.svelte.ts';
  import { href } from '../../services/router.svelte.ts';
  import { useEditor } from './editor.svelte.ts';
  import { words } from './words.ts';

  const editor = useEditor();
</script>

<h1>{t(editor.definition.title)}</h1>
<Banner tone="info">
  <p>{t(words.onTrial(editor.definition.edition))}</p>
  {#snippet actions()}
    <a class="button" data-variant="primary" href={href({ name: 'tariffs' })}>{t(words.backToReview)}</a>
  {/snippet}
</Banner>

<style>
  h1 {
    font-size: var(--text-lg);
  }
</style>
