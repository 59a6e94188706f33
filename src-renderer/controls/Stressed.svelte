<!-- A message, with what it stresses in bold. -->
<script lang="ts">
  import type { TextRun } from '@shared/messages/say';

  const { stretches }: { stretches: readonly TextRun[] } = $props();
</script>

{#each stretches as { text, strong }, k (k)}{#if strong}<b>{text}</b>{:else}{text}{/if}{/each}
