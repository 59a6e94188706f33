<!-- The sign of a pinned stop or trip. -->
<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import { say } from '@shared/messages/say';
</script>

<span role="img" aria-label={say('day.pin')} data-testid="pin"><Pin size={11} fill="currentColor" /></span>

<style>
  span {
    display: inline-block;
    line-height: 1;
    text-indent: 0;
    vertical-align: -1.5px;
  }
</style>
