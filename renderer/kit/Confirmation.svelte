<script lang="ts">
  import { t } from '../services/language.svelte.ts';
  import Banner from './Banner.svelte';
  import Button from './Button.svelte';
  import { pendingQuestion } from './confirm.svelte.ts';
  import Dialog from './Dialog.svelte';
  import { words } from './words.ts';

  const asked = $derived([pendingQuestion()].filter((question) => question !== undefined));
</script>

{#each asked as question (question)}
  {#snippet warnings()}
    <Banner tone="warning">
      {#each question.warnings as warning (warning)}<p>{warning}</p>{/each}
    </Banner>
  {/snippet}
  <Dialog
    title={question.title}
    description={question.message}
    children={question.warnings?.length ? warnings : undefined}
    onclose={() => question.answer(false)}
  >
    {#snippet actions()}
      <Button data-autofocus={question.danger ? '' : undefined} onclick={() => question.answer(false)}>
        {t(words.cancel)}
      </Button>
      <Button variant={question.danger ? 'danger' : 'primary'} data-autofocus onclick={() => question.answer(true)}>
        {question.action}
      </Button>
    {/snippet}
  </Dialog>
{/each}
