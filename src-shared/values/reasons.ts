/** Why a cell's text is no value: a code, with the values that its sentence needs. It is worded last. */
import { quoted, say, type MessageKey, type Values } from '../messages/say';
import type { BadValue } from '../problem/problem';

/** The last part of each key that starts so. */
type Under<Start extends string, Key = MessageKey> = Key extends `${Start}.${infer Rest}` ? Rest : never;
type Code = Under<'cell.bad'>;

/** What a cell should have held. */
export type Expected = Under<'cell.expected'>;

type ValuesFor<Each extends Code> = {
  readonly [Name in Exclude<keyof Values<`cell.bad.${Each}`>, 'text'>]: Name extends 'expected'
    ? Expected
    : Values<`cell.bad.${Each}`>[Name];
};

export type Reason = { [Each in Code]: { readonly code: Each } & ValuesFor<Each> }[Code];

/** The text, with the whole sentence that says what is wrong with it. */
export function badValue(text: string, reason: Reason): BadValue {
  const expected = 'expected' in reason ? say(`cell.expected.${reason.expected}`) : '';
  // `Reason` has checked each code's own values, which the compiler cannot follow through a union of keys.
  const sayUnchecked = say as (key: MessageKey, values: object) => string;
  return {
    text,
    reason: sayUnchecked(`cell.bad.${reason.code}`, { ...reason, text: quoted(text), expected }),
  };
}
