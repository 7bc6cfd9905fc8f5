<script lang="ts">
  import type { Component } from 'svelte';
  import Failed from '../kit/Failed.svelte';
  import Loaded from '../kit/Loaded.svelte';
  import { failureOf } from '../services/api.ts';
  import { Remote } from '../services/remote.svelte.ts';
  import { currentRoute, href } from '../services/router.svelte.ts';
  import { SCREENS } from './screens.ts';

  const screen = new Remote(async () => {
    const route = currentRoute();
    const { name, ...props } = route;
    const View = (await SCREENS[name].load()).default as Component<object>;
    // The settings stay mounted from section to section, so that their menu keeps the keyboard focus.
    return { View, props, key: name === 'settings' ? name : href(route) };
  });

  let main: HTMLElement;
  $effect(() => {
    if (screen.value) main.scrollTo(0, 0);
  });
</script>

<main bind:this={main}>
  <Loaded of={screen}>
    {#snippet children(loaded)}
      {#key loaded.key}
        <svelte:boundary>
          <loaded.View {...loaded.props} />
          {#snippet failed(error, reset)}
            <Failed failure={failureOf(error)} onretry={reset} />
          {/snippet}
        </svelte:boundary>
      {/key}
    {/snippet}
  </Loaded>
</main>

<style>
  main {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
</style>
