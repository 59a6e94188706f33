<!-- The progress of reading the extract or making the road matrix, or the reason why that work has stopped. -->
<script lang="ts">
  import { quoted, say } from '@shared/messages/say';
  import { run } from '../commands/run';
  import { openMap } from '../state/roads.svelte';

  const { progress, halt, roads, isLacking } = $derived(openMap);
</script>

{#if progress}
  <section class="row" data-testid="map-work">
    <label class="grow">
      {progress.stage}
      {#if progress.share}<progress value={progress.share}></progress>{:else}<progress></progress>{/if}
    </label>
    <button onclick={() => openMap.stop()}>{say('answer.stop')}</button>
  </section>
{:else if halt && roads && isLacking}
  <section data-testid="map-work">
    <p role="status">
      {halt.kind === 'failed' ? halt.message : say(`roads.halt.${halt.kind}`, { map: quoted(roads.map) })}
    </p>
    <div class="row">
      {#if halt.kind !== 'missing'}<button onclick={() => openMap.retry()}>{say('roads.retry')}</button>{/if}
      <button class={{ primary: halt.kind === 'missing' }} onclick={() => run('chooseMap')}>
        {say('roads.find')}
      </button>
    </div>
  </section>
{/if}

<style>
  progress {
    display: block;
    width: 100%;
  }

  p {
    margin-bottom: 8px;
  }
</style>
