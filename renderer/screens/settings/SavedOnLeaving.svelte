<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Settings } from '../../../shared/settings/api.ts';
  import { UserError, type Failure } from '../../../shared/wording/user-error.ts';
  import { showFailure, toast } from '../../services/toasts.svelte.ts';
  import { words } from '../../parts/settings/words.ts';
  import { onCommand } from '../../services/commands.ts';
  import { t } from '../../services/language.svelte.ts';
  import { settings } from '../../services/settings.svelte.ts';

  interface Props {
    /** The settings as the fields now have them, without any that is at fault. */
    read: () => Partial<Settings>;
    /** Answers true if a field shows this failure, and is now left out of `read`. The rest is then saved. */
    onfailure?: (failure: Failure) => boolean;
    children: Snippet;
  }

  let { read, onfailure, children }: Props = $props();

  let earlier = Promise.resolve();

  $effect(() => onCommand('save-work', () => void save()));

  // Not at each keystroke: half a typed limit must never be in force.
  function save(): Promise<void> {
    const changes = read();
    return (earlier = earlier.then(() => store(changes).catch(storeRest)).catch(showFailure));
  }

  async function store(changes: Partial<Settings>): Promise<void> {
    if (JSON.stringify({ ...settings.current, ...changes }) === JSON.stringify(settings.current)) return;
    await settings.change(changes);
    toast(t(words.saved));
  }

  async function storeRest(error: unknown): Promise<void> {
    if (!(error instanceof UserError && onfailure?.(error.failure))) throw error;
    await store(read());
  }

  function saveOnEnter({ key, target }: KeyboardEvent): unknown {
    return key === 'Enter' && target instanceof HTMLInputElement && save();
  }
</script>

<!-- A window that closes takes the focus from no field. -->
<svelte:window onbeforeunload={() => void save()} />

<div class="stack" role="presentation" onfocusout={save} onkeydown={saveOnEnter}>{@render children()}</div>
