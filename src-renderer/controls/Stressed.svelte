<!-- A message whose stressed parts are in bold. -->
<script lang="ts">
  import type { TextRun } from '@shared/messages/say';

  const { parts }: { parts: readonly TextRun[] } = $props();
</script>

{#each parts as { text, strong }, k (k)}{#if strong}<b>{text}</b>{:else}{text}{/if}{/each}
