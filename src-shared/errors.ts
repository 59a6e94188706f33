/** Something the user can mend. Its message is written for them and is shown as it is. */
export class Refusal extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
