import { COMMAND_IDS, COMMANDS } from '@shared/commands';
import { describe, expect, test } from 'vitest';
import { matchShortcut } from '../../../src-renderer/commands/key-matching';

const lettersOf = (letters) => [...letters].map((letter) => `Key${letter}`);
const CODES = [
  ...[...'1234567890'].map((digit) => `Digit${digit}`),
  ...['Minus', 'Equal', ...lettersOf('QWERTYUIOP'), 'BracketLeft', 'BracketRight'],
  ...[...lettersOf('ASDFGHJKL'), 'Semicolon', ...lettersOf('ZXCVBNM'), 'Comma', 'Period', 'Slash'],
];

/** What the keys type, row by row: alone, and with Shift. † is a dead key. */
const LAYOUTS = {
  American: [
    '1234567890-= qwertyuiop[] asdfghjkl; zxcvbnm,./',
    '!@#$%^&*()_+ QWERTYUIOP{} ASDFGHJKL: ZXCVBNM<>?',
  ],
  Ukrainian: [
    '1234567890-= йцукенгшщзхї фівапролдж ячсмитьбю.',
    '!"№;%:?*()_+ ЙЦУКЕНГШЩЗХЇ ФІВАПРОЛДЖ ЯЧСМИТЬБЮ,',
  ],
  Czech: [
    '+ěščřžýáíé=† qwertzuiopú) asdfghjklů yxcvbnm,.-',
    '1234567890%† QWERTZUIOP/( ASDFGHJKL" YXCVBNM?:_',
  ],
  French: [
    `&é"'(-è_çà)= azertyuiop†$ qsdfghjklm wxcvbn,;:!`,
    '1234567890°+ AZERTYUIOP†£ QSDFGHJKLM WXCVBN?./§',
  ],
  German: [
    '1234567890ß† qwertzuiopü+ asdfghjklö yxcvbnm,.-',
    '!"§$%&/()=?† QWERTZUIOPÜ* ASDFGHJKLÖ YXCVBNM;:_',
  ],
};

const keysOf = (layout) =>
  LAYOUTS[layout].flatMap((typed, level) =>
    [...typed.replaceAll(' ', '')].map((key, at) => ({
      key: key === '†' ? 'Dead' : key,
      code: CODES[at],
      shiftKey: level === 1,
    })),
  );

const commandOf = ({ altGraph = false, ...press }, isMac = false) =>
  matchShortcut({ getModifierState: (name) => altGraph && name === 'AltGraph', ...press }, isMac)?.id;

/** Every way in which a user of the layout would press it. */
function pressesOf(shortcut, layout, isMac) {
  const parts = shortcut.replace('CmdOrCtrl', isMac ? 'Cmd' : 'Ctrl').split('+');
  const name = parts.pop().replace('Plus', '+');
  const [ctrlKey, metaKey, altKey, shiftKey] = ['Ctrl', 'Cmd', 'Alt', 'Shift'].map((held) =>
    parts.includes(held),
  );
  const character = shiftKey ? name : name.toLowerCase();
  const named = /^F\d/.test(name) ? name : `Arrow${name}`;
  const american = keysOf('American').find(({ key }) => key === character);
  const hasAmericanCap = american && (layout === 'Ukrainian' || /\d/.test(name));
  const keys = american
    ? keysOf(layout).filter(
        (each) =>
          each.key === character ||
          (hasAmericanCap && each.code === american.code && each.shiftKey === american.shiftKey),
      )
    : [{ key: named, code: named, shiftKey }];
  // The Czech + is on the key for 1, and that layout zooms with = instead.
  return keys
    .filter(({ code }) => !(name === '+' && code === 'Digit1'))
    .map((key) => ({ ...key, ctrlKey, metaKey, altKey }));
}

describe.each(Object.keys(LAYOUTS))('on the %s layout', (layout) => {
  test.each(COMMAND_IDS.filter((id) => COMMANDS[id].keys))('the shortcuts of %s work', (id) => {
    for (const isMac of [false, true]) {
      const presses = COMMANDS[id].keys.map((shortcut) => pressesOf(shortcut, layout, isMac));
      expect(presses[0]).not.toEqual([]);
      for (const press of presses.flat()) expect(commandOf(press, isMac), JSON.stringify(press)).toBe(id);
    }
  });

  test('typing runs no command, with AltGr or without', () => {
    const holds = [
      {},
      { ctrlKey: true, altKey: true },
      { altGraph: true },
      { altGraph: true, ctrlKey: true },
    ];
    const presses = holds.flatMap((held) => keysOf(layout).map((key) => ({ ...key, ...held })));
    expect(presses.filter((press) => commandOf(press))).toEqual([]);
  });
});

test.each([
  ['the French ; where Americans have a comma', { key: ';', code: 'Comma' }, undefined],
  ['the German ß where Americans have a minus', { key: 'ß', code: 'Minus' }, undefined],
  ["the number pad's +", { key: '+', code: 'NumpadAdd' }, 'zoomIn'],
  ['a letter under Caps Lock', { key: 'S', code: 'KeyS' }, 'save'],
])('Ctrl with %s', (_, press, id) => {
  expect(commandOf({ ...press, ctrlKey: true })).toBe(id);
});
