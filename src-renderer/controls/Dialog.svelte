<!-- A modal dialog around a form. The element marked `data-first` gets the focus when the dialog opens. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { app } from '../state/app.svelte';

  interface Props {
    title: string;
    size?: 'small' | 'roomy' | 'medium' | 'large';
    /** Called on Escape. Null makes Escape do nothing, for a question that must be answered. */
    oncancel?: (() => void) | null;
    onsubmit?: () => void;
    onkeydown?: (event: KeyboardEvent) => void;
    children: Snippet;
    footer: Snippet;
  }

  function close(): void {
    app.dialog = null;
  }

  const {
    title,
    size = 'small',
    oncancel = close,
    onsubmit = close,
    onkeydown,
    children,
    footer,
  }: Props = $props();
  const id = $props.id();

  function show(dialog: HTMLDialogElement): () => void {
    const focusedBefore = document.activeElement;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-first]')?.focus();
    return () => {
      dialog.close();
      if (
        !(focusedBefore instanceof HTMLElement) ||
        !focusedBefore.isConnected ||
        focusedBefore === document.body
      )
        return;
      // Closing may give back the focus without the caret, and then typing goes nowhere.
      focusedBefore.blur();
      focusedBefore.focus({ preventScroll: true });
    };
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return onkeydown?.(event);
    event.preventDefault();
    oncancel?.();
  }
</script>

<svelte:window onkeydown={onKey} />

<dialog class={size} aria-labelledby={id} {@attach show} oncancel={(event) => event.preventDefault()}>
  <form
    onsubmit={(event) => {
      event.preventDefault();
      onsubmit();
    }}
  >
    <h2 {id} class="clip">{title}</h2>
    <div class="body">{@render children()}</div>
    <div class="footer row">{@render footer()}</div>
  </form>
</dialog>

<style>
  dialog {
    width: 480px;
    max-width: calc(100vw - 40px);
    max-height: none;
    padding: 0;
    border: 1px solid var(--strong-line);
    border-radius: 10px;
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
  }

  dialog::backdrop {
    background: rgb(10 12 16 / 0.4);
  }

  .roomy {
    width: 620px;
  }

  .medium {
    width: 800px;
  }

  .large {
    width: 1240px;
  }

  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 40px);
  }

  .large form {
    height: 820px;
  }

  h2 {
    flex: none;
    padding: 14px 20px 8px;
    font-size: 16px;
  }

  .body {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    gap: 12px;
    min-height: 0;
    padding: 4px 20px 16px;
    overflow: auto;
  }

  .footer {
    justify-content: flex-end;
    padding: 10px 20px;
    border-top: 1px solid var(--line);
    background: var(--chrome);
  }
</style>
