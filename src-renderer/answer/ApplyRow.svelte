<!-- A change that Soonest has verified, with the button that applies it. -->
<script lang="ts">
  import { say, type sayStressed } from '@shared/messages/say';
  import Stressed from '../controls/Stressed.svelte';

  interface Props {
    parts: ReturnType<typeof sayStressed>;
    /** The same sentence as plain text. */
    text: string;
    onapply: () => void;
  }

  const { parts, text, onapply }: Props = $props();
</script>

<div class="row">
  <p class="grow"><Stressed {parts} /></p>
  <button class="small" aria-label={say('answer.improve.applyThis', { suggestion: text })} onclick={onapply}>
    {say('answer.improve.apply')}
  </button>
</div>

<style>
  .row {
    margin-top: 6px;
    font-size: 12.5px;
    line-height: 1.35;
  }

  p :global(b) {
    display: inline-block;
    font-weight: 600;
  }
</style>
