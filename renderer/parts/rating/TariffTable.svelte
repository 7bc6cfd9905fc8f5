<script lang="ts">
  import { showNumber } from '../../../shared/formats/show-number.ts';
  import type { CellAddress } from '../../../shared/rating/result.ts';
  import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
  import { BLANK_CELL } from '../../../shared/tariffs/keywords.ts';
  import { rowAxes, showCell, splitRowKey } from '../../../shared/tariffs/table-keys.ts';
  import { fold } from '../../../shared/wording/text.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { unitAfter } from './show-figure.ts';
  import { inOrder, showKey } from './table-keys.ts';
  import { words } from './words.ts';

  /** A longer table is searched, and drawn only in part. */
  const MOST_ROWS = 100;

  interface Props {
    definition: TariffDefinition;
    /** The table's id. */
    table: string;
    /** Cells to mark; those of other tables are ignored. */
    marked?: CellAddress[];
    /** False where a heading above already names the table. */
    captioned?: boolean;
  }

  let { definition, table: id, marked = [], captioned = true }: Props = $props();

  const table = $derived(definition.tables?.[id]);
  const own = $derived(marked.filter((cell) => cell.table === id));

  let sought = $state('');
  const axes = $derived(table ? rowAxes(table) : []);
  const rows = $derived.by(() => {
    if (!table) return [];
    const keys = Object.keys(table.rows);
    return (table.row.options ? keys : inOrder(keys)).map((key) => ({
      key,
      headings: splitRowKey(table, key).map((part, at) => showKey(part, axes[at] ?? table.row, definition, lang())),
    }));
  });
  const shown = $derived.by(() => {
    const wanted = fold(sought);
    if (wanted)
      return rows
        .filter(({ key, headings }) => fold(`${key} ${headings.join(' ')}`).includes(wanted))
        .slice(0, MOST_ROWS);
    const used = rows.findIndex(({ key }) => key === own[0]?.row);
    const first = Math.max(0, Math.min(used - MOST_ROWS / 2, rows.length - MOST_ROWS));
    return rows.slice(first, first + MOST_ROWS);
  });

  function centreOnMark(scroller: HTMLElement): void {
    const cell = scroller.querySelector<HTMLElement>('td.marked');
    if (cell) {
      scroller.scrollTo(cell.offsetLeft - scroller.clientWidth / 2, cell.offsetTop - scroller.clientHeight / 2);
    }
  }
</script>

{#if table}
  {@const { column: columnAxis } = table}
  {@const unit = unitAfter('5', table.unit, lang())}
  <figure>
    {#if captioned}
      <figcaption><strong>{t(table.label)}</strong> <span class="muted">{t(table.source)}</span></figcaption>
    {/if}
    {#if rows.length > MOST_ROWS}
      <p class="search row">
        <input
          class="input"
          type="search"
          aria-label={t(words.findRow)}
          placeholder={t(words.findRow)}
          bind:value={sought}
        />
        <span class="muted small">
          {t(words.rowsShown(showNumber(shown.length, lang()), showNumber(rows.length, lang())))}
        </span>
      </p>
    {/if}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (a scrolling region must be reachable from the keyboard) -->
    <div
      class:limited={own.length > 0 || rows.length > MOST_ROWS}
      class:narrow={!columnAxis}
      role="group"
      aria-label={t(table.label)}
      tabindex="0"
      {@attach centreOnMark}
    >
      <table>
        <thead>
          {#if columnAxis}
            <tr>
              {#each axes as axis, at (at)}<th scope="col" rowspan="2">{t(axis.label)}</th>{/each}
              <th scope="colgroup" colspan={columnAxis.keys.length}>
                {t(columnAxis.label)}{#if unit}&nbsp;· {t(words.value).toLowerCase()}, {unit}{/if}
              </th>
            </tr>
            <tr>
              {#each columnAxis.keys as key (key)}
                <th scope="col" class="value" class:marked={own.some((cell) => cell.column === key)}>
                  {showKey(key, columnAxis, definition, lang())}
                </th>
              {/each}
            </tr>
          {:else}
            <tr>
              {#each axes as axis, at (at)}<th scope="col">{t(axis.label)}</th>{/each}
              <th scope="col" class="value">
                {table.unit === 'coefficient' ? t(words.coefficient) : t(words.value)}{#if unit},&nbsp;{unit}{/if}
              </th>
            </tr>
          {/if}
        </thead>
        <tbody>
          {#each shown as { key, headings } (key)}
            {@const inRow = own.filter((cell) => cell.row === key)}
            <tr>
              {#each headings as heading, at (at)}<th scope="row" class:marked={inRow.length > 0}>{heading}</th>{/each}
              {#each [table.rows[key] ?? []].flat() as cell, place (place)}
                {@const used = inRow.some(({ column }) => column === columnAxis?.keys[place])}
                <td class="value figure" class:marked={used} title={cell === BLANK_CELL ? t(words.blankCell) : null}>
                  {showCell(definition, table, cell, lang())}
                  {#if used}<span class="visually-hidden">({t(words.usedCell)})</span>{/if}
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  </figure>
{/if}

<style>
  figure {
    min-width: 0;
  }

  figcaption,
  .search {
    margin-bottom: 6px;
  }

  .search input {
    width: 240px;
  }

  div {
    position: relative;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }

  /* So that the eye does not lose the row between its key and its one value. */
  .narrow {
    max-width: 560px;
  }

  .limited {
    max-height: max(200px, 52vh);
  }

  table {
    width: 100%;
    border-spacing: 0;
    font-size: var(--text-sm);
  }

  th,
  td {
    padding: 3px 6px;
    border-top: 1px solid var(--border);
    font-weight: 400;
    text-align: left;
  }

  thead {
    position: sticky;
    top: 0;
    z-index: 1;
  }

  thead th {
    border-top: 0;
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-weight: 500;
  }

  tbody th {
    position: sticky;
    left: 0;
    min-width: 56px;
    background: var(--surface);
  }

  .value {
    text-align: right;
  }

  th.marked {
    background: var(--accent-soft);
    color: var(--accent);
  }

  td.marked {
    background: var(--accent-solid);
    color: var(--on-accent);
    font-weight: 600;
  }
</style>
