/** The --language flag, and translations of the few texts that Commander prints by itself. */
import { decimalMarkOfLanguage, LANGUAGES, type Language } from '@shared/messages/languages';
import { currentLanguage, say, type PlainKey } from '@shared/messages/say';
import { withMarks } from '@shared/values/shown-numbers';
import type { Option } from 'commander';
import { choice } from './flag-parts';

export const languageFlag = (): Option => choice('--language <code>', 'cli.help.language', LANGUAGES);

/**
 * Finds --language in the raw arguments. The language is needed before parsing, because the help and the
 * usage errors are written in it.
 */
export function languageIn(args: readonly string[]): Language {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const codes = flags.flatMap((arg, k) =>
    flags[k - 1] === '--language' ? arg : (/^--language=(.*)/.exec(arg)?.[1] ?? []),
  );
  return LANGUAGES.find((language) => language === codes.at(-1)?.toLowerCase()) ?? 'en';
}

/** Runs `write` with the language's decimal mark. Thousands stay ungrouped, because scripts rely on that. */
export const withLocalDecimalMark = <Written>(write: () => Written): Written =>
  withMarks(decimalMarkOfLanguage(currentLanguage()), false, write);

const TITLES: Record<string, PlainKey> = {
  'Usage:': 'cli.title.usage',
  'Arguments:': 'cli.title.arguments',
  'Options:': 'cli.title.options',
  'Commands:': 'cli.title.commands',
};

export const helpTitle = (title: string): string => (TITLES[title] ? say(TITLES[title]) : title);

/** Translates one of Commander's usage errors. In English the result is Commander's own wording. */
export const usageFault = (text: string): string =>
  text
    .replace(/^error: option '(.*?)' argument '(.*)' is invalid\./s, (_, flag, value) =>
      say('cli.error.value', { flag: `'${flag}'`, value: `'${value}'` }),
    )
    .replace(/^error: option ('.*') argument missing/, (_, flag) => say('cli.error.noValue', { flag }))
    .replace(/^error: missing required argument ('.*')/, (_, name) => say('cli.error.noArgument', { name }))
    .replace(/^error: unknown option ('.*')/, (_, flag) => say('cli.error.flag', { flag }))
    .replace(/^error: unknown command ('.*')/, (_, name) => say('cli.error.command', { name }))
    .replace(/^\(Did you mean one of (.*)\?\)$/m, (_, names) => say('cli.error.nearSeveral', { names }))
    .replace(/^\(Did you mean (\S*)\?\)$/m, (_, name) => say('cli.error.near', { name }));
