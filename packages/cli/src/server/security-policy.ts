// The Content-Security-Policy of the built editor. The build puts it in the page, and the server
// sends it with every file, since a worker takes its policy from its own script's header.

import { createHash } from 'node:crypto';

/** React Aria writes just these into style tags: for its buttons, and for dialogs on iOS. */
const FIXED_STYLES = [
  '@layer {\n  [data-react-aria-pressable] {\n    touch-action: pan-x pan-y pinch-zoom;\n  }\n}',
  '@layer {\n  * {\n    overscroll-behavior: contain;\n  }\n}',
];

function hashSourceOf(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

const DIRECTIVES: Readonly<Record<string, string>> = {
  'default-src': "'none'",
  // tree-sitter is WebAssembly.
  'script-src': "'self' 'wasm-unsafe-eval'",
  'worker-src': "'self'",
  'manifest-src': "'self'",
  'style-src': ["'self'", ...FIXED_STYLES.map(hashSourceOf)].join(' '),
  'font-src': "'self'",
  'img-src': "'self' data: blob:",
  'connect-src': "'self'",
  'base-uri': "'none'",
  'form-action': "'none'",
};

/** It has no `frame-ancestors`, so any page may embed the editor. */
export const SECURITY_POLICY: string = Object.entries(DIRECTIVES)
  .map(([directive, sources]) => `${directive} ${sources}`)
  .join('; ');

/** The embedding example is a host page, which can be told to frame an editor from elsewhere. */
export const HOST_PAGE_POLICY = `${SECURITY_POLICY}; frame-src http: https:`;
