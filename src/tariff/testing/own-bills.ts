import { compare } from '../../advice/compare';
import { prepare, type Prepared } from '../../billing/prepare';
import { price } from '../../billing/price-scenario';
import { readScenario } from '../../scenario/read-scenario';
import type { Tariff } from '../schema';

/** Through JSON, as a scenario carries its own tariff to another browser. */
function prepared(ownTariff: Tariff, fields: object): Prepared {
  const input = { version: 1, tariff: ownTariff.about.id, ownTariff, ...fields };
  const scenario = readScenario(JSON.parse(JSON.stringify(input)));
  return prepare(scenario, scenario.ownTariff!);
}

export function billUnder(tariff: Tariff, fields: object) {
  const { bills, net, notices } = price(prepared(tariff, fields));
  const rates = Object.fromEntries(bills[0]!.lines.map(({ charge, rate }) => [charge, rate.value.toFixed()]));
  return { net: net.toFixed(2), rates, notices: notices.map(({ code }) => code) };
}

/** The net total of each group that is ranked. */
export function rankingUnder(tariff: Tariff, fields: object): Record<string, string> {
  return Object.fromEntries(
    compare(prepared(tariff, fields)).ranked.map(({ group, net }) => [group.id, net.toFixed(2)]),
  );
}
