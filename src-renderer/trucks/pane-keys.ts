/** The keys and the context menu that act on the chosen stop, in the Schedule tab and on the map. */
import { STOP_MENU } from '@shared/menus';
import { matchPaneKey } from '../commands/key-matching';
import { popUpMenu, run } from '../commands/run';

/** In the list of stops the day runs downwards, so the arrows are turned. */
const TURNED: Partial<Record<string, string>> = {
  ArrowUp: 'ArrowLeft',
  ArrowDown: 'ArrowRight',
  ArrowLeft: 'ArrowUp',
  ArrowRight: 'ArrowDown',
};

/** Returns whether the key was a command's. */
export function runPaneKey(event: KeyboardEvent, { isList = false } = {}): boolean {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = event;
  const id = matchPaneKey({ key: (isList && TURNED[key]) || key, code, ctrlKey, metaKey, altKey, shiftKey });
  if (!id) return false;
  event.preventDefault();
  void run(id);
  return true;
}

export function showStopMenu(event: MouseEvent): void {
  event.preventDefault();
  popUpMenu(STOP_MENU, event.clientX, event.clientY);
}
