/** The state of the whole window, whichever document is open. */
import type { Theme } from '@shared/bridge/requests';
import { messageOf } from '@shared/errors';
import { decimalMarkFor, type MarkChoice } from '@shared/values/locale';
import { showNumbersWith, type DecimalMark } from '@shared/values/numbers';
import { showThousands } from '@shared/values/shown-numbers';
import type { Language } from '@shared/messages/languages';
import { setLanguageInUse } from '@shared/messages/say';
import { failedAs, listen } from './bridge';

export type Dialog =
  | 'import'
  | 'export'
  | 'print'
  | 'options'
  | 'products'
  | 'times'
  | 'trucks'
  | 'move'
  | 'now'
  | 'breakdown'
  | 'steps'
  | 'swaps'
  | 'help'
  | 'recover';

export interface Message {
  readonly text: string;
  /** A warning stays until it is dismissed. */
  readonly isWarning: boolean;
  /** The choices, if the message is a question. The user need not answer. */
  readonly answers?: readonly { readonly label: string; choose(): void }[];
}

const MESSAGE_MS = 6000;

class App {
  ready = $state(false);
  version = $state('');
  locale = $state('en-US');
  language = $state<Language>('en');
  markChoice = $state<MarkChoice>('system');
  readonly decimalMark: DecimalMark = $derived(decimalMarkFor(this.markChoice, this.locale));
  outdatedElectron = $state<number | null>(null);
  isMac = $state(false);
  theme = $state<Theme>('system');
  recent = $state.raw<readonly string[]>([]);
  /** The files that the open document was last updated from. */
  lastUpdate = $state.raw<readonly string[]>([]);
  dialog = $state<Dialog | null>(null);
  message = $state.raw<Message | null>(null);
  /** What the user is waiting for, such as an export. Nothing else can be done meanwhile. */
  busy = $state<string | null>(null);
  /** The save that is under way. Typing goes on during a save, but commands wait for it. */
  saving: Promise<unknown> | null = null;

  constructor() {
    listen('recent', ({ paths }) => (this.recent = paths));
    showNumbersWith(() => this.decimalMark);
    showThousands(true);
    setLanguageInUse(() => this.language);
  }

  get isFree(): boolean {
    return this.dialog === null && this.busy === null;
  }

  say(text: string): void {
    const message = { text, isWarning: false };
    this.message = message;
    setTimeout(() => {
      if (this.message === message) this.message = null;
    }, MESSAGE_MS);
  }

  warn(text: string): void {
    this.message = { text, isWarning: true };
  }

  report = (error: unknown): void => {
    if (!failedAs(error, 'interrupted')) this.warn(messageOf(error));
  };

  async whileBusy<T>(label: string, work: () => Promise<T>): Promise<T> {
    this.busy = label;
    try {
      return await work();
    } finally {
      this.busy = null;
    }
  }
}

export const app = new App();

export const fileName = (path: string): string =>
  path.slice(path.lastIndexOf(/^(?:[a-z]:|\\\\)/i.test(path) ? '\\' : '/') + 1);
