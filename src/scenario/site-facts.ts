import { optionalDecimal, type Decimal } from '../base/decimal';
import type { Applicant } from '../tariff/eligibility';
import type { Audience, Group } from '../tariff/group-schema';
import { defaultVoltage, isUnmetered } from '../tariff/groups';
import type { Voltage } from '../tariff/schema-parts';
import type { Site, Use } from './schema';

/** A site with the defaults that follow from its group filled in. */
export type KnownSite = Site & { use: Use; voltage: Voltage };

export function defaultUse({ criteria: { audience } }: Group): Use {
  return audience === 'unmetered' ? 'business' : audience;
}

export function knownSite(site: Site, groups: readonly Group[], group: Group): KnownSite {
  return { ...site, use: site.use ?? defaultUse(group), voltage: site.voltage ?? defaultVoltage(groups, group) };
}

function audiencesOf(use: Use): Audience[] {
  if (use === 'household') return ['household'];
  return use === 'business' || use === 'storage' ? ['business'] : ['business', use];
}

export function applicantOf(site: KnownSite, powersKW: readonly Decimal[], current?: Group): Applicant {
  // A siren needs no contracted power, and without one no other group can be priced.
  const metered = site.siren && powersKW.length === 0 ? [] : audiencesOf(site.use);
  return {
    // An unmetered group is never offered to a site that has a meter.
    audiences: [...metered, ...(current && isUnmetered(current) ? (['unmetered'] as const) : [])],
    voltage: site.voltage,
    powersKW,
    fuseA: optionalDecimal(site.fuseA),
    conditions: site,
    currentGroup: current?.id,
  };
}
