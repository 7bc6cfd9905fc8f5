<script lang="ts">
  import SettingsIcon from '@lucide/svelte/icons/settings';
  import { t } from './language.svelte.ts';
  import mark from './mark.svg';
  import { currentRoute, href } from './router.svelte.ts';
  import { SECTIONS } from './sections.ts';
  import { words } from './words.ts';

  const here = $derived(currentRoute().name);
</script>

<header>
  <span class="brand"><img src={mark} alt="" width="20" height="20" /><span>{t(words.appName)}</span></span>
  <nav aria-label={t(words.sections)}>
    {#each SECTIONS as { route, label, within } (route.name)}
      <a href={href(route)} aria-current={route.name === here || within?.includes(here) ? 'page' : undefined}>
        {t(label)}
      </a>
    {/each}
    <span class="grow"></span>
    <a href={href({ name: 'settings' })} aria-current={here === 'settings' ? 'page' : undefined}>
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
