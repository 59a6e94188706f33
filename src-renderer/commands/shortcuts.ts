/** Runs the command that a keyboard shortcut stands for, unless a text field needs the keys. */
import { COMMANDS, type CommandId } from '@shared/commands';
import { editor } from '../grid/editor.svelte';
import { app } from '../state/app.svelte';
import { matchShortcut, onSystem } from './key-matching';
import { run } from './run';

/** The shortcuts that a text field handles itself: any with Alt, and Select all. */
const TEXT_KEYS = /^Alt\+|\+A$/;

export function handleShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing) return;
  const match = matchShortcut(event, app.isMac);
  if (!match) return;
  const { id, keys } = match;
  if (app.dialog && !id.startsWith('zoom')) {
    // On macOS, Select all, Undo and Redo reach a text field only through menu items, which a dialog
    // disables.
    if (app.isMac && ['selectAll', 'undo', 'redo'].includes(id) && event.target instanceof HTMLInputElement)
      document.execCommand(id);
    return;
  }
  const isInText =
    event.target instanceof HTMLInputElement ||
    event.target instanceof HTMLSelectElement ||
    editor.mode !== null;
  if (isInText && TEXT_KEYS.test(keys)) {
    // On macOS only a menu item selects text, and our Select all item selects cells.
    if (id !== 'selectAll') return;
    document.execCommand('selectAll');
  } else void run(id);
  event.preventDefault();
}

export function shortcutOf(id: CommandId): string {
  const keys = onSystem(COMMANDS[id].keys?.[0] ?? COMMANDS[id].paneKey ?? '', app.isMac);
  return app.isMac ? keys.replace('Alt', 'Option') : keys;
}
