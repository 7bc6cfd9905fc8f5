<script lang="ts">
  import { showNumber } from '../../../shared/formats/show-number.ts';
  import Banner from '../../kit/Banner.svelte';
  import Button from '../../kit/Button.svelte';
  import Progress from '../../kit/Progress.svelte';
  import { lang, t } from '../../services/language.svelte.ts';
  import type { BackupWork, Place } from './backup-work.svelte.ts';
  import { words } from './words.ts';

  const FINDINGS_SHOWN = 50;

  let { work, place }: { work: BackupWork; place: Place } = $props();

  const reveal = (element: HTMLElement): void => element.scrollIntoView({ block: 'nearest' });
</script>

{#if work.place === place}
  {#each work.reports as report (report)}
    <div class="anywhere" {@attach reveal}>
      <Banner tone={report.tone} title={report.title}>
        <p>{t(report.summary)}</p>
        {#each report.lists?.filter(({ findings }) => findings.length > 0) ?? [] as list (list)}
          {#if list.title}<p class="gap"><strong>{t(list.title)}</strong></p>{/if}
          <ul>
            {#each list.findings.slice(0, FINDINGS_SHOWN) as finding (finding)}<li>{t(finding.text)}</li>{/each}
            {#if list.findings.length > FINDINGS_SHOWN}
              <li>{t(words.more)} {showNumber(list.findings.length - FINDINGS_SHOWN, lang())}</li>
            {/if}
          </ul>
        {/each}
        {#if report.next}
          <p class="gap">
            <Button small disabled={!!work.doing} onclick={report.next.run}>{t(report.next.label)}</Button>
          </p>
        {/if}
      </Banner>
    </div>
  {/each}
  {#if work.doing}<Progress label={t(work.doing)} progress={work.job.progress} oncancel={work.job.cancel} />{/if}
{/if}

<style>
  .gap {
    margin-top: var(--space-2);
  }

  ul {
    margin: var(--space-1) 0 0;
    padding-left: var(--space-4);
    list-style: disc;
  }
</style>
