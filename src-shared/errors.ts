/** An error that the user can mend. The message is written for the user, and is shown unchanged. */
export class Refusal extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
