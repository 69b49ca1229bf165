const KERNEL = ['geometry', 'model', 'core'];

/** What each package's source may import from the others. Tests may import any of them. */
const MAY_IMPORT = {
  geometry: [],
  model: ['geometry'],
  core: ['geometry', 'model'],
  api: KERNEL,
  shapes: ['api'],
  'drawio-shapes': ['api'],
  logic: ['api'],
  ocl: [],
  uml: ['api', 'ocl'],
  drafting: [...KERNEL, 'shapes', 'uml'],
  features: [],
  code: [...KERNEL, 'features', 'uml', 'drafting'],
  formats: [...KERNEL, 'shapes', 'drawio-shapes', 'uml', 'drafting'],
  stock: ['core', 'shapes', 'logic', 'uml', 'code', 'formats'],
  fonts: KERNEL,
  layout: KERNEL,
  embed: [...KERNEL, 'formats', 'layout', 'workbench'],
  canvas: KERNEL,
  workbench: [...KERNEL, 'canvas', 'layout'],
  'code-view': [...KERNEL, 'canvas', 'layout', 'workbench', 'code'],
  cli: [...KERNEL, 'uml', 'code', 'stock', 'fonts', 'layout'],
  library: [
    ...KERNEL,
    'api',
    'uml',
    'stock',
    'fonts',
    'layout',
    'workbench',
    'code-view',
    'cli',
    'embed',
    'testing',
  ],
  testing: [...KERNEL, 'api', 'shapes', 'logic', 'uml', 'formats', 'fonts'],
  tooling: [],
};

/** These run anywhere: in a page, in a worker and in Node. */
const PORTABLE = [
  ...KERNEL,
  'api',
  'ocl',
  'shapes',
  'drawio-shapes',
  'logic',
  'uml',
  'drafting',
  'features',
  'code',
  'formats',
  'stock',
  'layout',
];

const TEST = '\\.(test|spec)\\.tsx?$|^packages/[^/]+/test/';
const REACT_API = '^packages/api/src/react\\.ts$';
const OWN_PROTOCOL = '^packages/embed/src/[^/]+$';
const REACT_OR_KONVA = 'node_modules/(@types/)?(react|konva)[^/]*/';
const inPackages = (names) => `^packages/(${names.join('|')})/`;

const rules = [
  ...Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
    name: `imports-of-${name}`,
    from: { path: inPackages([name]), pathNot: TEST },
    to: { path: '^(packages|app|e2e)/', pathNot: inPackages([name, ...allowed]) },
  })),
  {
    name: 'package-missing-from-the-import-rules',
    from: { path: '^packages/', pathNot: inPackages(Object.keys(MAY_IMPORT)) },
    to: {},
  },
  {
    name: 'only-through-exports',
    from: { path: '^(packages/[^/]+|app|e2e)/' },
    to: { dependencyTypes: ['local'], pathNot: '^$1/' },
  },
  // It cannot follow Vite's `?url` through a package's `exports`.
  { name: 'unresolved', from: {}, to: { couldNotResolve: true, pathNot: '\\.wasm\\?url$' } },
  {
    name: 'no-runtime-cycles',
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
  },
  {
    name: 'headless-without-react-or-konva',
    from: {
      path: inPackages([...PORTABLE, 'cli']),
      pathNot: [REACT_API, '^packages/uml/src/react/'],
    },
    to: { path: REACT_OR_KONVA },
  },
  {
    name: 'react-api-with-types-only',
    from: { path: REACT_API },
    to: { path: REACT_OR_KONVA, dependencyTypesNot: ['type-only'] },
  },
  {
    name: 'portable-without-node',
    from: { path: inPackages(PORTABLE), pathNot: `${TEST}|^packages/[^/]+/scripts/` },
    to: { dependencyTypes: ['core'] },
  },
  {
    name: 'host-module-stands-alone',
    from: { path: OWN_PROTOCOL, pathNot: TEST },
    to: { pathNot: OWN_PROTOCOL, dependencyTypesNot: ['type-only'] },
  },
];

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    doNotFollow: { path: 'node_modules' },
    // Their dependencies are installed only when they are run.
    exclude: { path: '^e2e/(bench|host)/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default', 'types'],
    },
  },
};
