/** Retries file operations that fail because another program is briefly holding the file. */

/**
 * How long to keep retrying. On Windows a virus scanner or a sync client holds a file for a moment after each
 * change.
 */
export const PATIENCE_MS = 4000;

const FIRST_PAUSE_MS = 10;
const LONGEST_PAUSE_MS = 250;

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

/**
 * Windows gives the same error for a held file as for a forbidden file. On other systems a permission error
 * is final.
 */
const mayBeHeld = (error: unknown): boolean =>
  codeOf(error) === 'EBUSY' || (process.platform === 'win32' && ['EPERM', 'EACCES'].includes(codeOf(error)));

/** Tries again while another program may be holding the file, and then throws the last error. */
export async function patiently<T>(attempt: () => T | Promise<T>, patienceMs = PATIENCE_MS): Promise<T> {
  for (let waited = 0; ;) {
    try {
      return await attempt();
    } catch (error) {
      if (!mayBeHeld(error) || waited >= patienceMs) throw error;
    }
    const pause = Math.min(FIRST_PAUSE_MS + waited, LONGEST_PAUSE_MS);
    await new Promise((resolve) => setTimeout(resolve, pause));
    waited += pause;
  }
}
