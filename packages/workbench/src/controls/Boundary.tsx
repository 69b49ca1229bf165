import { Component, type ReactNode } from 'react';

interface Props {
  /** What has failed gets another chance when this changes. */
  readonly attempt: unknown;
  readonly onError: (error: unknown) => void;
  readonly children: ReactNode;
}

interface State {
  readonly attempt?: unknown;
  readonly hasFailed: boolean;
}

/** Leaves out what throws while it renders, so that the rest of the page carries on. */
export class Boundary extends Component<Props, State> {
  override state: State = { hasFailed: false };

  static getDerivedStateFromProps({ attempt }: Props, state: State): State | null {
    return attempt === state.attempt ? null : { attempt, hasFailed: false };
  }

  static getDerivedStateFromError(): State {
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}
