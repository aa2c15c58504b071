import type { ReactNode } from 'react';
import type { Term } from '../../advice/advice-types';
import { Disclosure } from '../controls/Disclosure';
import { useLanguage, useText } from '../shell/language';
import { termSentence, termsText } from './terms.text';

/** These cost money, cannot be undone or may rule the change out, so they are never folded away. */
const WEIGHTY: readonly Term['code'][] = [
  'em-binds',
  'em-bound',
  'em-mean-power',
  'fuse-limit',
  'branches-only',
  'planned-overruns',
  'above-connection',
  'connection-unknown',
];

function TermList({ terms }: { terms: readonly Term[] }): ReactNode {
  const language = useLanguage();
  return (
    <ul className="caveats">
      {terms.map((term, index) => (
        <li key={index}>{termSentence(term, language)}</li>
      ))}
    </ul>
  );
}

/** `children` come between the weighty ones and the fold. */
export function Terms({ terms, children }: { terms: readonly Term[]; children?: ReactNode }): ReactNode {
  const text = useText(termsText);
  const weighty = terms.filter(({ code }) => WEIGHTY.includes(code));
  const others = terms.filter((term) => !weighty.includes(term));
  return (
    <>
      {weighty.length > 0 && <TermList terms={weighty} />}
      {children}
      {others.length > 0 && (
        <Disclosure summary={(weighty.length > 0 ? text.further : text.heading)(others.length)}>
          <TermList terms={others} />
        </Disclosure>
      )}
    </>
  );
}
