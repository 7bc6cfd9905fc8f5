<script lang="ts">
  import { bridge } from '../services/bridge.ts';
  import { runCommand } from '../services/commands.ts';
  import { overlayIsOpen } from '../services/keyboard.ts';
  import { go, type Route } from '../services/router.svelte.ts';
  import { SECTIONS } from './screens.ts';
  import QuickSearch from './shortcuts/QuickSearch.svelte';
  import ShortcutList from './shortcuts/ShortcutList.svelte';
  import TopBar from './TopBar.svelte';

  const NUMBERED: Route[] = [...SECTIONS.map(({ route }) => route), { name: 'settings' }];

  let shown = $state<'search' | 'shortcuts'>();

  $effect(() => bridge.onMenu(runCommand));

  // By the key's place, not its letter, so that they work in the Russian layout too.
  function shortcutFor({ code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): (() => unknown) | undefined {
    const control = ctrlKey || metaKey;
    if (shiftKey || (control && altKey)) return undefined;
    if (code === 'F1') return () => (shown = 'shortcuts');
    if (control && code === 'KeyK') return () => (shown = 'search');
    const route = altKey && NUMBERED[code === 'KeyN' ? 0 : Number(/^Digit(\d)$/.exec(code)?.[1]) - 1];
    return route ? () => go(route) : undefined;
  }

  function press(event: KeyboardEvent): void {
    const shortcut = shortcutFor(event);
    if (!shortcut) return;
    event.preventDefault();
    if (!overlayIsOpen()) shortcut();
  }
</script>

<svelte:window onkeydown={press} />

<TopBar onsearch={() => (shown = 'search')} onshortcuts={() => (shown = 'shortcuts')} />
{#if shown === 'search'}<QuickSearch onclose={() => (shown = undefined)} />{/if}
{#if shown === 'shortcuts'}<ShortcutList onclose={() => (shown = undefined)} />{/if}
