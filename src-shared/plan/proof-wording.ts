/** Why no plan is faster, in a dispatcher's words. */
import { enoughTrucksSentence, scheduleClaim } from '../fleet/wording';
import { listed, say } from '../messages/say';
import { isInUse } from '../problem/goods';
import { activeQuantity, type Measure, type Problem, type Side } from '../problem/problem';
import { goodsName, placeName, routeEnds } from '../problem/names';
import { exactDifference, exactSum } from '../values/exact';
import { showNumber } from '../values/shown-numbers';
import { partOf } from './goods-wording';
import { totalKind } from './measure-words';
import type { Cut, FirstPriorities, Plan, Proof } from './plan';
import { priorityOf } from './priorities';
import { sayQuantity, sayTime, sentences, totalQuantity } from './wording';

type Places = Record<Side, readonly number[]>;

/** The places that the proof's sentence names: the cut's own, or all the others where those are fewer. */
function placesInProof(
  problem: Problem,
  { shares }: Plan,
  cut: Extract<Proof, Cut>,
): Places & { fromSupply: boolean } {
  // The other suppliers may serve lower priorities too, so their side of such a cut would prove nothing.
  if (cut.first) return { suppliers: cut.suppliers, consumers: cut.consumers, fromSupply: false };
  const others = (side: Side): number[] => {
    const named = new Set(cut[side]);
    return [...problem[side].keys()].filter(
      (index) =>
        !named.has(index) &&
        activeQuantity(problem, side, index) > 0 &&
        (side === 'suppliers' || shares?.[index] !== 0),
    );
  };
  const rest = { suppliers: others('suppliers'), consumers: others('consumers') };
  const fromSupply =
    rest.suppliers.length + rest.consumers.length < cut.suppliers.length + cut.consumers.length;
  return fromSupply
    ? { ...rest, fromSupply }
    : { suppliers: cut.suppliers, consumers: cut.consumers, fromSupply };
}

/** Why no plan is faster; or, for a plan that makes no such claim, what it is instead. */
export function proofSentence(problem: Problem, plan: Plan): string {
  const { proof, completionTime } = plan;
  const { measure, within, revise } = problem.settings;
  if (plan.schedule?.trips.length)
    return sentences(
      scheduleClaim(problem, plan, plan.schedule),
      enoughTrucksSentence(problem, plan.schedule),
    );
  if (within !== null) {
    const total = revise && isInUse(problem, 'current') ? 'change' : totalKind(problem);
    const aim = say('proof.within', { measure, time: sayTime(problem, within), total });
    const isRationed = (plan.byGoods?.plans ?? [plan]).some((own) => own?.claims);
    return sentences(isRationed && say('proof.prioritiesKept'), aim, say('proof.mayBeBeaten', { measure }));
  }
  if (!proof || completionTime === null) return say('proof.noRoutes');
  const setBy = plan.byGoods?.setBy ?? null;
  const part = problem.goods && setBy !== null && partOf(problem, plan, setBy);
  if (part)
    return say('proof.setByGoods', {
      goods: goodsName(problem, setBy),
      proof: proofSentence(part.problem, part.plan),
    });
  const time = sayTime(problem, completionTime);
  if (proof.kind === 'commitment') {
    const quantity = sayQuantity(problem, proof.quantity);
    return say('proof.commitment', { measure, quantity, time, ...routeEnds(problem, proof) });
  }
  if (proof.deliverable === 0 && !proof.first) return say('proof.noLoad', { measure, time });

  const places = placesInProof(problem, plan, proof);
  const facts = factsOfCut(problem, plan, proof, places, time);
  const said = places.fromSupply ? fromSupplySide(facts) : fromDemandSide(facts);
  if (proof.first) return sentences(...said, priorityGetsLess(problem, proof, proof.first));
  // The two sums prove it alone only if all of the side that is told must move.
  const total =
    plan.shares && !places.fromSupply
      ? exactSum(plan.shares)
      : totalQuantity(problem, places.fromSupply ? 'suppliers' : 'consumers');
  if (total !== plan.delivered) {
    const most = sayQuantity(problem, proof.deliverable);
    said.push(say('proof.deliversLess', { measure, most, delivered: showNumber(plan.delivered) }));
  }
  return sentences(...said);
}

function priorityGetsLess(problem: Problem, cut: Cut, { upTo, delivered }: FirstPriorities): string {
  const highest = problem.consumers.reduce((least, _, to) => Math.min(least, priorityOf(problem, to)), upTo);
  return say('proof.priorityGetsLess', {
    measure: problem.settings.measure,
    most: sayQuantity(problem, cut.deliverable),
    delivered: showNumber(delivered),
    isHighest: highest === upTo,
    highest: showNumber(highest),
    priority: showNumber(upTo),
  });
}

/** The values of the proof's messages. */
interface CutFacts {
  readonly measure: Measure;
  readonly time: string;
  readonly suppliers: string;
  readonly supplierCount: number;
  readonly supply: string;
  readonly consumers: string;
  readonly consumerCount: number;
  readonly demand: string;
  readonly shared: boolean;
  readonly hasLimits: boolean;
  readonly limits: string;
  readonly hasCommitted: boolean;
  readonly committed: string;
  readonly uncommitted: string;
}

function factsOfCut(problem: Problem, { shares }: Plan, cut: Cut, places: Places, time: string): CutFacts {
  const names = (side: Side): string => listed(places[side].map((index) => placeName(problem, side, index)));
  const supply = exactSum(places.suppliers.map((index) => activeQuantity(problem, 'suppliers', index)));
  const demand = exactSum(
    places.consumers.map((index) => shares?.[index] ?? activeQuantity(problem, 'consumers', index)),
  );
  return {
    measure: problem.settings.measure,
    time,
    suppliers: names('suppliers'),
    supplierCount: places.suppliers.length,
    supply: sayQuantity(problem, supply),
    consumers: names('consumers'),
    consumerCount: places.consumers.length,
    demand: sayQuantity(problem, demand),
    shared: shares !== null,
    hasLimits: cut.routeLimits > 0,
    limits: sayQuantity(problem, cut.routeLimits),
    hasCommitted: cut.committedElsewhere > 0,
    committed: sayQuantity(problem, cut.committedElsewhere),
    uncommitted: sayQuantity(problem, exactDifference(supply, cut.committedElsewhere)),
  };
}

function fromDemandSide(facts: CutFacts): string[] {
  const need = say('proof.need', facts);
  if (facts.supplierCount > 0) return [need, say('proof.onlyTheseReach', facts)];
  return [need, say(facts.hasLimits ? 'proof.limitedRoutesReach' : 'proof.nothingReaches', facts)];
}

function fromSupplySide(facts: CutFacts): string[] {
  const toSend = say('proof.toSend', facts);
  if (facts.consumerCount > 0) return [toSend, say('proof.servesOnlyThese', facts)];
  return [toSend, say(facts.hasLimits ? 'proof.limitedRoutesServe' : 'proof.servesNobody', facts)];
}

export function proofPlacesOf(problem: Problem, plan: Plan): Record<Side, Set<number>> | null {
  const { proof, byGoods } = plan;
  const own = proof && partOf(problem, plan, byGoods?.setBy ?? 0);
  if (!own) return null;
  const named =
    proof.kind === 'cut'
      ? placesInProof(own.problem, own.plan, proof)
      : { suppliers: [proof.from], consumers: [proof.to] };
  return { suppliers: new Set(named.suppliers), consumers: new Set(named.consumers) };
}
