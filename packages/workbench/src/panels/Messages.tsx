import { CircleAlert, Info, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from 'react-aria-components';
import { useUi, useWorkbench } from '../context';
import { IconButton } from '../controls/buttons';
import { dismissMessage, type Choice, type Message } from '../ui-state';

function Wording({ text, details }: Message): ReactElement {
  if (!details) return <p>{text}</p>;
  return (
    <details>
      <summary>{text}</summary>
      <ul>
        {details.map((detail) => (
          <li key={detail}>{detail}</li>
        ))}
      </ul>
    </details>
  );
}

function Choices({ choices }: { choices: readonly Choice[] }): ReactElement {
  const { editor, surface } = useWorkbench();
  function choose({ run }: Choice): void {
    surface.focus();
    run().catch((error: unknown) => editor.domain.report(error));
  }
  return (
    <div className="message-choices">
      {choices.map((choice) => (
        <Button key={choice.label} className="text-button" onPress={() => choose(choice)}>
          {choice.label}
        </Button>
      ))}
    </div>
  );
}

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
          <div className="message-body">
            <Wording {...message} />
            {message.choices && <Choices choices={message.choices} />}
          </div>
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
