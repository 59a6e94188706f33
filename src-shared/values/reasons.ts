/**
 * Why a cell's text is not a value: a code, with the values that its sentence needs. The code is put into words
 * only for display.
 */
import { quoted, say, type MessageKey, type MessageValues } from '../messages/say';

/** The rest of each message key that starts with `Start`. */
type Under<Start extends string, Key = MessageKey> = Key extends `${Start}.${infer Rest}` ? Rest : never;
type Code = Under<'cell.bad'>;

/** What a cell should have held. */
export type Expected = Under<'cell.expected'>;

type ValuesFor<Each extends Code> = {
  readonly [Name in Exclude<keyof MessageValues<`cell.bad.${Each}`>, 'text'>]: Name extends 'expected'
    ? Expected
    : MessageValues<`cell.bad.${Each}`>[Name];
};

export type Reason =
  | { [Each in Code]: { readonly code: Each } & ValuesFor<Each> }[Code]
  /** A saved file holds the whole sentence, in the language that was in use when the file was saved. */
  | { readonly code: 'saved'; readonly sentence: string };

/** Text that is not a value. The text stays in its cell until the user mends it. */
export interface BadValue {
  readonly text: string;
  readonly reason: Reason;
}

export const badValue = (text: string, reason: Reason): BadValue => ({ text, reason });

/** A whole sentence that quotes the text, and says what is wrong with it. */
export function sayBadValue({ text, reason }: BadValue): string {
  if (reason.code === 'saved') return reason.sentence;
  const expected = 'expected' in reason ? say(`cell.expected.${reason.expected}`) : '';
  // `Reason` has checked each code's own values, which the compiler cannot follow through a union of keys.
  const sayUnchecked = say as (key: MessageKey, values: object) => string;
  return sayUnchecked(`cell.bad.${reason.code}`, { ...reason, text: quoted(text), expected });
}
