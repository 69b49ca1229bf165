// The relationships of use cases, components and deployments.

import type { RelationshipKind } from './relationship-kind';

export const STRUCTURE_KINDS: readonly RelationshipKind[] = [];
