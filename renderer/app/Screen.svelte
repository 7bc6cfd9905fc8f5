<script lang="ts">
  import Failed from '../kit/Failed.svelte';
  import Loaded from '../kit/Loaded.svelte';
  import { failureOf } from './api.ts';
  import { Remote } from './remote.svelte.ts';
  import { currentRoute } from './router.svelte.ts';
  import { loadScreen } from './screens.ts';

  const screen = new Remote(() => loadScreen(currentRoute()));
</script>

<main>
  <Loaded of={screen}>
    {#snippet children(loaded)}
      {#key loaded}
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
