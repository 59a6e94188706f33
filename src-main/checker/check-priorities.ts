/**
 * Verifies that each priority gets the most that it can, given what the higher priorities get.
 *
 * A consumer that goes short can get more only by a chain: a route with room brings it a supplier's stock,
 * taken off a load to another consumer, and so on, until stock is spare or somebody does without. The checks
 * make the plan's claims never rise along a chain. So a chain that starts at a priority ends neither at spare
 * stock nor at a lower priority. For the last priority, the plan's ceiling rules out spare stock.
 */
import type { ProductPlan } from '@shared/plan/plan';
import { ensure, type Facts } from './facts';

export function checkPriorities(facts: Facts, { claims, shipments, unmet, leftover }: ProductPlan): void {
  const { priority, demand, width } = facts;
  if (!claims) {
    const inPlay = new Set(priority.filter((_, to) => demand[to] > 0n));
    ensure(unmet.length === 0 || inPlay.size === 1, 'a shortage follows the priorities');
    return;
  }
  const { suppliers, consumers } = claims;
  ensure(
    unmet.every(({ consumer }) => consumers[consumer] <= priority[consumer]),
    'no consumer goes short while a lower priority has what could reach it',
  );
  ensure(
    leftover.every(({ supplier }) => suppliers[supplier] === Infinity),
    'no stock that a priority claims is left over',
  );
  const loads = new Map<number, number>();
  for (const { from, to, quantity } of shipments) {
    loads.set(from * width + to, quantity);
    ensure(
      quantity === facts.at('min', from, to) ||
        (priority[to] <= consumers[to] && consumers[to] <= suppliers[from]),
      'only a commitment takes what a higher priority claims',
    );
  }
  for (let from = 0; from < facts.supply.length; from++) {
    for (let to = 0; to < width; to++) {
      if (suppliers[from] <= consumers[to] || Number.isNaN(facts.arrival(from, to))) continue;
      ensure(
        (loads.get(from * width + to) ?? 0) === facts.at('max', from, to),
        'no route could bring a priority more',
      );
    }
  }
}
