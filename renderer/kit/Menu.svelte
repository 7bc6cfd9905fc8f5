<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { DropdownMenu } from 'bits-ui';
  import type { MenuItem } from './types.ts';

  interface Props {
    label: string;
    items: MenuItem[];
    /** Shows three dots in place of the label. */
    compact?: boolean;
    small?: boolean;
  }

  let { label, items, compact, small }: Props = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger
    class="button"
    data-variant={compact ? 'ghost' : 'secondary'}
    data-square={compact ? '' : undefined}
    data-small={small ? '' : undefined}
    aria-label={compact ? label : undefined}
  >
    {#if compact}<Ellipsis size={15} />{:else}{label}<ChevronDown size={14} />{/if}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content class="popover" align="end" sideOffset={4} collisionPadding={8} preventScroll={false}>
      {#each items as item (item.label)}
        <DropdownMenu.Item
          class="menu-item"
          data-danger={item.danger ? '' : undefined}
          disabled={item.disabled}
          onSelect={item.onselect}
        >
          {#if item.icon}<item.icon size={15} />{/if}
          <div>
            {item.label}
            {#if item.hint}<div class="muted small">{item.hint}</div>{/if}
          </div>
        </DropdownMenu.Item>
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
