/**
 * Reads an extract in two passes, the ways and then their nodes. Most nodes belong to houses and fields. A single pass
 * would have to keep every node, as the nodes come before the ways that tell which are needed.
 */
import { createHash } from 'node:crypto';
import { Refusal } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import { ABSENT, type OsmWays } from '../graph/build-graph';
import { positionAt, UNITS_IN_DEGREE, type MapTown, type Rule } from '../graph/graph';
import { IntList } from '../graph/int-list';
import { townIn } from '../graph/town-names';
import { dataBlobs, unpacked, type Blob, type Extract } from './blobs';
import { PbfBlock, type Tags } from './block';
import { IdSet } from './id-set';
import { BARRIER_KEYS, barrierRule, RULE_KEYS, wayRule } from './tags';
import { ensure } from './wire';

/** Names, rules and towns are kept on the heap. This limit keeps a file made of nothing else from filling the heap. */
const MOST_ON_HEAP = 3_000_000;
const NO_ROAD = -1;

type Role = 'rule' | 'name' | 'ref' | 'place' | 'none';

function roleOf(key: string): Role {
  if (RULE_KEYS.has(key)) return 'rule';
  return key === 'name' || key === 'ref' || key === 'place' ? key : 'none';
}

/** Remembers the rule for a list of tags. The trie branches by a key, its value, the next key and so on. */
interface RuleTrie {
  rule?: number;
  branches?: Map<number, RuleTrie>;
}

function branchOf(trie: RuleTrie, text: number): RuleTrie {
  trie.branches ??= new Map();
  let branch = trie.branches.get(text);
  if (!branch) {
    branch = {};
    trie.branches.set(text, branch);
  }
  return branch;
}

export async function readExtract(
  extract: Extract,
  onShare: (share: number) => void,
): Promise<OsmWays & { hash: string }> {
  const blobs = await dataBlobs(extract);
  const withNodes = [] as Blob[];
  const reader = new ExtractReader(extract.name);
  const hash = createHash('sha1');
  for await (const { blob, packed, block } of unpacked(extract, blobs)) {
    hash.update(packed);
    if (reader.takeWays(new PbfBlock(block))) withNodes.push(blob);
    onShare(blob.start / extract.size / 2);
  }
  reader.makeRoomForNodes();
  for await (const { blob, block } of unpacked(extract, withNodes)) {
    reader.takeNodes(new PbfBlock(block));
    onShare(0.5 + blob.start / (withNodes.at(-1) ?? blob).start / 2);
  }
  return { ...reader.ways(), hash: hash.digest('hex') };
}

class ExtractReader {
  private readonly ids = new IdSet();
  /** The ways' nodes, as handles of `ids`, one way after another. */
  private readonly nodes = new IntList();
  private readonly wayEnds = new IntList();
  private readonly wayRules = new IntList();
  private readonly wayNames = new IntList();
  private readonly rules: Rule[] = [];
  private readonly sharedRules = new Map<string, number>();
  private readonly names = new Map<string, number>([['', 0]]);
  private readonly barriers = new Map<number, number>();
  private readonly towns: MapTown[] = [];
  /** Towns that are drawn as an outline, each with its nodes' handles. */
  private readonly outlines: { tags: Tags; nodes: number[] }[] = [];
  private outlinePoints = 0;
  private x = new Int32Array();
  private y = new Int32Array();

  constructor(private readonly fileName: string) {}

  takeWays(block: PbfBlock): boolean {
    // Within a block equal texts have equal numbers, so each text is interpreted once.
    const roles: Role[] = [];
    const nameNumbers: number[] = [];
    const rulesByTags: RuleTrie = {};
    const addNode = (id: number): void => this.nodes.push(this.ids.add(id));
    return block.eachWay((tags, eachNode) => {
      let known = rulesByTags;
      let name = 0;
      for (let k = 0; k < tags.length; k += 2) {
        roles[tags[k]] ??= roleOf(block.text(tags[k]));
        const role = roles[tags[k]];
        if (role === 'rule') known = branchOf(branchOf(known, tags[k]), tags[k + 1]);
        else if (role === 'name' || (role === 'ref' && name === 0)) name = tags[k + 1];
        else if (role === 'place') this.addOutline(block.tagsOf(tags), eachNode);
      }
      const rule = known.rule ?? this.numberOf(wayRule(block.tagsOf(tags)));
      if (rule === NO_ROAD || !this.rules[rule].crossing) known.rule = rule;
      if (rule === NO_ROAD) return;
      eachNode(addNode);
      this.wayEnds.push(this.nodes.length);
      this.wayRules.push(rule);
      if (name) nameNumbers[name] ??= this.numberOfName(block.text(name));
      this.wayNames.push(name ? nameNumbers[name] : 0);
      this.refuseTooMany();
    });
  }

