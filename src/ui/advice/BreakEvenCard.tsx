import { useMemo, type ReactNode } from 'react';
import { consumptionBreakEven, zoneBreakEven } from '../../advice/break-even';
import type { Comparison } from '../../advice/compare';
import type { Pair } from '../../advice/crossings';
import { choosesPower } from '../../advice/demand';
import type { Group } from '../../tariff/group-schema';
import { Card } from '../controls/Card';
import { Disclosure } from '../controls/Disclosure';
import { SegmentedField, SelectField } from '../controls/fields';
import { useText } from '../shell/language';
import { enterAdvice, type AdviceCardProps, type AdviceEntries } from './advice-entries';
import { breakEvenText } from './break-even.text';
import { BreakEvenChart } from './BreakEvenChart';

/** By default the site's own, and the cheapest of the others. */
function pairOf({ ranked, current }: Comparison, [firstId, secondId]: readonly string[] = []): Pair {
  const groups = ranked.map(({ group }) => group);
  const first = groups.find(({ id }) => id === firstId) ?? (ranked.includes(current) ? current.group : groups[0]);
  const others = groups.filter((group) => group !== first);
  return [first as Group, others.find(({ id }) => id === secondId) ?? (others[0] as Group)];
}

function wayOf(pair: Pair, { breakEvenBy = 'zone' }: AdviceEntries): NonNullable<AdviceEntries['breakEvenBy']> {
  return pair.some(({ zones }) => zones) ? breakEvenBy : 'consumption';
}

function BreakEvenPanel({ calculation: { prepared, comparison }, settled, typed }: AdviceCardProps): ReactNode {
  const text = useText(breakEvenText);
  const [one, other] = pairOf(comparison, settled.pair);
  const settledWay = wayOf([one, other], settled);
  const curve = useMemo(
    () =>
      (settledWay === 'zone' && zoneBreakEven(prepared, comparison, [one, other])) ||
      consumptionBreakEven(prepared, comparison, [one, other]),
    [prepared, comparison, one, other, settledWay],
  );
  const pair = pairOf(comparison, typed.pair);
  const [first, second] = [pair[0].id, pair[1].id];
  const options = comparison.ranked.map(({ group }) => ({ value: group.id, label: group.id }));
  return (
    <>
      <div className="fields advice-fields">
        <SelectField
          label={text.first}
          options={options}
          value={first}
          onChange={(id) => enterAdvice({ pair: [id, id === second ? first : second] })}
        />
        <SelectField
          label={text.second}
          options={options}
          value={second}
          onChange={(id) => enterAdvice({ pair: [id === first ? second : first, id] })}
        />
        {pair.some(({ zones }) => zones) && (
          <SegmentedField
            label={text.by}
            options={(['zone', 'consumption'] as const).map((value) => ({ value, label: text.ways[value] }))}
            value={wayOf(pair, typed)}
            onChange={(breakEvenBy) => enterAdvice({ breakEvenBy })}
          />
        )}
      </div>
      <BreakEvenChart curve={curve} />
    </>
  );
}

/** Open where the group is all that a site can choose. */
export function BreakEvenCard(props: AdviceCardProps): ReactNode {
  const text = useText(breakEvenText);
  const { prepared, comparison } = props.calculation;
  if (comparison.ranked.length < 2) return null;
  const panel = <BreakEvenPanel {...props} />;
  return (
    <Card title={text.title}>
      {choosesPower(prepared) ? (
        <Disclosure summary={text.open} initiallyOpen={!!props.typed.pair}>
          {panel}
        </Disclosure>
      ) : (
        panel
      )}
    </Card>
  );
}
