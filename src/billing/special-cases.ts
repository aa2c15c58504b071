import { refuse } from '../base/problem';
import type { Reading, Scenario, Site } from '../scenario/schema';
import type { Special } from '../tariff/rules-schema';
import type { Tariff } from '../tariff/schema';

/** The special way of billing that each field asks for. */
export const SPECIAL_SITE_FIELDS = {
  prosumer: 'prosumer',
  prepaid: 'prepaid',
  powerReduced: 'reducedPower',
  lossPercent: 'transformerLosses',
  lineLossPercent: 'lineLosses',
  intensityPercent: 'intensity',
  industryPercent: 'industry',
  specialCustomer: 'specialCustomer',
  clusterSharePercent: 'cluster',
  siren: 'siren',
  supplySecurityPercent: 'supplySecurity',
  freeze: 'freeze',
} as const satisfies Partial<Record<keyof Site, keyof Special>>;

export const SPECIAL_READING_FIELDS = {
  returnedKWh: 'storage',
  pumpedM3: 'pumpedStorage',
  turbineM3: 'pumpedStorage',
  clusterKWh: 'cluster',
  directLineKWh: 'directLine',
  securityLostHours: 'supplySecurity',
  generatorKWh: 'generator',
  excessMetered: 'excessMetered',
} as const satisfies Partial<Record<keyof Reading, keyof Special>>;

/** A case that the tariff does not have is refused by name, never ignored. */
export function refuseMissingCases({ site, readings = [] }: Scenario, { special, about }: Tariff): void {
  const demand = (fields: Record<string, keyof Special>, values: object, at: string): void => {
    for (const [field, value] of Object.entries(values)) {
      const name = fields[field];
      if (name && value !== undefined && value !== false && !special[name]) {
        refuse('not-in-tariff', `${at}.${field}`, { operator: about.operator });
      }
    }
  };
  demand(SPECIAL_SITE_FIELDS, site, 'site');
  if (site.use === 'storage') demand({ use: 'storage' }, site, 'site');
  site.waivers?.forEach((waiver, index) => demand({ of: `${waiver.of}Waiver` }, waiver, `site.waivers[${index}]`));
  const { industryPercent } = site;
  const percents = special.industry?.countedPercents ?? [];
  if (industryPercent !== undefined && !percents.some((allowed) => Number(allowed) === Number(industryPercent))) {
    refuse('not-one-of', 'site.industryPercent', { options: percents.join(', ') });
  }
  readings.forEach((reading, index) => {
    const at = `readings[${index}]`;
    demand(SPECIAL_READING_FIELDS, reading, at);
    for (const field of ['returnedKWh', 'pumpedM3'] as const) {
      if (reading[field] !== undefined && site.use !== 'storage') {
        refuse('only-with', `${at}.${field}`, { other: 'site.use = storage' });
      }
    }
    if (reading.securityLostHours !== undefined && site.supplySecurityPercent === undefined) {
      refuse('only-with', `${at}.securityLostHours`, { other: 'site.supplySecurityPercent' });
    }
  });
}
