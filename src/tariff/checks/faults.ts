/** The faults that would crash or misprice the engine. Every tariff that is read passes here, so it stays small. */
import type { Problem, ProblemCode } from '../../base/problem';
import type { Group } from '../group-schema';
import type { Tariff } from '../schema';
import { namingFaults, neighboursOf, referenceFaults, type Faults } from './names';
import { rateFaults } from './rate-faults';
import { zoneFaults } from './zone-faults';

const MAX_NAMED_TABLES = 60;
const MAX_FAULTS = 50;

const idsOf = (items: readonly { id: string }[] = []): string[] => items.map(({ id }) => id);

function* groupFaults(tariff: Tariff, group: Group, index: number): Faults {
  const at = `groups[${index}]`;
  const earlier = tariff.groups.slice(0, index).filter(({ area }) => !area || !group.area || area === group.area);
  yield* namingFaults(group.id, idsOf(earlier), `${at}.id`);
  yield* referenceFaults(group.area, idsOf(tariff.areas), `${at}.area`);
  yield* referenceFaults(group.zones, Object.keys(tariff.zoneTables), `${at}.zones`);

  const neighbours = neighboursOf(tariff, group);
  yield* referenceFaults(group.emOf, idsOf(neighbours.filter(({ emOf }) => !emOf)), `${at}.emOf`);
  const bases = idsOf(neighbours.filter(({ base }) => base));
  yield* referenceFaults(group.borrows?.printedFor, bases, `${at}.borrows.printedFor`);
  if (group.emOf && !tariff.rules.em) yield { code: 'only-with', field: `${at}.emOf`, values: { other: 'rules.em' } };
  // A group that borrows takes the base group's rates, and nothing else of it.
  for (const other of ['zones', 'threshold', 'borrows'] as const) {
    if (group.base && group[other]) yield { code: 'only-one-of', field: `${at}.base`, values: { other } };
  }
  yield* rateFaults(tariff, group, at);
}

function* allFaults(tariff: Tariff): Faults {
  const { about, groups, rules } = tariff;
  for (const field of ['zoneTables', 'seasons'] as const) {
    const names = Object.keys(tariff[field] ?? {});
    if (names.length > MAX_NAMED_TABLES) return yield { code: 'too-long', field, values: { max: MAX_NAMED_TABLES } };
    for (const name of names) yield* namingFaults(name, [], `${field}.${name}`);
  }
  yield* namingFaults(about.id, [], 'about.id');
  if (about.term && about.term.to < about.term.from) yield { code: 'ends-before-start', field: 'about.term.to' };
  const areas = idsOf(tariff.areas);
  for (const [index, id] of areas.entries()) yield* namingFaults(id, areas.slice(0, index), `areas[${index}].id`);
  for (const area of areas.length > 0 ? areas : [undefined]) {
    const offered = idsOf(groups.filter((group) => !group.area || group.area === area));
    if (area && offered.length === 0) {
      yield { code: 'area-without-groups', field: `areas[${areas.indexOf(area)}].id`, values: { value: area } };
    }
    yield* referenceFaults(rules.reactive?.priceOfGroup, offered, 'rules.reactive.priceOfGroup');
  }
  for (const [name, table] of Object.entries(tariff.zoneTables)) yield* zoneFaults(table, `zoneTables.${name}`);
  for (const [index, group] of groups.entries()) yield* groupFaults(tariff, group, index);
}

/** The first of them. `at` is the tariff's own path, where it lies inside another document. */
export function faultsIn(tariff: Tariff, at = ''): Problem<ProblemCode>[] {
  const faults: Problem<ProblemCode>[] = [];
  for (const fault of allFaults(tariff)) {
    if (faults.push({ ...fault, field: at + fault.field }) === MAX_FAULTS) break;
  }
  return faults;
}