  private numberOfName(name: string): number {
    const number = this.names.get(name) ?? this.names.size;
    this.names.set(name, number);
    return number;
  }

  private addOutline(tags: Tags, eachNode: (visit: (id: number) => void) => void): void {
    if (!townIn(tags, positionAt(0, 0))) return;
    const nodes: number[] = [];
    eachNode((id) => nodes.push(this.ids.add(id)));
    this.outlines.push({ tags, nodes });
    this.outlinePoints += nodes.length;
    this.refuseTooMany();
  }

  private numberOf(rule: Rule | null): number {
    if (!rule) return NO_ROAD;
    if (rule.crossing) return this.addRule(rule);
    const key = JSON.stringify(rule);
    const number = this.sharedRules.get(key) ?? this.addRule(rule);
    this.sharedRules.set(key, number);
    return number;
  }

  private addRule(rule: Rule): number {
    this.rules.push(rule);
    return this.rules.length - 1;
  }

  private refuseTooMany(): void {
    const onHeap =
      this.names.size + this.rules.length + this.barriers.size + this.towns.length + this.outlines.length;
    if (this.nodes.length + this.outlinePoints > LIMITS.mapPoints || onHeap > MOST_ON_HEAP)
      throw new Refusal(say('roads.file.tooManyRoads', { name: this.fileName, limit: LIMITS.mapPoints }));
  }

  makeRoomForNodes(): void {
    const count = this.ids.seal();
    this.x = new Int32Array(count).fill(ABSENT);
    this.y = new Int32Array(count);
  }

  takeNodes(block: PbfBlock): void {
    block.eachNode((id, x, y, tags) => {
      ensure(Math.abs(x) <= 180 * UNITS_IN_DEGREE && Math.abs(y) <= 90 * UNITS_IN_DEGREE);
      const node = this.ids.find(id);
      if (node >= 0) {
        this.x[node] = x;
        this.y[node] = y;
      }
      for (let k = 0; k < tags.length; k += 2) {
        const key = block.text(tags[k]);
        if (key === 'place') this.addTown(townIn(block.tagsOf(tags), positionAt(x, y)));
        else if (node >= 0 && BARRIER_KEYS.has(key)) this.addBarrier(node, barrierRule(block.tagsOf(tags)));
      }
    });
  }

  private addTown(town: MapTown | null): void {
    if (town) this.towns.push(town);
    this.refuseTooMany();
  }

  private addBarrier(node: number, rule: Rule | null): void {
    if (rule) this.barriers.set(node, this.numberOf(rule));
    this.refuseTooMany();
  }

  ways(): OsmWays {
    const { ids, x, y, rules, barriers, towns } = this;
    const nodes = this.nodes.values;
    for (let at = 0; at < nodes.length; at++) nodes[at] = ids.numberOf(nodes[at]);
    const bySize = (a: MapTown, b: MapTown): number => a.rank - b.rank;
    return {
      nodes,
      x,
      y,
      rules,
      barriers,
      names: [...this.names.keys()],
      ends: this.wayEnds.values,
      rule: this.wayRules.values,
      name: this.wayNames.values,
      // Towns mapped as points come first, as a point marks a town's centre better than an outline does.
      towns: [...towns, ...this.outlinedTowns()].sort(bySize),
    };
  }

  private outlinedTowns(): MapTown[] {
    return this.outlines.flatMap(({ tags, nodes }) => {
      const known = nodes
        .map((handle) => this.ids.numberOf(handle))
        .filter((node) => this.x[node] !== ABSENT);
      const middle = (along: Int32Array): number =>
        known.reduce((sum, node) => sum + along[node], 0) / known.length;
      return (known.length > 0 && townIn(tags, positionAt(middle(this.x), middle(this.y)))) || [];
    });
  }
}
