import { Refusal } from '@shared/errors';
import type { Problem } from '@shared/problem/problem';
import { isDocument, type FileBytes } from './files';

/** Null if the files are spreadsheets. The validator is loaded only for a document. */
export async function openIfDocument(files: readonly FileBytes[]): Promise<Problem | null> {
  const document = files.find(({ bytes }) => isDocument(bytes));
  if (!document) return null;
  if (files.length > 1)
    throw new Refusal(`${document.name} is a whole problem, and cannot be joined with other files.`);
  return (await import('./document-format')).readDocument(document);
}
