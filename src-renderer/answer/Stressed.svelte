<!-- A message, with what the catalogue stresses in bold. -->
<script lang="ts">
  import type { Stretch } from '@shared/messages/say';

  const { message }: { message: readonly Stretch[] } = $props();
</script>

{#each message as { text, strong }, k (k)}{#if strong}<b>{text}</b>{:else}{text}{/if}{/each}
