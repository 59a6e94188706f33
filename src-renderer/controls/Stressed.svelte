<!-- A message, with what it stresses in bold. -->
<script lang="ts">
  import type { Stretch } from '@shared/messages/say';

  const { stretches }: { stretches: readonly Stretch[] } = $props();
</script>

{#each stretches as { text, strong }, k (k)}{#if strong}<b>{text}</b>{:else}{text}{/if}{/each}
