/** The values that a message needs, read from its text by the compiler, so that none can be forgotten or misspelt. */

/**
 * Whether the parser is inside a placeholder after the closing braces in `Text`. Every brace flips that state, as
 * placeholders and their branches nest in turn.
 */
type AfterClosing<Text, InPlaceholder> = Text extends `${string}}${infer Rest}`
  ? AfterClosing<Rest, InPlaceholder extends true ? false : true>
  : InPlaceholder;

type Placeholder<Opened> = Opened extends `${infer Head}}${string}`
  ? Head extends `${infer Name},${infer Kind}`
    ? Record<Name, Kind extends ` select,${string}` ? string | boolean : number>
    : Record<Head, string | number>
  : never;

export type ValuesOf<
  Text,
  InPlaceholder = false,
  Found = unknown,
> = Text extends `${infer Before}{${infer After}`
  ? AfterClosing<Before, InPlaceholder> extends true
    ? ValuesOf<After, false, Found>
    : ValuesOf<After, true, Found & Placeholder<After>>
  : Found;
