<script lang="ts">
  import type { Notice } from '../../../../shared/rating/result.ts';
  import type { Tone } from '../../../kit/types.ts';
  import { t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import { isNeeded } from '../notices.ts';
  import { words } from './words.ts';

  const MOST_SHOWN = 12;

  let { title, tone, notices }: { title: string; tone: Tone; notices: Notice[] } = $props();

  const editor = useEditor();

  /** A value from another edition or a spreadsheet may have no field here, and so no other way out. */
  const hasNoField = ({ code }: Notice): boolean => code === 'unknown-key' || code === 'not-overridable';
</script>

{#if notices.length > 0}
  <section data-tone={tone} aria-label={title}>
    <h3 class="muted small">{title}</h3>
    <ul>
      {#each notices.slice(0, MOST_SHOWN) as notice, place (place)}
        <li>
          {#if hasNoField(notice)}
            {notice.message}
            <button type="button" class="link" onclick={() => editor.draft.set(notice.path, undefined)}>
              {t(words.removeValue)}
            </button>
          {:else}
            <button type="button" class="link notice" onclick={() => editor.focus.moveTo(notice.path)}>
              {isNeeded(notice) ? editor.notices.labelOf(notice.path) : notice.message}
            </button>
          {/if}
        </li>
      {/each}
    </ul>
    {#if notices.length > MOST_SHOWN}<p class="muted small">{t(words.andMore(notices.length - MOST_SHOWN))}</p>{/if}
  </section>
{/if}

<style>
  h3 {
    margin-bottom: 2px;
    font-weight: 500;
  }

  li {
    position: relative;
    padding: 3px 0 3px 14px;
    line-height: 18px;
  }

  li::before {
    content: '';
    position: absolute;
    top: 9px;
    left: 1px;
    width: 6px;
    height: 6px;
    border-radius: 50%;
    background: var(--tone);
  }

  .notice {
    display: block;
    max-width: 100%;
    color: inherit;
  }

  [data-tone='neutral'] li {
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
</style>
