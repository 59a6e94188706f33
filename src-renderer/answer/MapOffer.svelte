<!-- Offers to take travel times from a road map. `isOnlyWay` means that the places have no coordinates or times. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { run } from '../commands/run';

  const { isOnlyWay = false }: { isOnlyWay?: boolean } = $props();
</script>

<div>
  <p class={{ muted: !isOnlyWay }}>{say(isOnlyWay ? 'roads.offer.byName' : 'roads.offer.instead')}</p>
  <button class={{ primary: isOnlyWay }} onclick={() => run('chooseMap')}>{say('roads.choose')}</button>
  {#if isOnlyWay}<p class="muted">{say('roads.whereFrom')}</p>{/if}
</div>

<style>
  div {
    display: grid;
    gap: 8px;
    justify-items: start;
    margin-top: 8px;
  }
</style>
