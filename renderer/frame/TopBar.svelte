<script lang="ts">
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Presentation from '@lucide/svelte/icons/presentation';
  import Search from '@lucide/svelte/icons/search';
  import SettingsIcon from '@lucide/svelte/icons/settings';
  import mark from '../../resources/icons/icon.png';
  import Button from '../kit/Button.svelte';
  import { clientView } from '../services/client-view.svelte.ts';
  import { t } from '../services/language.svelte.ts';
  import { currentRoute, href } from '../services/router.svelte.ts';
  import { words } from '../services/words.ts';
  import { SCREENS, SECTIONS } from './screens.ts';

  let { onsearch, onshortcuts }: { onsearch: () => void; onshortcuts: () => void } = $props();

  const here = $derived(currentRoute().name);
</script>

<header>
  <span class="brand"><img src={mark} alt="" width="20" height="20" /><span>{t(words.appName)}</span></span>
  <nav aria-label={t(words.sections)}>
    {#each SECTIONS as { route, label }, index (route.name)}
      <a
        href={href(route)}
        title="Alt+{index + 1}"
        aria-current={route.name === (SCREENS[here].within ?? here) ? 'page' : undefined}
      >
        {t(label)}
      </a>
    {/each}
    <span class="grow"></span>
    <Button
      variant="ghost"
      icon={Presentation}
      label={t(words.clientView)}
      title="{t(words.clientView)} (F9)"
      onclick={clientView.toggle}
    />
    <Button
      variant="ghost"
      icon={Search}
      label={t(words.quickSearch)}
      title="{t(words.quickSearch)} (Ctrl+K)"
      onclick={onsearch}
    />
    <Button
      variant="ghost"
      icon={Keyboard}
      label={t(words.shortcuts)}
      title="{t(words.shortcuts)} (F1)"
      onclick={onshortcuts}
    />
    <a
      href={href({ name: 'settings' })}
      title="Alt+{SECTIONS.length + 1}"
      aria-current={here === 'settings' ? 'page' : undefined}
    >
      <SettingsIcon size={15} />{t(words.settings)}
    </a>
  </nav>
</header>

<style>
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-4);
    height: 40px;
    padding: 0 var(--space-2) 0 var(--space-4);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
    user-select: none;
  }

  .brand,
  nav,
  a {
    display: flex;
    align-items: center;
  }

  .brand {
    gap: var(--space-2);
    font-weight: 600;
  }

  nav {
    flex: 1;
    gap: 2px;
  }

  a {
    gap: 6px;
    height: 28px;
    padding: 0 10px;
    border-radius: var(--radius);
    color: var(--text-muted);
    font-weight: 500;
    text-decoration: none;
    white-space: nowrap;
  }

  a:hover {
    color: var(--text);
  }

  a[aria-current] {
    background: var(--hover);
    color: var(--text);
  }

  @media (width < 1000px) {
    .brand span {
      display: none;
    }
  }
</style>
