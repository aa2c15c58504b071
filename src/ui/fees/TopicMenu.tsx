import type { ReactNode } from 'react';
import { SelectField } from '../controls/fields';
import { useText } from '../shell/language';
import { hrefOf, navigate } from '../shell/route';
import { feesText } from './fees.text';
import { HEADINGS, TOPICS, type Topic } from './model/topics';
import { topicText } from './topics.text';

/** All in sight on a desk, and one list on a phone. */
export function TopicMenu({ offered, current }: { offered: readonly Topic[]; current?: Topic }): ReactNode {
  const text = useText(feesText);
  const { headings, topics } = useText(topicText);
  const options = offered.map((value) => ({
    value,
    label: topics[value].name,
    group: headings[TOPICS[value].heading],
  }));
  const chosen = offered.find((topic) => topic === current) ?? '';
  return (
    <>
      <nav className="fee-menu desk-only" aria-label={text.menu}>
        {HEADINGS.map((heading) => {
          const listed = offered.filter((topic) => TOPICS[topic].heading === heading);
          if (listed.length === 0) return null;
          return (
            <div key={heading} className="tabs" role="group" aria-label={headings[heading]}>
              <span aria-hidden="true">{headings[heading]}</span>
              {listed.map((topic) => (
                <a key={topic} href={hrefOf('fees', topic)} aria-current={topic === current ? 'page' : undefined}>
                  {topics[topic].name}
                </a>
              ))}
            </div>
          );
        })}
      </nav>
      <div className="phone-only">
        <SelectField
          label={text.menu}
          value={chosen}
          options={chosen ? options : [{ value: '', label: text.choose }, ...options]}
          onChange={(topic) => navigate('fees', topic)}
        />
      </div>
    </>
  );
}
