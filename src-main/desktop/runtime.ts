/** The system's locale and language, and the version of Electron that runs the app. */
import { languageAmong, type Language, type LanguageChoice } from '@shared/messages/languages';
import { app } from 'electron';
import { devDependencies } from '../../package.json';

/** Chromium's --lang switch comes first, as it is the one way to set a locale on every system. */
export function localeName(): string {
  const name = app.commandLine.getSwitchValue('lang') || app.getSystemLocale();
  // Linux may leave the locale undetermined, and the language is then the best guide.
  return name === 'und' ? app.getLocale() : name;
}

export function languageFor(choice: LanguageChoice): Language {
  if (choice !== 'system') return choice;
  const forced = app.commandLine.getSwitchValue('lang');
  return languageAmong(forced ? [forced] : [...app.getPreferredSystemLanguages(), app.getLocale()]);
}

/** Electron's major version, if it is older than the one that the app is built for. */
export function outdatedElectron(): number | null {
  const running = parseInt(process.versions.electron);
  return running < parseInt(devDependencies.electron) ? running : null;
}
