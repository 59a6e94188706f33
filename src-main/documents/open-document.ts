import { Refusal } from '@shared/errors';
import { say } from '@shared/messages/say';
import type { Problem } from '@shared/problem/problem';
import { isDocument, type FileBytes } from './files';

/**
 * Opens a saved document, or returns null if the files are spreadsheets. The validator is loaded only for a
 * document.
 */
export async function openIfDocument(files: readonly FileBytes[]): Promise<Problem | null> {
  const document = files.find(({ bytes }) => isDocument(bytes));
  if (!document) return null;
  if (files.length > 1) throw new Refusal(say('file.notAPart', { name: document.name }));
  return (await import('./read-document')).readDocument(document);
}
