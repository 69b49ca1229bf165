packages:
  - app
  - e2e
  - packages/*

# The root package is the published one and has no devDependencies. Development tools
# belong to packages/tooling, and are hoisted so that the root's scripts and configs find them.
publicHoistPattern:
  - '@playwright/test'
  - '@types/node'
  - '@vitejs/plugin-react'
  - dependency-cruiser
  - fast-check
  - knip
  - oxlint
  - oxlint-tsgolint
  - prettier
  - typescript
  - vite
  - vitest

# Only their WebAssembly is used, which needs no building.
ignoredBuiltDependencies:
  - tree-sitter-java
  - tree-sitter-javascript
  - tree-sitter-typescript

# CodeMirror adds its styles with this. Patched, it adopts a style sheet in place of writing a
# style tag, which the editor's Content-Security-Policy forbids.
patchedDependencies:
  style-mod@4.1.5: patches/style-mod@4.1.5.patch
