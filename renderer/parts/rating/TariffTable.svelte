<script lang="ts">
  import { showNumber } from '../../../shared/formats/show-number.ts';
  import type { CellAddress } from '../../../shared/rating/result.ts';
  import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
  import { BLANK_CELL } from '../../../shared/tariffs/keywords.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { unitAfter } from './show-figure.ts';
  import { inOrder, showKey } from './table-keys.ts';
  import { words } from './words.ts';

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

  function centreOnMark(scroller: HTMLElement): void {
    const cell = scroller.querySelector<HTMLElement>('td.marked');
    if (cell) {
      scroller.scrollTo(cell.offsetLeft - scroller.clientWidth / 2, cell.offsetTop - scroller.clientHeight / 2);
    }
  }
</script>

{#if table}
  {@const { row: rowAxis, column: columnAxis } = table}
  {@const unit = unitAfter('5', table.unit, lang())}
  <figure>
    {#if captioned}
      <figcaption><strong>{t(table.label)}</strong> <span class="muted">{t(table.source)}</span></figcaption>
    {/if}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (a scrolling region must be reachable from the keyboard) -->
    <div
      class:limited={own.length > 0}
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
              <th scope="col" rowspan="2">{t(rowAxis.label)}</th>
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
              <th scope="col">{t(rowAxis.label)}</th>
              <th scope="col" class="value">
                {table.unit === 'coefficient' ? t(words.coefficient) : t(words.value)}{#if unit},&nbsp;{unit}{/if}
              </th>
            </tr>
          {/if}
        </thead>
        <tbody>
          {#each inOrder(Object.keys(table.rows)) as key (key)}
            {@const inRow = own.filter((cell) => cell.row === key)}
            <tr>
              <th scope="row" class:marked={inRow.length > 0}>{showKey(key, rowAxis, definition, lang())}</th>
              {#each [table.rows[key] ?? []].flat() as cell, place (place)}
                {@const used = inRow.some(({ column }) => column === columnAxis?.keys[place])}
                <td class="value figure" class:marked={used} title={cell === BLANK_CELL ? t(words.blankCell) : null}>
                  {cell === BLANK_CELL ? '—' : showNumber(cell, lang())}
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

  figcaption {
    margin-bottom: 6px;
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
