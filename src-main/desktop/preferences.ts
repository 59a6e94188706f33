/**
 * The preferences that last from one start of the app to the next. None is precious, so a damaged file is
 * simply replaced.
 */
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { THEMES } from '@shared/bridge/requests';
import { MARK_CHOICES } from '@shared/values/locale';
import { LANGUAGE_CHOICES } from '@shared/messages/languages';
import { app } from 'electron';
import * as z from 'zod/mini';
import { patiently } from '../documents/patience';

const schema = z.object({
  bounds: z.catch(z.nullable(z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() })), null),
  maximized: z.catch(z.boolean(), false),
  folder: z.catch(z.nullable(z.string()), null),
  zoom: z.catch(z.number(), 0),
  theme: z.catch(z.enum(THEMES), 'system'),
  languageChoice: z.catch(z.enum(LANGUAGE_CHOICES), 'system'),
  markChoice: z.catch(z.enum(MARK_CHOICES), 'system'),
  /**
   * For each document, the files of its last update. The paths are not saved in the document, because a
   * document from elsewhere must not be able to point the app at a file.
   */
  updatedFrom: z.catch(z.array(z.object({ document: z.string(), files: z.array(z.string()) })), []),
  maps: z.catch(z.array(z.string()), []),
  recent: z.catch(z.array(z.string()), []),
});

type Values = z.infer<typeof schema>;

export class Preferences {
  private readonly path = join(app.getPath('userData'), 'window.json');
  values: Values;

  constructor() {
    try {
      this.values = schema.parse(JSON.parse(readFileSync(this.path, 'utf8')));
    } catch {
      this.values = schema.parse({});
    }
  }

  /** Writes the file at once, because the last change comes while the app quits. */
  set(change: Partial<Values>): void {
    this.values = { ...this.values, ...change };
    // If writing fails, the new values still hold until the app quits.
    patiently(() => this.write()).catch(() => undefined);
  }

  private write(): void {
    mkdirSync(dirname(this.path), { recursive: true });
    writeFileSync(`${this.path}.new`, JSON.stringify(this.values));
    renameSync(`${this.path}.new`, this.path);
  }
}
