<script lang="ts">
  import CopyPlus from '@lucide/svelte/icons/copy-plus';
  import FileText from '@lucide/svelte/icons/file-text';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Trash from '@lucide/svelte/icons/trash';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { MAX_OPTIONS } from '../../../shared/issuing/api.ts';
  import { byParticular } from '../../../shared/rating/particulars.ts';
  import Button from '../../kit/Button.svelte';
  import { confirm } from '../../kit/confirm.svelte.ts';
  import Menu from '../../kit/Menu.svelte';
  import { toast } from '../../services/toasts.svelte.ts';
  import { call } from '../../services/api.ts';
  import { t } from '../../services/language.svelte.ts';
  import { go } from '../../services/router.svelte.ts';
  import { useEditor } from './editor.svelte.ts';
  import { words as optionWords } from './options/words.ts';
  import { words } from './words.ts';

  const editor = useEditor();
  const { draft } = editor;
  const { autosave } = draft;
  const saveState = $derived(autosave.error ? words.notSaved : autosave.unsaved ? words.saving : words.saved);

  async function fillExample(): Promise<void> {
    const example = await call('pricing.example', { product: draft.stored.product });
    if (!example) return toast(t(words.noExample), { tone: 'info' });
    // The client is the same in every option, so an example may name one only where there is a single option.
    const keepsClient = draft.options.length > 1 || editor.text('insured.name') !== '';
    draft.change('', (own) =>
      keepsClient ? { ...example, insured: own.insured, ...byParticular(({ id }) => own[id]) } : example,
    );
    toast(t(words.exampleFilled), { action: { label: t(words.takeBack), run: () => editor.travel('undo') } });
  }

  async function deleteDraft(): Promise<void> {
    const question = { title: t(words.deleteQuestion), message: t(words.deleteWarning), action: t(words.deleteDraft) };
    if (!(await confirm({ ...question, danger: true }))) return;
    await autosave.stopFor(() => call('drafts.remove', { id: draft.stored.id }));
    go({ name: 'products' }, { replace: true });
  }
</script>

<div class="header">
  <h1 class="truncate" title={t(editor.definition.title)}>{t(editor.definition.title)}</h1>
  <span class="edition muted small truncate">{t(words.edition(editor.priced.pricing.tariff.edition))}</span>
  <span class="state muted small" class:danger={autosave.error} data-testid="save-state">{t(saveState)}</span>
  <Button
    variant="ghost"
    icon={Undo}
    label={t(words.undo)}
    disabled={!draft.canUndo}
    onclick={() => void editor.travel('undo')}
  />
  <Button
    variant="ghost"
    icon={Redo}
    label={t(words.redo)}
    disabled={!draft.canRedo}
    onclick={() => void editor.travel('redo')}
  />
  <Button
    variant="ghost"
    icon={CopyPlus}
    title={t(optionWords.addHint)}
    disabled={draft.options.length >= MAX_OPTIONS}
    onclick={() => draft.addOption()}
  >
    <span class="wide-only">{t(optionWords.add)}</span>
  </Button>
  <Menu
    compact
    label={t(words.more)}
    items={[
      { label: t(words.fillExample), icon: FileText, onselect: fillExample },
      { label: t(words.deleteDraft), icon: Trash, danger: true, onselect: deleteDraft },
    ]}
  />
</div>

<style>
  .header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    height: 42px;
    padding: 0 var(--space-2) 0 var(--space-4);
    border-bottom: 1px solid var(--border);
    contain: strict;
  }

  h1 {
    font-size: var(--text-lg);
  }

  .edition {
    flex: 0 100 auto;
    margin-left: var(--space-2);
  }

  .state {
    flex: 1 0 96px;
    margin-right: var(--space-2);
    text-align: right;
  }

  @container work (max-width: 760px) {
    .edition {
      display: none;
    }

    .wide-only {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
</style>
