/**
 * Every message, in English, in ICU MessageFormat. Each is a whole sentence or a whole label, so that another
 * language can order it as it must. A count goes through `plural`, and <b> marks what the window stresses.
 */
import { grid } from './en-grid';
import { answer } from './en-answer';
import { reading } from './en-reading';
import { system } from './en-system';

export const en = {
  ...grid,
  ...answer,
  ...reading,
  ...system,

  'list.separator': ', ',
  'list.whole': '{named} and {last}',
  'list.cutShort': '{named} and {count} more',
  quote: '"{text}"',
} as const;
