<script lang="ts">
  import { untrack } from 'svelte';
  import type { Draft } from '../../../shared/drafts/api.ts';
  import Banner from '../../kit/Banner.svelte';
  import Button from '../../kit/Button.svelte';
  import Failed from '../../kit/Failed.svelte';
  import { toast } from '../../services/toasts.svelte.ts';
  import Waiting from '../../kit/Waiting.svelte';
  import { failureOf } from '../../services/api.ts';
  import { clientView, type Offerable } from '../../services/client-view.svelte.ts';
  import { onCommand } from '../../services/commands.ts';
  import { t } from '../../services/language.svelte.ts';
  import { words as appWords } from '../../services/words.ts';
  import { leaveDraft } from './draft/left-drafts.ts';
  import EditionBanner from './EditionBanner.svelte';
  import { provideEditor, QuoteEditor } from './editor.svelte.ts';
  import EditorHeader from './EditorHeader.svelte';
  import FormOfferDialog from './issue/FormOfferDialog.svelte';
  import IssueDialog from './issue/IssueDialog.svelte';
  import CompareDialog from './options/CompareDialog.svelte';
  import OptionTabs from './options/OptionTabs.svelte';
  import RevisionBanner from './options/RevisionBanner.svelte';
  import PricePanel from './panel/PricePanel.svelte';
  import TargetDialog from './panel/TargetDialog.svelte';
  import QuoteForm from './sections/QuoteForm.svelte';
  import { answerShortcut } from './shortcuts.ts';
  import TrialBanner from './TrialBanner.svelte';
  import { words } from './words.ts';

  let { draft: opened, trial }: { draft: Draft; trial?: string } = $props();

  const editor = provideEditor(new QuoteEditor(...untrack(() => [opened, trial] as const)));
  const { draft } = editor;
  const { autosave } = draft;
  const earlier = $derived(draft.stored.revises ?? draft.stored.renews);

  $effect(() => onCommand('undo', () => travel('undo')));
  $effect(() => onCommand('redo', () => travel('redo')));
  $effect(() => onCommand('save-work', () => autosave.saveAtOnce()));
  $effect(() => clientView.claim(forClient));
  $effect(() => () => void leave());

  /** An edition on trial prices nothing that a client could be given. */
  function forClient(): Offerable | undefined {
    if (trial) return undefined;
    const { options } = draft;
    return { requests: options.map(({ request }) => request), issued: options.map(({ issued }) => issued ?? null) };
  }

  function travel(direction: 'undo' | 'redo'): void {
    if (document.querySelector('.dialog')) document.execCommand(direction);
    else void editor.travel(direction);
  }

  async function leave(): Promise<void> {
    if (!editor.trial && !(await leaveDraft(draft))) toast(t(words.saveFailed), { tone: 'danger' });
  }

  function beforeClosing(event: BeforeUnloadEvent): void {
    autosave.saveAtOnce();
    if (autosave.error) event.preventDefault();
  }
</script>

<svelte:window
  onkeydown={(event) => answerShortcut(event, editor)}
  onbeforeunload={beforeClosing}
  onpagehide={() => autosave.saveAtOnce()}
/>
<svelte:document onvisibilitychange={() => autosave.flush()} />
<svelte:head>
  {#if editor.ready}<title>{t(editor.definition.title)} — {t(appWords.appName)}</title>{/if}
</svelte:head>

{#if editor.ready}
  <div class="editor">
    <div class="work">
      {#if !trial}<EditorHeader />{/if}
      {#if draft.options.length > 1}<OptionTabs />{/if}
      <div class="banners">
        {#if autosave.error}
          <Banner tone="danger" title={t(words.saveFailed)}>
            <p>{t(failureOf(autosave.error).text)}</p>
            {#snippet actions()}<Button small onclick={() => autosave.flush()}>{t(words.saveNow)}</Button>{/snippet}
          </Banner>
        {/if}
        {#if trial}<TrialBanner />{:else}<EditionBanner />{/if}
      </div>
      <QuoteForm>
        {#if earlier}<RevisionBanner number={earlier} />{/if}
      </QuoteForm>
    </div>
    <PricePanel />
  </div>
  {#if editor.dialog === 'issue'}
    <IssueDialog />
  {:else if editor.dialog === 'offer'}
    <FormOfferDialog />
  {:else if editor.dialog === 'compare'}
    <CompareDialog />
  {:else if editor.dialog === 'target'}
    <TargetDialog />
  {/if}
{:else if editor.failure}
  <Failed failure={editor.failure} onretry={() => editor.reprice()} />
{:else}
  <Waiting />
{/if}

<style>
  .editor {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(272px, 27%, 400px);
    height: 100%;
    background: var(--surface);
  }

  .work {
    display: flex;
    flex-direction: column;
    container: work / size;
  }

  .banners {
    display: grid;
    gap: var(--space-2);
  }

  .banners:has(:global(*)) {
    padding: var(--space-2) var(--space-4);
  }
</style>
