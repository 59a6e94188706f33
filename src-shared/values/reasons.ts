/** Why a cell's text is no value: a code, with the values that its sentence needs. Only the edge of the program words it. */
import { quoted, say, type MessageKey, type MessageValues } from '../messages/say';

/** The last part of each key that starts so. */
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
  /** A saved file holds the whole sentence, in the language of the day that it was saved. */
  | { readonly code: 'saved'; readonly sentence: string };

/** Text that is no value. The text stays in its cell until the user mends it. */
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
