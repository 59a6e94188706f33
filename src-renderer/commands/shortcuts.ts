import { COMMAND_IDS, COMMANDS, type CommandId } from '@shared/commands';
import { editor } from '../grid/editor.svelte';
import { app } from '../state/app.svelte';
import { run } from './run';

const KEY_NAMES: Record<string, string> = {
  ArrowUp: 'Up',
  ArrowDown: 'Down',
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
  '+': 'Plus',
};
/** In a text field, these keys are the field's own. */
const TEXT_KEYS = /^Alt\+|\+A$/;

function acceleratorOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // On a Cyrillic or French layout, shortcuts go by where the key is.
  const byPlace =
    /^Digit(\d)$/.exec(code)?.[1] ?? (/^[ -~]+$/.test(key) ? undefined : /^Key([A-Z])$/.exec(code)?.[1]);
  const name = KEY_NAMES[key] ?? (/^[-=]$/.test(key) ? key : byPlace) ?? key.toUpperCase();
  return [ctrlKey && 'Ctrl', metaKey && 'Cmd', altKey && 'Alt', shiftKey && 'Shift', name]
    .filter(Boolean)
    .join('+');
}

const onThisSystem = (keys: string): string => keys.replace('CmdOrCtrl', app.isMac ? 'Cmd' : 'Ctrl');

export function handleShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing) return;
  const pressed = acceleratorOf(event);
  const id = COMMAND_IDS.find((each) => COMMANDS[each].keys?.some((keys) => onThisSystem(keys) === pressed));
  if (!id) return;
  if (app.dialog && !id.startsWith('zoom')) {
    // On macOS these reach a text field only through menu items, which a dialog disables.
    if (app.isMac && ['selectAll', 'undo', 'redo'].includes(id) && event.target instanceof HTMLInputElement)
      document.execCommand(id);
    return;
  }
  const isInText =
    event.target instanceof HTMLInputElement ||
    event.target instanceof HTMLSelectElement ||
    editor.mode !== null;
  if (isInText && TEXT_KEYS.test(pressed)) {
    // On macOS only a menu item selects text, and ours selects cells.
    if (id !== 'selectAll') return;
    document.execCommand('selectAll');
  } else void run(id);
  event.preventDefault();
}

export function shortcutOf(id: CommandId): string {
  const keys = onThisSystem(COMMANDS[id].keys?.[0] ?? '');
  return app.isMac ? keys.replace('Alt', 'Option') : keys;
}
