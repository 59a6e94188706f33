<!-- The message at the foot of the window. While the app is busy, this component also blocks all input. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { say } from '@shared/messages/say';
  import { shortcutOf } from '../commands/shortcuts';
  import { matchShortcut } from '../commands/key-matching';
  import { editor } from '../grid/editor.svelte';
  import { app } from '../state/app.svelte';

  const { message } = $derived(app);

  let box = $state<HTMLElement>();
  const hasFocus = (): boolean => box?.contains(document.activeElement) ?? false;

  function blockWhileBusy(event: Event): void {
    if (app.busy) event.preventDefault();
  }

  function dismiss(): void {
    if (hasFocus()) editor.focus();
    app.message = null;
  }

  /**
   * A question does not take the focus, as the user may be typing. While it is shown, the shortcut for the
   * next pane leads to it.
   */
  function goToQuestion(event: KeyboardEvent): void {
    if (!message?.answers || app.dialog || matchShortcut(event, app.isMac)?.id !== 'nextPane' || hasFocus())
      return;
    event.preventDefault();
    box?.querySelector('button')?.focus();
  }
</script>

<svelte:window
  onkeydowncapture={(event) => {
    if (app.busy) event.stopPropagation();
    else if (event.key === 'Escape') dismiss();
    else goToQuestion(event);
    blockWhileBusy(event);
  }}
  onbeforeinputcapture={blockWhileBusy}
/>

<div class="place" role="status">
  {#if app.busy}
    <div class="shield"></div>
    <p class="message late row"><progress aria-label={app.busy}></progress>{app.busy}…</p>
  {:else if message}
    <div
      class={['message row', { warning: message.isWarning }]}
      role={message.isWarning ? 'alert' : undefined}
      data-testid="message"
      bind:this={box}
    >
      <p class="grow">{message.text}</p>
      {#if message.answers}<small class="answer">
          {say('shell.answerByKey', { key: shortcutOf('nextPane') })}
        </small>{/if}
      {#each message.answers ?? [] as { label, choose } (label)}
        <button
          class="answer"
          onmousedown={(event) => event.preventDefault()}
          onclick={() => {
            choose();
            dismiss();
          }}
        >
          {label}
        </button>
      {/each}
      <button
        class="quiet"
        aria-label={say('shell.dismiss')}
        onmousedown={(event) => event.preventDefault()}
        onclick={dismiss}
      >
        <X size={14} />
      </button>
    </div>
  {/if}
</div>

<style>
  .place {
    position: fixed;
    inset: auto 0 44px;
    z-index: 10;
    display: flex;
    justify-content: center;
    pointer-events: none;
  }

  .shield {
    position: fixed;
    inset: 0;
    cursor: progress;
    pointer-events: auto;
  }

  .message {
    max-width: 640px;
    min-height: 40px;
    padding: 5px 6px 5px 14px;
    border: 1px solid var(--strong-line);
    border-radius: 8px;
    background: var(--surface);
    box-shadow: var(--shadow);
    pointer-events: auto;
  }

  .grow {
    max-height: 40vh;
    overflow: auto;
    white-space: pre-line;
    user-select: text;
  }

  .answer {
    flex: none;
  }

  .warning {
    border-color: var(--warning);
    background: var(--warning-tint);
  }

  /* The busy message appears after a delay, so that quick work shows no message. */
  .late {
    padding-right: 14px;
    animation: appear 0s 300ms backwards;
  }

  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
