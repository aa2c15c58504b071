/** What a tariff offers, so that a form shows nothing that would be refused. */
import {
  APPLICANTS,
  DAMAGES,
  METERINGS,
  SERVICES,
  type Applicant,
  type Damage,
  type FeeRow,
  type FeeRules,
  type Fees,
  type Metering,
  type Service,
} from '../tariff/fees-schema';
import type { Tariff } from '../tariff/schema';
import { VOLTAGES, type Voltage } from '../tariff/schema-parts';
import { groupsWithPrice, zonesWithPrice } from './credit-price';
import { pricedNames } from './fee-row';
import { meteringsOf } from './lump-energy';
import { DAMAGE_FIELDS, type DamageField } from './meter-damage';
import type { FeeKind } from './request';
import { serviceFields, type ServiceField } from './services';

/** The part of a tariff's `fees` that prices each fee, in the order of a menu. */
export const FEE_PARTS = {
  connection: 'connection',
  reconnection: 'reconnection',
  services: 'services',
  'voltage-credit': 'voltageCredit',
  'outage-credit': 'outageCredit',
  'service-credit': 'serviceCredit',
  'illegal-use': 'illegalUse',
  'meter-damage': 'damage',
  correction: 'correction',
} as const satisfies Record<FeeKind, keyof Fees>;

interface RowOffer<Field> {
  clause: string;
  fields: Field[];
  voltages: Voltage[];
  meterings: Metering[];
}

export interface FeeOffer {
  fees: FeeKind[];
  /** The choices for a request's own `voltage`. */
  voltages: Partial<Record<FeeKind, Voltage[]>>;
  applicants: readonly Applicant[];
  /** The clauses on connection that the text lacks. */
  missingClauses?: string;
  services: ({ service: Service } & RowOffer<ServiceField>)[];
  damages: ({ damage: Damage } & RowOffer<DamageField>)[];
  /** A standard without `voltages` applies at all of them. */
  standards: FeeRules<'serviceCredit'>['standards'];
  /** For tampering. */
  meterings: Metering[];
  /** Where credits take the tariff's own energy price. */
  priceGroups: { group: string; zones: string[] }[];
}

export function feesOf({ fees }: Tariff): FeeKind[] {
  return (Object.keys(FEE_PARTS) as FeeKind[]).filter((fee) => fees?.[FEE_PARTS[fee]]);
}

function rowOffer<Field>(row: FeeRow, fields: Field[]): RowOffer<Field> {
  return { clause: row.clause, fields, voltages: pricedNames(row, VOLTAGES), meterings: pricedNames(row, METERINGS) };
}

export function feeOffer(tariff: Tariff): FeeOffer {
  const {
    connection,
    reconnection,
    services,
    outageCredit,
    serviceCredit,
    illegalUse,
    damage: damages = {},
    ownEnergyPrice,
  } = tariff.fees ?? {};
  return {
    fees: feesOf(tariff),
    voltages: {
      connection: connection?.voltages,
      reconnection: reconnection && pricedNames(reconnection, VOLTAGES),
      'outage-credit': outageCredit && VOLTAGES.filter((voltage) => outageCredit.multiples[voltage]),
      'service-credit': VOLTAGES.filter((voltage) =>
        serviceCredit?.standards.some(({ voltages }) => voltages?.includes(voltage) ?? true),
      ),
    },
    applicants: connection ? APPLICANTS : [],
    missingClauses: connection?.gap,
    services: SERVICES.flatMap((service) => {
      const row = services?.rows[service];
      return row ? [{ service, ...rowOffer(row, serviceFields(service, row)) }] : [];
    }),
    damages: DAMAGES.flatMap((damage) => {
      const row = damages[damage];
      return row ? [{ damage, ...rowOffer(row, DAMAGE_FIELDS[damage]) }] : [];
    }),
    standards: serviceCredit?.standards ?? [],
    meterings: illegalUse ? meteringsOf(illegalUse) : [],
    priceGroups: (ownEnergyPrice ? groupsWithPrice(tariff) : []).map((group) => ({
      group: group.id,
      zones: zonesWithPrice(tariff, group),
    })),
  };
}
