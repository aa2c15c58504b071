/** What the page works out after a keystroke, and the search for the best power. Enea's tariff has the most groups. */
import { bestPowers } from '../src/advice/best-power';
import { compare, type Comparison } from '../src/advice/compare';
import { savingsOf } from '../src/advice/savings';
import { prepare, type Prepared } from '../src/billing/prepare';
import type { Curve } from '../src/metering/curve';
import { ms, underMs, type Row } from './row';
import { factoryCurve, loaded, typedYear } from './sites';
import { medianMs } from './timing';

/** Each call starts from a new scenario with another power, as a keystroke does. */
async function keystrokes(fields: object, curve?: Curve): Promise<() => [Prepared, Comparison]> {
  const [scenario, tariff] = await loaded({ tariff: 'enea-2026', ...fields });
  let count = 0;
  return () => {
    const typed = structuredClone(scenario);
    typed.site.contractedKW = String(Number(scenario.site.contractedKW) - (count++ % 5));
    const prepared = prepare(typed, tariff, curve);
    return [prepared, compare(prepared)];
  };
}

export async function repricing(): Promise<Row[]> {
  const small = { group: 'C11', site: { contractedKW: 30, use: 'charging', prepaid: true } };
  const metered = await keystrokes(small, factoryCurve(32, 15));
  const typed = await keystrokes({ ...small, readings: typedYear({ kWh: 5200, maxDemandKW: 24 }) });
  const large = { group: 'B21', site: { contractedKW: 4500, connectionKW: 5000, use: 'charging' } };
  const searched = await keystrokes(large, factoryCurve(4000, 15));
  const typedSite = typed();
  const [meteredMs, typedMs, savingsMs, searchMs] = await medianMs(
    metered,
    typed,
    () => savingsOf(...typedSite),
    () => bestPowers(...searched()),
  );
  const groups = (site: [Prepared, Comparison]): string => `${site[1].ranked.length} groups`;
  return [
    underMs(`Another power with a year of quarter-hours loaded, ${groups(metered())} repriced`, meteredMs, 50),
    { work: `Another power with twelve typed readings, ${groups(typedSite)} repriced`, measured: ms(typedMs) },
    { work: 'The largest savings for those readings', measured: ms(savingsMs) },
    underMs(`The best power up to 5 000 kW for a year of quarter-hours, ${groups(searched())}`, searchMs, 200),
  ];
}
