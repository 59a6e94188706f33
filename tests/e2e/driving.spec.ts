/** The tests' own means of driving the app, where a fault would pass for one in the app. */
import { expect, test } from './app';

test("a test's function never breaks into the main process's own work", async ({ soonest }) => {
  await soonest.app.evaluate(
    () =>
      new Promise((resolve) => {
        setTimeout(() => {
          globalThis.isWorking = true;
          const until = Date.now() + 500;
          while (Date.now() < until);
          globalThis.isWorking = false;
        }, 50);
        resolve();
      }),
  );
  await soonest.page.waitForTimeout(150);
  expect(await soonest.app.evaluate(() => globalThis.isWorking)).toBe(false);
});
