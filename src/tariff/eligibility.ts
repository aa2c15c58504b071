import type { Decimal } from '../base/decimal';
import { inRange } from '../base/range';
import type { Audience, Condition, Group } from './group-schema';
import type { Voltage } from './schema-parts';

/** What decides the groups that a site may take. */
export interface Applicant {
  /** Whose groups are open to it. */
  audiences: readonly Audience[];
  voltage: Voltage;
  /** Every contracted power that its bills have. */
  powersKW: readonly Decimal[];
  fuseA?: Decimal;
  conditions: Partial<Record<Condition, boolean>>;
  /** The group that it is in, which it may keep even if that is closed to newcomers. */
  currentGroup?: string;
}

export type Obstacle = 'audience' | 'voltage' | 'power' | 'fuse' | 'condition' | 'closed';

type Criteria = Group['criteria'];

function fitsRange({ kW, orFuseOverA }: Criteria, contractedKW: Decimal, fuseA: Decimal | undefined): boolean {
  const openedByFuse = orFuseOverA !== undefined && fuseA?.gt(orFuseOverA);
  return !kW || inRange(contractedKW, openedByFuse ? { under: kW.under, upTo: kW.upTo } : kW);
}

function fitsFuse({ maxFuseA }: Criteria, fuseA: Decimal | undefined): boolean {
  return maxFuseA === undefined || !fuseA?.gt(maxFuseA);
}

export function fitsPower(criteria: Criteria, contractedKW: Decimal, fuseA: Decimal | undefined): boolean {
  return fitsRange(criteria, contractedKW, fuseA) && fitsFuse(criteria, fuseA);
}

/** Everything that keeps a site out of a group, the most basic first. None means that the group is open to it. */
export function obstaclesTo({ id, criteria }: Group, applicant: Applicant): Obstacle[] {
  const { audiences, voltage, powersKW, fuseA, conditions, currentGroup } = applicant;
  const met: Record<Obstacle, boolean> = {
    audience: audiences.includes(criteria.audience),
    voltage: (criteria.voltage ?? voltage) === voltage,
    power: powersKW.every((kW) => fitsRange(criteria, kW, fuseA)),
    fuse: fitsFuse(criteria, fuseA),
    condition: criteria.requires?.some((all) => all.every((condition) => conditions[condition])) ?? true,
    closed: !criteria.closed || id === currentGroup,
  };
  return (Object.keys(met) as Obstacle[]).filter((obstacle) => !met[obstacle]);
}
