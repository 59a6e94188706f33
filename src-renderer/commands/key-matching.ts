/** Which command a key press means, on any keyboard layout. */
import { COMMAND_IDS, COMMANDS, type CommandId } from '@shared/commands';

type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey' | 'getModifierState'
>;

const SIGNS_BY_KEY_CODE: Record<string, string | undefined> = { Comma: ',', Minus: '-', Equal: '=' };
const OTHER_SCRIPT = /^[^ -~\p{Script=Latin}\p{Script=Common}]$/u;
/** Layouts differ in which digits and signs need Shift, so Shift is no part of their shortcuts. */
const DIGIT_OR_SIGN = /^[\d,=+-]$/;

export const onSystem = (keys: string, isMac: boolean): string =>
  keys.replace('CmdOrCtrl', isMac ? 'Cmd' : 'Ctrl');

/** The shortcuts that a key press may stand for, in Electron's notation, the likeliest first. */
function readingsOf({
  key,
  code,
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
}: Omit<KeyPress, 'getModifierState'>): string[] {
  const held = (name: string | undefined, withShift = shiftKey): string[] =>
    name
      ? [
          [ctrlKey && 'Ctrl', metaKey && 'Cmd', altKey && 'Alt', withShift && 'Shift', name]
            .filter(Boolean)
            .join('+'),
        ]
      : [];
  return [
    // The top row counts as digits, though a Czech 1 types + and a French one &.
    ...held(/^Digit(\d)$/.exec(code)?.[1]),
    ...(DIGIT_OR_SIGN.test(key)
      ? held(key === '+' ? 'Plus' : key, false)
      : held(key.length === 1 ? key.toUpperCase() : key.replace('Arrow', ''))),
    // A key in another script, such as Cyrillic, counts as the Latin key in the same position.
    ...(OTHER_SCRIPT.test(key) ? held(/^Key([A-Z])$/.exec(code)?.[1] ?? SIGNS_BY_KEY_CODE[code]) : []),
  ];
}

export function matchPaneKey(press: Omit<KeyPress, 'getModifierState'>): CommandId | undefined {
  const readings = readingsOf(press.key === ' ' ? { ...press, key: 'Space' } : press);
  return COMMAND_IDS.find((id) => readings.includes(COMMANDS[id].paneKey ?? ''));
}

export function matchShortcut(press: KeyPress, isMac: boolean): { id: CommandId; keys: string } | null {
  // AltGr types characters. Some systems report it as Ctrl+Alt instead, which no shortcut uses.
  if (press.getModifierState('AltGraph') && press.key.length === 1) return null;
  for (const keys of readingsOf(press)) {
    const id = COMMAND_IDS.find((each) => COMMANDS[each].keys?.some((own) => onSystem(own, isMac) === keys));
    if (id) return { id, keys };
  }
  return null;
}
