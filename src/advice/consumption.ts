/** The same site with more or less consumption. */
import { Decimal, ONE, optionalDecimal } from '../base/decimal';
import { isNewSite, pastYearOf, utilisationOf } from '../billing/past-year';
import type { Prepared } from '../billing/prepare';
import { powerOf } from '../billing/price-scenario';
import { daysIn, formatDay } from '../calendar/day';
import { shapeOf } from '../metering/load-shapes';
import { scaledUsage } from '../metering/scaled-usage';
import { typedUsage } from '../metering/typed-usage';
import type { Usage } from '../metering/usage';
import { yearlyKWhOf } from './yearly';

/** These grow with the energy drawn, so that tg φ and the shares of storage and clusters stay as they are. */
const PROPORTIONAL = ['inductiveKvarh', 'capacitiveKvarh', 'controlledKWh', 'returnedKWh', 'clusterKWh'] as const;

function scaledFigure(value: string | undefined, factor: Decimal): string | undefined {
  return optionalDecimal(value)?.times(factor).toFixed();
}

/** Scales the past year too. The peaks stay: more traffic makes a charger busier, not stronger. */
export function withConsumption(prepared: Prepared, factor: Decimal): Prepared {
  if (factor.eq(1)) return prepared;
  const usages = prepared.usages.map((usage) => {
    const given = { ...usage.given };
    for (const field of PROPORTIONAL) given[field] = scaledFigure(given[field], factor);
    return { ...scaledUsage(usage, factor, ONE), demand: usage.demand, given };
  });
  return { ...prepared, usages, site: { ...prepared.site, annualKWh: scaledFigure(prepared.site.annualKWh, factor) } };
}

export function isInFirstYear({ site, usages }: Prepared): boolean {
  return usages.some(({ span }) => isNewSite(site, span));
}

/** A new site as it will be billed once it has a year behind it. */
export function established(prepared: Prepared): Prepared {
  return isInFirstYear(prepared) ? { ...prepared, site: { ...prepared.site, supplyFrom: undefined } } : prepared;
}

/** Nothing times a factor is still nothing, so a site with no consumption gets some, by its load shape. */
export function scalable(prepared: Prepared): Prepared {
  const { site, usages, zoneClock } = prepared;
  const withoutYear = { ...site, annualKWh: undefined };
  if (yearlyKWhOf(prepared).gt(0)) {
    return optionalDecimal(site.annualKWh)?.isZero() ? { ...prepared, site: withoutYear } : prepared;
  }
  const shaped = ({ span, given, demand }: Usage): Usage => {
    const reading = { from: formatDay(span.from), to: formatDay(span.to), kWh: String(1000 * daysIn(span)) };
    return {
      ...typedUsage(reading, undefined, { shape: shapeOf(site), clock: zoneClock }),
      given: { months: given.months, contractedKW: given.contractedKW },
      demand,
    };
  };
  return { ...prepared, site: withoutYear, usages: usages.map(shaped) };
}

/** Each bill's utilisation of its contracted power. None where a power is not known. */
export function utilisationsOf(prepared: Prepared): Decimal[] {
  const { site, usages } = prepared;
  const powers = usages.flatMap((usage) => {
    const kW = powerOf(prepared, usage);
    return kW ? [{ span: usage.span, kW }] : [];
  });
  if (powers.length < usages.length) return [];
  const otherKW = optionalDecimal(site.contractedKW);
  return usages.map(({ span }) => utilisationOf(pastYearOf(site, usages, span), powers, otherKW).value);
}

const FACTOR_DIGITS = 12;

/** A factor of fifty digits would slow down every product, and twelve place a point well within a grosz. */
export function shortFactor(factor: Decimal): Decimal {
  return factor.toSignificantDigits(FACTOR_DIGITS, Decimal.ROUND_DOWN);
}

/**
 * The factors of consumption on both sides of em's step. Each bill has a past year of its own, so the step
 * may be a flight of them: these are its first and its last.
 */
export function emStepFactors(prepared: Prepared): { below: Decimal; above: Decimal }[] {
  const threshold = prepared.tariff.rules.em?.threshold;
  const utilisations = utilisationsOf(prepared).filter(
    (value, index) => value.gt(0) && !isNewSite(prepared.site, (prepared.usages[index] as Usage).span),
  );
  if (threshold === undefined || utilisations.length === 0) return [];
  const [first, last] = [Decimal.max(...utilisations), Decimal.min(...utilisations)].map((value) =>
    shortFactor(Decimal.div(threshold, value).toSignificantDigits(30)),
  ) as [Decimal, Decimal];
  return (first.eq(last) ? [first] : [first, last]).map((below) => ({
    below,
    above: shortFactor(below.times(ONE.plus(`1e${2 - FACTOR_DIGITS}`))),
  }));
}
