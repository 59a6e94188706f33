<!-- Says that the chart or the map shows the dispatcher's own tours, and not the schedule. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { theirTours } from '../state/their-tours.svelte';
</script>

{#if theirTours.areShown}
  <div class="row" role="status">
    <p class="grow">{say('day.theirs.shown')}</p>
    <button onclick={() => theirTours.show(false)}>{say('day.theirs.back')}</button>
  </div>
{/if}

<style>
  div {
    padding: 4px 8px 4px 14px;
    background: var(--warning-tint);
  }

  button {
    height: 24px;
  }
</style>
