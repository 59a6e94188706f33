import { Refusal } from '@shared/errors';

/** A refusal from code that has a file's bytes but not its name. `readSheets` adds the name. */
export class FileRefusal extends Error {
  constructor(private readonly sentenceAbout: (file: string) => string) {
    super('A file cannot be read.');
  }

  about(file: string): Refusal {
    return new Refusal(this.sentenceAbout(file));
  }
}
