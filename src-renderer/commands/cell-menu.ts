import { LEG_MENU, MOVE_MENUS, PLACE_MENUS, SORT_MENU, VEHICLE_MENU, type MenuEntry } from '@shared/menus';
import { SIDES } from '@shared/problem/fields';
import { cursor } from '../grid/cursor.svelte';
import { editor } from '../grid/editor.svelte';
import { selection } from '../sheets/selection.svelte';
import { sheets } from '../sheets/sheets.svelte';
import { routesAt } from '../sheets/tab-sheet';
import { view } from '../state/view.svelte';

const CLIPBOARD_MENU: readonly MenuEntry[] = ['cut', 'copy', 'paste'];

/** What a right-click in the grid offers. */
export function cellMenu(): readonly MenuEntry[] {
  if (editor.mode) return CLIPBOARD_MENU;
  const groups: (readonly MenuEntry[])[] = [
    view.list ? SORT_MENU : [],
    view.tab === 'legs' ? LEG_MENU : [],
    view.tab === 'vehicles' ? VEHICLE_MENU : [],
    routesAt(sheets.current, cursor.active).length > 0 ? ['lock'] : [],
    ...SIDES.filter((side) => selection.chosen[side].length > 0).map((side) => [
      ...PLACE_MENUS[side],
      ...MOVE_MENUS[selection.directionOf(side) ?? 'rows'],
    ]),
  ];
  return [
    ...CLIPBOARD_MENU,
    ...groups.flatMap((group): MenuEntry[] => (group.length > 0 ? ['-', ...group] : [])),
  ];
}
