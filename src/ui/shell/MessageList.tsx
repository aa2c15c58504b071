import type { ReactNode } from 'react';
import { Callout } from '../controls/Callout';
import { Icon } from '../controls/Icon';
import { useStore } from '../workspace/store';
import { useLanguage, useText } from './language';
import { dismissMessage, messageStore, type Message } from './messages';
import { shellText } from './shell.text';

function MessageView({ message: { topic, tone, text, details, body, action } }: { message: Message }): ReactNode {
  const language = useLanguage();
  const { close } = useText(shellText);
  return (
    <div className="message">
      <Callout tone={tone} role={tone === 'error' ? 'alert' : undefined}>
        <p>{text(language)}</p>
        {details && (
          <ul>
            {details.map((detail, index) => (
              <li key={index}>{detail(language)}</li>
            ))}
          </ul>
        )}
        {body}
        {action && (
          <button
            type="button"
            className="link"
            onClick={() => {
              dismissMessage(topic);
              action.run();
            }}
          >
            {action.label(language)}
          </button>
        )}
      </Callout>
      <button type="button" className="button quiet" aria-label={close} onClick={() => dismissMessage(topic)}>
        <Icon name="close" />
      </button>
    </div>
  );
}

export function MessageList(): ReactNode {
  return (
    <div className="messages" aria-live="polite">
      {useStore(messageStore).map((message) => (
        <MessageView key={message.topic} message={message} />
      ))}
    </div>
  );
}
