export interface FeatureAddress {
  readonly type: string;
  readonly signature: string | undefined;
}

export function featureUrl(type: string, signature?: string): string {
  return signature === undefined ? `feature:${type}` : `feature:${type}:${signature}`;
}

/** Nothing if the URL is malformed. A signature may hold colons and slashes. */
export function parseFeatureUrl(url: string): FeatureAddress | undefined {
  const [, type, signature] = /^feature:([^:]+)(?::(.+))?$/s.exec(url) ?? [];
  return type === undefined ? undefined : { type, signature };
}
