import type { LanguageChoice } from '@shared/messages/languages';
import { app } from '../state/app.svelte';
import { desktop } from '../state/bridge';
import { planning } from '../state/planning.svelte';

export async function chooseLanguage(choice: LanguageChoice): Promise<void> {
  app.language = await desktop.setLanguage(choice);
  app.message = null;
  planning.reword();
}
