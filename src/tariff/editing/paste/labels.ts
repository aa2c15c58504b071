/** The words by which Polish tariffs and invoices name a rate. The patterns are for folded text. */
import type { Rate, RatedCharge, RateUnit } from '../../rate-schema';

export interface Label extends Pick<Rate, 'season' | 'days' | 'phases' | 'cycle' | 'remoteReading' | 'utilisation'> {
  /** `other` is a figure that is no rate of a group: a national rate, a seller's fee or a gross price. */
  charge?: RatedCharge | 'other';
  /** Any one of these; empty for the whole day. */
  zones?: string[];
}

const zone = (name: string): Label => ({ zones: [name] });
const months = (digit: number, word: string): RegExp => new RegExp(`(${digit} ?[-–]? ?|${word})(miesie|m-c)\\w*`, 'y');

/** The first that matches wins. */
export const LABELS: readonly [RegExp, Label][] = [
  [/oze\b|(kogener|mocow|biern|handlow|akcyz|przekrocz|brutto|specjaln)\w*/y, { charge: 'other' }],
  [/stal[aye]\w*/y, { charge: 'network-fixed' }],
  [/zmienn\w*/y, { charge: 'network-variable' }],
  [/jakosc\w*/y, { charge: 'quality' }],
  [/abonam\w*/y, { charge: 'subscription' }],
  [/przejsc\w*/y, { charge: 'transition' }],
  [/systemow\w*/y, { charge: 'system' }],
  [/energi\w* czynn\w*|cen\w (za )?energi\w*/y, { charge: 'energy' }],

  [/(dzien|dni\w*) robocz\w*/y, { days: 'working' }],
  [/(dzien|dni\w*) woln\w*/y, { days: 'off' }],
  [/calodob\w*/y, { zones: [] }],
  [/dzienn\w* pozaszczyt\w*/y, zone('day-off-peak')],
  [/dzienn\w* szczyt\w*/y, zone('day-peak')],
  [/(szczy[tc]\w* )?przedpoludn\w*/y, zone('morning-peak')],
  [/(szczy[tc]\w* )?popoludn\w*/y, zone('afternoon-peak')],
  [/poza ?szczyt\w*/y, zone('off-peak')],
  [/szczy[tc]\w*/y, zone('peak')],
  [/dzien(n\w*)?\b/y, zone('day')],
  [/noc(n\w*)?\b/y, zone('night')],
  [/pozostal\w*/y, zone('rest')],
  [/dolin\w*/y, zone('valley')],
  [/zalecan\w* pob\w*/y, zone('recommended')],
  [/ograniczan\w*/y, zone('restricted')],

  [/lato\b|letni\w*/y, { season: 'summer' }],
  [/zima\b|zimow\w*/y, { season: 'winter' }],
  [/(1 ?[-–]? ?|jedno)faz[\w.]*/y, { phases: 1 }],
  [/(3 ?[-–]? ?|troj)faz[\w.]*/y, { phases: 3 }],
  [/10 ?[-–]? ?dni\w*|dekad\w*/y, { cycle: 'ten-day' }],
  [months(12, 'dwunasto'), { cycle: 12 }],
  [months(1, 'jedno'), { cycle: 1 }],
  [months(2, 'dwu'), { cycle: 2 }],
  [months(3, 'trzy'), { cycle: 3 }],
  [months(4, 'cztero'), { cycle: 4 }],
  [months(6, 'szescio'), { cycle: 6 }],
  [/zdaln\w*/y, { remoteReading: true }],
  [/nisk\w* wykorzyst\w*/y, { utilisation: 'low' }],
  [/wysok\w* wykorzyst\w*/y, { utilisation: 'high' }],
];

const MONTH = String.raw`(m-?ca?\b|mies\w*\.?|month|mo\.)`;
const per = (rest: string): RegExp => new RegExp(String.raw`(zl|pln) ?(/|na|za) ?${rest}`, 'y');

export const UNITS: readonly [RegExp, RateUnit][] = [
  [per('kwh\\b'), 'zł/kWh'],
  [per('mwh\\b'), 'zł/MWh'],
  [per(`kw( ?/ ?${MONTH}|(?![\\w/]))`), 'zł/kW/month'],
  [per(`mw( ?/ ?${MONTH}|(?![\\w/]))`), 'zł/MW/month'],
  [per(MONTH), 'zł/month'],
];

/** One label from several. The first charge stands, unless another word says that it is no group's rate. */
export function merged(...labels: readonly (Label | undefined)[]): Label {
  return labels.reduce<Label>((sum, label = {}) => {
    const charge = label.charge === 'other' ? label.charge : (sum.charge ?? label.charge);
    const zones = sum.zones && label.zones && [...sum.zones, ...label.zones];
    return { ...sum, ...label, ...(charge && { charge }), ...(zones && { zones }) };
  }, {});
}

/** A label that names no charge is of the one above it or to its left, or else of the one that such words go with. */
export function chargeOf(label: Label, inherited: Label['charge']): Label['charge'] {
  if (label.charge) return label.charge;
  if (inherited === 'other') return inherited;
  if (label.cycle || label.remoteReading) return 'subscription';
  if (label.phases) return 'network-fixed';
  const takesZones = inherited === 'quality' || inherited === 'energy' || inherited === 'system';
  return label.zones && !takesZones ? 'network-variable' : inherited;
}
