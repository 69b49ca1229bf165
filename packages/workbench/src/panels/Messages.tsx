import { CircleAlert, Info, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useUi, useWorkbench } from '../context';
import { IconButton } from '../controls/buttons';
import { dismissMessage } from '../ui-state';

/** They stay until they are dismissed, or another document is opened. */
export function Messages(): ReactElement {
  const { ui, surface } = useWorkbench();
  const messages = useUi((state) => state.messages);
  return (
    <div className="messages" aria-live="polite">
      {messages.map((message) => (
        <div
          key={message.text}
          className="message"
          role={message.tone === 'error' ? 'alert' : 'status'}
        >
          {message.tone === 'error' ? <CircleAlert /> : <Info />}
          {message.details ? (
            <details>
              <summary>{message.text}</summary>
              <ul>
                {message.details.map((detail) => (
                  <li key={detail}>{detail}</li>
                ))}
              </ul>
            </details>
          ) : (
            <p>{message.text}</p>
          )}
          <IconButton
            label="Dismiss"
            onPress={() => {
              dismissMessage(ui, message);
              surface.focus();
            }}
          >
            <X />
          </IconButton>
        </div>
      ))}
    </div>
  );
}
