import type { ReactNode } from 'react';
import type { Outcome } from '../../advice/advice-types';
import type { Lever } from '../../advice/levers';
import { CheckField } from '../controls/fields';
import { enterAdvice, type AdviceCardProps } from './advice-entries';
import { Amount, EstimateBadge } from './Amount';
import type { Attempt } from './attempt';

export interface LeverProps extends AdviceCardProps {
  tried: Attempt<Outcome>;
}

interface Props extends LeverProps {
  lever: Lever;
  title: string;
  /** What else its amount includes. */
  note?: string;
  /** Its fields, shown while it is ticked. */
  children: ReactNode;
}

export function LeverRow({
  lever,
  title,
  note,
  calculation: { comparison },
  typed: { levers = [] },
  tried: { result, problem },
  children,
}: Props): ReactNode {
  const isTicked = levers.includes(lever);
  return (
    <li className="advice-row stack tight">
      <div className="lever">
        <CheckField
          label={title}
          hint={note}
          value={isTicked}
          onChange={(ticks) =>
            enterAdvice({ levers: ticks ? [...levers, lever] : levers.filter((one) => one !== lever) })
          }
        />
        {result && (
          <span>
            <EstimateBadge estimated={result.estimated && !comparison.current.estimated} /> <Amount of={result} />
          </span>
        )}
      </div>
      {(isTicked || problem) && <div className="stack tight lever-details">{children}</div>}
    </li>
  );
}
