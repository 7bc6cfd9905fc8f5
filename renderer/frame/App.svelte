<script lang="ts">
  import { BitsConfig } from 'bits-ui';
  import Confirmation from '../kit/Confirmation.svelte';
  import Loaded from '../kit/Loaded.svelte';
  import Toasts from '../kit/Toasts.svelte';
  import { showFailure } from '../services/toasts.svelte.ts';
  import UnlockDialog from '../parts/signing/UnlockDialog.svelte';
  import { clientView } from '../services/client-view.svelte.ts';
  import { Remote } from '../services/remote.svelte.ts';
  import { settings } from '../services/settings.svelte.ts';
  import ClientView from './client-view/ClientView.svelte';
  import { guardClientView } from './client-view/guards.ts';
  import { keepFocusAfterAltChords } from './menu-key.ts';
  import Navigation from './Navigation.svelte';
  import Screen from './Screen.svelte';

  keepFocusAfterAltChords();
  $effect(guardClientView);

  const start = new Remote(() => settings.load());

  function reportUnhandled(event: PromiseRejectionEvent): void {
    event.preventDefault();
    showFailure(event.reason);
  }

  // A file dropped beside its target would otherwise replace the page.
  function refuseStrayFile(event: DragEvent): void {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  }
</script>

<svelte:window onunhandledrejection={reportUnhandled} ondragover={refuseStrayFile} ondrop={refuseStrayFile} />

<!-- Dialogs and menus open inside it too, so that the client's view takes them off the page with the rest. -->
<div class="workstation" bind:this={clientView.desk}>
  <BitsConfig defaultPortalTo={clientView.desk}>
    <Loaded of={start}>
      <Navigation />
      <Screen />
      <UnlockDialog />
    </Loaded>
    <Confirmation />
    <Toasts />
  </BitsConfig>
</div>
<div>
  {#if clientView.isOn}<ClientView />{/if}
</div>

<style>
  .workstation {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
</style>
