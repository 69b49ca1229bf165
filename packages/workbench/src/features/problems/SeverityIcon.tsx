import type { Severity } from '@armature/core';
import { CircleX, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';

export function SeverityIcon({ severity }: { severity: Severity }): ReactElement {
  const Icon = severity === 'error' ? CircleX : TriangleAlert;
  return <Icon className={`severity severity-${severity}`} role="img" aria-label={severity} />;
}
