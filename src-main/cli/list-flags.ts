/** The flags that say what a list is and what its columns hold, and what becomes of an update's unknown names. */
import { ROLES, TABLE_KINDS, type Role, type TableKind } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import type { Option } from 'commander';
import { choice, refuse, repeatable, withValues } from './flag-parts';

const UNKNOWN_RULES = ['refuse', 'add', 'skip'] as const;

/** `target` is all that stands before the last `=`. Only the files can tell which `!` in it ends a name. */
interface Assignment<Value> {
  readonly target: string;
  readonly value: Value;
}

export interface ListFlags {
  readonly as?: readonly Assignment<TableKind>[];
  readonly column?: readonly Assignment<Role>[];
  readonly unknown?: (typeof UNKNOWN_RULES)[number];
}

/** The words that head a list's columns, for the values that are spelt otherwise. */
const SYNONYMS = new Map([
  ['supplier', 'suppliers'],
  ['from', 'suppliers'],
  ['consumer', 'consumers'],
  ['to', 'consumers'],
  ['vehicle', 'vehicles'],
  ['product', 'goods'],
  ['products', 'goods'],
  ['closes', 'due'],
]);

/** Splits at the last `=`, as a heading may hold one too. "shift start" and "shift-start" mean `shiftStart`. */
function assignmentIn<Value extends string>(
  text: string,
  values: readonly Value[],
): Assignment<Value> | null {
  const [, target = '', written = ''] = /^(.*)=(.*)$/s.exec(text) ?? [];
  const word = written.toLowerCase().replace(/[\s_-]/g, '');
  const value = values.find((each) => each.toLowerCase() === (SYNONYMS.get(word) ?? word));
  return value && target.trim() ? { target, value } : null;
}

export const listFlags = (): Option[] => [
  choice('--unknown <rule>', 'cli.help.unknown', UNKNOWN_RULES),
  repeatable(
    '--as <file=kind>',
    withValues('cli.help.as', TABLE_KINDS),
    (text) =>
      assignmentIn(text, TABLE_KINDS) ?? refuse(say('cli.expected.kind', { kinds: TABLE_KINDS.join(', ') })),
  ),
  repeatable(
    '--column <heading=role>',
    withValues('cli.help.column', ROLES),
    (text) => assignmentIn(text, ROLES) ?? refuse(say('cli.expected.column', { roles: ROLES.join(', ') })),
  ),
];
