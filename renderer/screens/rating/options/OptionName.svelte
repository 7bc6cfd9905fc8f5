<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import Button from '../../../kit/Button.svelte';
  import { toast } from '../../../services/toasts.svelte.ts';
  import { t } from '../../../services/language.svelte.ts';
  import { OPTION_NAME } from '../draft/open-draft.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import FieldRow from '../fields/FieldRow.svelte';
  import { optionName, words } from './words.ts';

  const { draft, focus } = useEditor();

  function remove(): void {
    draft.removeOption(draft.active);
    toast(t(words.removed), { tone: 'info' });
    void focus.moveTo('insured.name');
  }
</script>

<FieldRow path={OPTION_NAME} label={t(words.name)}>
  {#snippet children(control)}
    <div>
      <input
        type="text"
        class="input"
        maxlength="200"
        autocomplete="off"
        {...control}
        placeholder={t(optionName(draft.option, draft.active))}
        value={draft.option.name}
        oninput={(event) => draft.renameOption(event.currentTarget.value)}
      />
      <Button variant="ghost" icon={Trash} label={t(words.remove)} onclick={remove} />
    </div>
  {/snippet}
</FieldRow>

<style>
  div {
    display: flex;
    gap: var(--space-1);
    max-width: 311px;
  }
</style>
