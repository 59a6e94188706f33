/** The names of the kinds of table and of the roles, as the preview shows them. */
import type { Overrides, Role, TableKind } from '@shared/import/overrides';
import type { PreviewTable } from '@shared/import/preview';
import { quoted, say } from '@shared/messages/say';
import { isDetail, isField, isSide } from '@shared/problem/fields';

/** The name of what a row or column holds. In a list, some roles have a name that suits its kind. */
export function roleName(role: Role, kind: TableKind): string {
  if (role === 'skip') return say('import.preview.skip');
  if (isSide(role)) {
    if (kind === 'table') return say(`import.preview.${role}`);
    if (kind === 'places') return say('import.role.name');
    return say(kind === 'routes' || kind === 'legs' ? `sheet.heading.end.${role}` : `sheet.heading.${role}`);
  }
  if (role === 'goods') return say('field.product');
  if (role === 'demand' && kind === 'orders') return say('import.role.quantity');
  if (role === 'hours' && kind === 'vehicles') return say('import.role.shift');
  if (isField(role) || isDetail(role) || role === 'latitude' || role === 'longitude')
    return say(`field.${role}`);
  return say(`import.role.${role}`);
}

export const kindName = (kind: TableKind): string => say(`import.kind.${kind}`);

/** What the button for a remedy would do: Read it so: shops.csv → Consumers, "Kolli" → Demand. */
export function remedyText({ kinds = [], columns = [] }: Overrides, tables: readonly PreviewTable[]): string {
  const kindOf = (name?: string): TableKind =>
    (kinds.find(({ sheet }) => sheet === name) ?? tables.find((table) => table.name === name))?.kind ??
    'consumers';
  const answers = [
    ...kinds.map(({ sheet, kind }) => `${sheet} → ${kindName(kind)}`),
    ...columns.map(({ sheet, heading, role }) => `${quoted(heading)} → ${roleName(role, kindOf(sheet))}`),
  ];
  return say('import.dialog.remedy', { answers: answers.join(say('list.separator')) });
}
