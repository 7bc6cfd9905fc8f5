<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Settings } from '../../../shared/settings/api.ts';
  import { showFailure, toast } from '../../kit/toasts.svelte.ts';
  import { words } from '../../parts/settings/words.ts';
  import { t } from '../../services/language.svelte.ts';
  import { settings } from '../../services/settings.svelte.ts';

  interface Props {
    /** The settings as the fields now have them, without any that is at fault. */
    read: () => Partial<Settings>;
    children: Snippet;
  }

  let { read, children }: Props = $props();

  let earlier = Promise.resolve();

  // Not at each keystroke: half a typed limit must never be in force.
  function save(): Promise<void> {
    const changes = read();
    return (earlier = earlier.then(() => store(changes)).catch(showFailure));
  }

  async function store(changes: Partial<Settings>): Promise<void> {
    if (JSON.stringify({ ...settings.current, ...changes }) === JSON.stringify(settings.current)) return;
    await settings.change(changes);
    toast(t(words.saved));
  }

  function saveOnEnter({ key, target }: KeyboardEvent): unknown {
    return key === 'Enter' && target instanceof HTMLInputElement && save();
  }
</script>

<div class="stack" role="presentation" onfocusout={save} onkeydown={saveOnEnter}>{@render children()}</div>
