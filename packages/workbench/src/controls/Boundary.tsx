import { Component, type ReactNode } from 'react';

interface Props {
  /** A section that has failed gets another chance when this changes. */
  readonly selection: unknown;
  readonly onError: (error: unknown) => void;
  readonly children: ReactNode;
}

interface State {
  readonly selection?: unknown;
  readonly hasFailed: boolean;
}

/** Leaves out a section that throws while it renders, so that the rest of the page carries on. */
export class SectionBoundary extends Component<Props, State> {
  override state: State = { hasFailed: false };

  static getDerivedStateFromProps({ selection }: Props, state: State): State | null {
    return selection === state.selection ? null : { selection, hasFailed: false };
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
