import type { ReactNode } from 'react';
import type { PowerAdvice, PowerOption } from '../../advice/power-advice';
import type { Prepared } from '../../billing/prepare';
import { Disclosure } from '../controls/Disclosure';
import { useFormats, useText } from '../shell/language';
import { effectWords } from './advice-words';
import { EstimateBadge } from './Amount';
import { ApplyButton } from './ApplyButton';
import { powerText } from './power.text';
import { Terms } from './Terms';

function Effect({ option }: { option: PowerOption }): ReactNode {
  const { language } = useFormats();
  const { group, contractedKW } = option.changes;
  return (
    <span className={option.saving.gt(0) ? 'good' : 'muted'}>
      {group || contractedKW ? effectWords(option, language) : powerText[language].asToday}
    </span>
  );
}

interface TileProps {
  title: string;
  prepared: Prepared;
  option?: PowerOption;
  children?: ReactNode;
}

export function PowerTile({ title, prepared, option, children }: TileProps): ReactNode {
  const text = useText(powerText);
  const formats = useFormats();
  return (
    <div className="stack tight power-tile" role="group" aria-label={title}>
      <div>
        <h3>{title}</h3>
        {option && (
          <>
            <p className="power-figure">
              {`${option.priced.group.id}, ${formats.number(option.kW)}\u00a0kW`}{' '}
              <EstimateBadge estimated={option.estimated} />
            </p>
            <p>{text.yearlyNet(formats.money(option.yearlyNet))}</p>
            <p>
              <Effect option={option} />
            </p>
          </>
        )}
      </div>
      {children}
      {option && (
        <>
          <Terms terms={option.terms} />
          <div>
            <ApplyButton prepared={prepared} changes={option.changes} />
          </div>
        </>
      )}
    </div>
  );
}

function OptionCell({ option }: { option?: PowerOption }): ReactNode {
  const formats = useFormats();
  if (!option) return <td className="number">–</td>;
  return (
    <td className="number">
      <strong>{`${formats.number(option.kW)}\u00a0kW`}</strong>, {formats.money(option.yearlyNet)}
      <div className="small">
        <Effect option={option} />
      </div>
    </td>
  );
}

export function AllGroups({ advice: { groups }, safeTitle }: { advice: PowerAdvice; safeTitle?: string }): ReactNode {
  const text = useText(powerText);
  return (
    <Disclosure summary={text.allGroups(groups.length)}>
      <table className="power-groups" aria-label={text.title}>
        <thead>
          <tr>
            <th scope="col">{text.group}</th>
            {[text.cheapest, ...(safeTitle ? [safeTitle] : [])].map((heading) => (
              <th key={heading} scope="col" className="number">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {groups.map(({ group, open, cheapest, safe }) => (
            <tr key={group.id}>
              <th scope="row">
                <strong>{group.id}</strong> {!open && <div className="muted small">{text.otherPower}</div>}
              </th>
              <OptionCell option={cheapest} />
              {safeTitle && <OptionCell option={safe} />}
            </tr>
          ))}
        </tbody>
      </table>
    </Disclosure>
  );
}
