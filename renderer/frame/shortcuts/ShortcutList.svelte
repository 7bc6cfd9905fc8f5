<script lang="ts">
  import Dialog from '../../kit/Dialog.svelte';
  import { t } from '../../services/language.svelte.ts';
  import { words } from '../../services/words.ts';
  import { SHORTCUTS } from './words.ts';

  let { onclose }: { onclose: () => void } = $props();
</script>

<Dialog title={t(words.shortcuts)} size="wide" {onclose}>
  <div class="groups">
    {#each SHORTCUTS as { title, shortcuts } (title)}
      <section>
        <h3>{t(title)}</h3>
        <dl>
          {#each shortcuts as shortcut (shortcut)}
            <div>
              <dt class="grow">{t(shortcut)}</dt>
              {#each shortcut.keys as key (key)}<dd><kbd>{key}</kbd></dd>{/each}
            </div>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
</Dialog>

<style>
  .groups {
    columns: 2;
    column-gap: var(--space-6);
  }

  section {
    margin-bottom: var(--space-3);
    break-inside: avoid;
  }

  h3 {
    color: var(--text-muted);
    font-size: var(--text-sm);
  }

  dl div {
    display: flex;
    gap: var(--space-1);
    padding-block: 3px;
  }
</style>
