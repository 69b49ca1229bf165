// Transitions, and the edges of activities.

import type { RelationshipKind } from './relationship-kind';

export const BEHAVIOR_KINDS: readonly RelationshipKind[] = [];
