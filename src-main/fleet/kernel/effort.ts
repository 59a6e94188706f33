/** The work done, in steps of about one position looked at. Counting steps and not seconds makes a search repeatable. */
export let steps: i64 = 0;

export function spend(count: i32): void {
  steps += i64(count);
}
