/** Why no plan is faster, in a dispatcher's words. */
import { enoughTrucksSentence, scheduleClaim } from '../fleet/wording';
import { listed, say } from '../messages/say';
import { isInUse, quantityAt } from '../problem/cells';
import type { Side } from '../problem/fields';
import type { Measure, Problem } from '../problem/problem';
import { productName, placeName, routeEnds } from '../problem/names';
import { hasSeveralProducts } from '../problem/products';
import { exactDifference, exactSum } from '../values/exact';
import { showNumber } from '../values/shown-numbers';
import { quantityOfProduct } from './product-wording';
import { totalKind } from './measure-words';
import type { Cut, FirstPriorities, ProductPlan, Proof } from './plan';
import { priorityOf } from './priorities';
import type { Answer } from './schedule';
import { sayTime, sentences, totalQuantity, vehicleLack } from './wording';

type Places = Record<Side, readonly number[]>;

/** The places that the proof's sentence names: the cut's own places, or all the others if the others are fewer. */
function placesInProof(
  problem: Problem,
  { product, plan: { shares } }: ProvenPart,
  cut: Extract<Proof, Cut>,
): Places & { fromSupply: boolean } {
  // The other suppliers may serve lower priorities too, so their side of such a cut would prove nothing.
  if (cut.first) return { suppliers: cut.suppliers, consumers: cut.consumers, fromSupply: false };
  const others = (side: Side): number[] => {
    const named = new Set(cut[side]);
    return [...problem[side].keys()].filter(
      (index) =>
        !named.has(index) &&
        quantityAt(problem, side, index, product) > 0 &&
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

/** Says why no plan is faster. For a schedule, or a plan within a set time, says what the answer achieves instead. */
export function proofSentence(problem: Problem, answer: Answer): string {
  const { measure, within, revise } = problem.settings;
  if (answer.kind === 'schedule' && answer.vehicles.length > 0)
    return sentences(scheduleClaim(problem, answer), enoughTrucksSentence(problem, answer));
  if (answer.kind === 'schedule' && answer.unmet.some(({ reason }) => reason === 'no-vehicle'))
    return say('fleet.nothingMovable', { lack: vehicleLack(problem) });
  if (within !== null) {
    const total = revise && isInUse(problem, 'current') ? 'change' : totalKind(problem);
    const aim = say('proof.within', { measure, time: sayTime(problem, within), total });
    const isRationed = answer.kind === 'plan' && answer.products.some((part) => part?.claims);
    return sentences(isRationed && say('proof.prioritiesKept'), aim, say('proof.mayBeBeaten', { measure }));
  }
  const proven = provenPartOf(answer);
  if (!proven) return say('proof.noRoutes');
  const proof = proofOfProduct(problem, proven);
  return hasSeveralProducts(problem)
    ? say('proof.setByProduct', { product: productName(problem, proven.product), proof })
    : proof;
}

/** The product that cannot finish sooner, with its part of the plan. */
interface ProvenPart {
  readonly product: number;
  readonly plan: ProductPlan;
  readonly proof: Proof;
  readonly completionTime: number;
}

function provenPartOf(answer: Answer): ProvenPart | null {
  if (answer.kind !== 'plan' || answer.slowestProduct === null) return null;
  const { proof, completionTime, slowestProduct: product } = answer;
  const plan = answer.products[product];
  return plan && proof && completionTime !== null ? { product, plan, proof, completionTime } : null;
}

function proofOfProduct(problem: Problem, proven: ProvenPart): string {
  const { product, plan, proof, completionTime } = proven;
  const { measure } = problem.settings;
  const time = sayTime(problem, completionTime);
  if (proof.kind === 'commitment') {
    const quantity = quantityOfProduct(problem, proof.quantity, product);
    return say('proof.commitment', { measure, quantity, time, ...routeEnds(problem, proof) });
  }
  if (proof.deliverable === 0 && !proof.first) return say('proof.noLoad', { measure, time });

  const places = placesInProof(problem, proven, proof);
  const facts = factsOfCut(problem, proven, proof, places, time);
  const said = places.fromSupply ? fromSupplySide(facts) : fromDemandSide(facts);
  if (proof.first) return sentences(...said, priorityGetsLess(problem, product, proof, proof.first));
  // The two sums are a proof by themselves only if the plan moves the whole quantity of the side that is described.
  const total =
    plan.shares && !places.fromSupply
      ? exactSum(plan.shares)
      : totalQuantity(problem, places.fromSupply ? 'suppliers' : 'consumers', product);
  if (total !== plan.delivered) {
    const most = quantityOfProduct(problem, proof.deliverable, product);
    said.push(say('proof.deliversLess', { measure, most, delivered: showNumber(plan.delivered) }));
  }
  return sentences(...said);
}

function priorityGetsLess(
  problem: Problem,
  product: number,
  cut: Cut,
  { upTo, delivered }: FirstPriorities,
): string {
  const highest = problem.consumers.reduce((least, _, to) => Math.min(least, priorityOf(problem, to)), upTo);
  return say('proof.priorityGetsLess', {
    measure: problem.settings.measure,
    most: quantityOfProduct(problem, cut.deliverable, product),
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

function factsOfCut(
  problem: Problem,
  { product, plan: { shares } }: ProvenPart,
  cut: Cut,
  places: Places,
  time: string,
): CutFacts {
  const amount = (quantity: number): string => quantityOfProduct(problem, quantity, product);
  const names = (side: Side): string => listed(places[side].map((index) => placeName(problem, side, index)));
  const supply = exactSum(places.suppliers.map((index) => quantityAt(problem, 'suppliers', index, product)));
  const demand = exactSum(
    places.consumers.map((index) => shares?.[index] ?? quantityAt(problem, 'consumers', index, product)),
  );
  return {
    measure: problem.settings.measure,
    time,
    suppliers: names('suppliers'),
    supplierCount: places.suppliers.length,
    supply: amount(supply),
    consumers: names('consumers'),
    consumerCount: places.consumers.length,
    demand: amount(demand),
    shared: shares !== null,
    hasLimits: cut.routeLimits > 0,
    limits: amount(cut.routeLimits),
    hasCommitted: cut.committedElsewhere > 0,
    committed: amount(cut.committedElsewhere),
    uncommitted: amount(exactDifference(supply, cut.committedElsewhere)),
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

export function proofPlacesOf(problem: Problem, answer: Answer): Record<Side, Set<number>> | null {
  const proven = provenPartOf(answer);
  if (!proven) return null;
  const { proof } = proven;
  const named =
    proof.kind === 'cut'
      ? placesInProof(problem, proven, proof)
      : { suppliers: [proof.from], consumers: [proof.to] };
  return { suppliers: new Set(named.suppliers), consumers: new Set(named.consumers) };
}
